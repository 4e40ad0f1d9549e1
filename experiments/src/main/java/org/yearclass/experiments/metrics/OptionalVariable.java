package org.yearclass.experiments.metrics;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.yearclass.core.StockOutline;

/**
 * What is also recorded of every year where some stock has two sexes, or sampled lengths. In a row
 * they follow the fleets' yields.
 */
public enum OptionalVariable {
  FEMALE_BIOMASS(
      "Biomass of females", Unit.WEIGHT, "With two sexes: the biomass of females on 1 January."),
  MALE_BIOMASS("Biomass of males", Unit.WEIGHT, "The same of males."),
  FEMALE_SPAWNERS("Spawning females", Unit.FISH, "With two sexes: the females that spawn."),
  MALE_SPAWNERS("Spawning males", Unit.FISH, "The same of males."),
  FEMALE_YIELD(
      "Yield of females", Unit.WEIGHT, "With two sexes: the weight of the females landed."),
  MALE_YIELD("Yield of males", Unit.WEIGHT, "The same of males."),
  FEMALE_F(
      "Fishing mortality of females",
      Unit.RATE,
      "With two sexes: the highest fishing mortality over the ages of females."),
  MALE_F("Fishing mortality of males", Unit.RATE, "The same of males."),
  SPR(
      "Spawning potential ratio",
      Unit.RATIO,
      "With sampled lengths: spawning output per recruit under this year's fishing and lamprey, over that under natural mortality alone."),
  SPR_ESTIMATE(
      "Estimated spawning potential ratio",
      Unit.RATIO,
      "With sampled lengths: the estimate of last year's `spr` that the rule was given; NA without one.");

  private final String label;
  private final Unit unit;
  private final String doc;

  OptionalVariable(String label, Unit unit, String doc) {
    this.label = label;
    this.unit = unit;
    this.doc = doc;
  }

  /** Those that a stock has. */
  public static List<OptionalVariable> of(StockOutline stock) {
    return Stream.of(values())
        .filter(each -> each.isOfLengths() ? stock.lengthBins() != null : stock.sexes() > 1)
        .toList();
  }

  boolean isOfLengths() {
    return this == SPR || this == SPR_ESTIMATE;
  }

  /** Its name in result tables. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  /** Its definition. */
  public String doc() {
    return doc;
  }

  /** Its mean over years, given its position among those of a row. */
  Metric mean(int position) {
    return Metric.of(
            "mean_" + column(),
            "Mean " + Character.toLowerCase(label.charAt(0)) + label.substring(1),
            unit,
            Metric.Better.NONE,
            "The mean over years of `" + column() + "`.",
            years -> years.meanOfOptional(position))
        .undefinedWhen(
            this == SPR_ESTIMATE
                ? "the procedure gives no estimate of the spawning potential ratio"
                : isOfLengths() ? "" : "the stock has one sex");
  }
}
