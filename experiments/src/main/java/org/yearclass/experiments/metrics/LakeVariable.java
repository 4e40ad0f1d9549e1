package org.yearclass.experiments.metrics;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What is also recorded of every year in a lake. In a row they follow the fleets' yields, and are
 * followed by the yield from each population.
 */
@SuppressWarnings("EnumOrdinal") // The ordinal is a position in a row of numbers, for speed.
public enum LakeVariable {
  POPULATION_F(
      "Fishing mortality of the population",
      Unit.RATE,
      "In a lake: the fishing mortality of the population wherever it is: its fishing deaths over its mean numbers, the highest over ages or the mean over `f_ages`."),
  POPULATION_YIELD(
      "Yield of the population",
      Unit.WEIGHT,
      "In a lake: the weight of the population's fish that is landed in all units."),
  UNIT_SSB(
      "SSB in the unit",
      Unit.WEIGHT,
      "In a lake: the SSB of all the fish in the unit, as if they were one stock that spawned there."),
  UNIT_ESTIMATE_RATIO(
      "Estimated / true SSB in the unit", Unit.RATIO, "In a lake: `ssb_estimate` / `unit_ssb`."),
  UNSEEN_BELOW_LIMIT(
      "Below the limit, unseen",
      Unit.PROBABILITY,
      "In a lake: 1 if `ssb` is below the limit while `ssb_estimate` is not, else 0; NA without an estimate."),
  LOWEST_SSB_TO_UNFISHED(
      "SSB / unfished SSB of the weakest",
      Unit.RATIO,
      "In a lake: `ssb` over unfished SSB; for the whole, the lowest of any population."),
  BYCATCH(
      "Bycatch",
      Unit.WEIGHT,
      "In a lake: the weight killed by the fleets that follow those of other stocks, whether landed or released.");

  public static final int COUNT = values().length;

  private final String label;
  private final Unit unit;
  private final String doc;

  LakeVariable(String label, Unit unit, String doc) {
    this.label = label;
    this.unit = unit;
    this.doc = doc;
  }

  int position() {
    return ordinal();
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

  /** The columns that a lake of some stocks adds to a row; none for a single stock. */
  public static List<String> columns(List<String> stocks) {
    return stocks.isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(values()).map(LakeVariable::column),
                stocks.stream().map(stock -> "yield_from_" + stock))
            .toList();
  }
}
