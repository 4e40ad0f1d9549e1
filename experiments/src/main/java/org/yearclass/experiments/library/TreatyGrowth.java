package org.yearclass.experiments.library;

import org.yearclass.files.output.Numbers;

/**
 * A von Bertalanffy curve through a treaty unit's two published sizes: that at first spawning and
 * that at 50% maturity. Lengths are in inches and weights in pounds.
 */
final class TreatyGrowth {
  // The length-weight curves are those of wfh-01-whitefish and of mi-5-lake-trout.
  private static final double WHITEFISH_COEFFICIENT = 1.75e-4;
  private static final double WHITEFISH_EXPONENT = 3.2;
  private static final double TROUT_COEFFICIENT = 2.2e-4;
  private static final double TROUT_EXPONENT = 3.15;

  /** The unit whose lengths stand in for those of its neighbour WFM-05, which has none. */
  private static final String NEIGHBOUR = "wfm-04-whitefish";

  private record Assumed(double value, String reason) {}

  private final TreatyUnit unit;
  private final Assumed longest;
  private final double k;
  private final double ageAtZero;

  TreatyGrowth(TreatyUnit unit) {
    this.unit = unit;
    longest = asymptoticLength(unit);
    int younger = unit.age("first_spawning_age");
    double youngerGap = 1 - lengthAt("first_spawning") / longest.value();
    double olderGap = 1 - lengthAt("half_mature") / longest.value();
    k =
        Numbers.round(
            StrictMath.log(youngerGap / olderGap) / (unit.age("half_mature_age") - younger), 3);
    ageAtZero = Numbers.round(younger + StrictMath.log(youngerGap) / k, 3);
  }

  private static Assumed asymptoticLength(TreatyUnit unit) {
    if (unit.isWhitefish()) {
      return switch (unit.lake()) {
        case SUPERIOR -> new Assumed(28, "Lake Superior's catches hold fish of 26 in and more");
        case HURON -> new Assumed(23, "as in WFH-01");
        case MICHIGAN -> new Assumed(25, "most of the catch in WFM-08 is 19 to 25 in long");
      };
    }
    return new Assumed(unit.lake() == TreatyUnit.Lake.MICHIGAN ? 33 : 32, "as in " + unit.model());
  }

  private double lengthAt(String stage) {
    if (unit.has(stage + "_weight")) {
      return StrictMath.pow(unit.number(stage + "_weight") / assumedCoefficient(), 1 / exponent());
    }
    return measured().number(stage + "_length");
  }

  /** The unit whose sizes are used. */
  private TreatyUnit measured() {
    return unit.has("half_mature_length") || unit.has("half_mature_weight")
        ? unit
        : TreatyUnit.named(NEIGHBOUR);
  }

  private double assumedCoefficient() {
    return unit.isWhitefish() ? WHITEFISH_COEFFICIENT : TROUT_COEFFICIENT;
  }

  private double exponent() {
    return unit.isWhitefish() ? WHITEFISH_EXPONENT : TROUT_EXPONENT;
  }

  double length(int age) {
    return longest.value() * (1 - StrictMath.exp(-k * (age - ageAtZero)));
  }

  /** The weight on the assumed length-weight curve. */
  double weight(int age) {
    return assumedCoefficient() * StrictMath.pow(length(age), exponent());
  }

  /** Writes the section, with the weights of the assumed curve multiplied by a factor. */
  void write(StockText out, double condition, String conditionMark) {
    out.line("growth:");
    out.line("  type: von_bertalanffy");
    out.marked("  l_inf: " + Numbers.format(longest.value()), "assumed: " + longest.reason());
    String sizes = size("first_spawning") + " and " + size("half_mature");
    boolean own = measured().code().equals(unit.code());
    out.marked(
        "  k: " + Numbers.format(k),
        own
            ? "derived, with t0: "
                + sizes
                + " "
                + unit.source("first_spawning_age", "half_mature_age")
            : "assumed, with t0: " + sizes + ", as in the neighbouring " + measured().code());
    out.marked("  t0: " + Numbers.format(ageAtZero), (own ? "derived" : "assumed") + ", likewise");
    out.marked(
        "  weight_coefficient: " + Numbers.format(condition * assumedCoefficient(), 3),
        conditionMark);
    out.marked("  weight_exponent: " + Numbers.format(exponent()), TreatyStock.asInModel(unit));
  }

  private String size(String stage) {
    return (unit.has(stage + "_weight")
            ? unit.text(stage + "_weight") + " lb"
            : measured().text(stage + "_length") + " in")
        + " at age "
        + unit.text(stage + "_age");
  }
}
