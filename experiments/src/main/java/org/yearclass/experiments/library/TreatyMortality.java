package org.yearclass.experiments.library;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.files.output.Numbers;

/** Spreads a treaty unit's published means of fishing and lamprey mortality over its ages. */
record TreatyMortality(TreatyUnit unit, TreatyGrowth growth) {
  /** That of wfh-01-whitefish, from its first age to its age of full selection. */
  private static final double[] WHITEFISH_SELECTIVITY = {0.02, 0.15, 0.45, 0.75, 0.93, 1};

  /** With the slope, this selects 95% of lake trout at the published age of full selection. */
  private static final double YEARS_BEFORE_FULL_SELECTION = 1.5;

  static final double TROUT_SELECTIVITY_SLOPE = 2;

  // The rise of lamprey mortality with a lake trout's length in inches, about as in MI-5 and MH-1.
  static final double LAMPREY_MIDPOINT = 20;
  private static final double LAMPREY_SLOPE = 0.6;

  static double logistic(double x, double midpoint, double slope) {
    return 1 / (1 + StrictMath.exp(-slope * (x - midpoint)));
  }

  double troutMidpoint(String fleet) {
    return unit.age(fleet + "_full_age") - YEARS_BEFORE_FULL_SELECTION;
  }

  double[] selectivity(String fleet) {
    if (!unit.isWhitefish()) {
      double midpoint = troutMidpoint(fleet);
      return byAge(age -> logistic(age, midpoint, TROUT_SELECTIVITY_SLOPE));
    }
    int first = unit.firstAge();
    int full = unit.age(fleet + "_full_age");
    int steps = WHITEFISH_SELECTIVITY.length - 1;
    return byAge(
        age -> {
          if (age >= full) {
            return 1;
          }
          double place = (double) steps * (age - first) / (full - first);
          int step = (int) place;
          double low = WHITEFISH_SELECTIVITY[step];
          return Numbers.round(low + (place - step) * (WHITEFISH_SELECTIVITY[step + 1] - low), 2);
        });
  }

  /** A fleet's F at each age. */
  double[] fishing(String fleet) {
    return withMean(selectivity(fleet), unit.number(fleet + "_f"));
  }

  /** The F of all fleets at each age. */
  double[] fishing() {
    return unit.fleets().stream().map(this::fishing).reduce(byAge(age -> 0), MathArrays::ebeAdd);
  }

  /** Lamprey mortality at each age, to three decimals. */
  double[] lamprey() {
    double[] rates =
        withMean(
            byAge(
                age ->
                    unit.isWhitefish()
                        ? 1
                        : logistic(growth.length(age), LAMPREY_MIDPOINT, LAMPREY_SLOPE)),
            unit.number("lamprey_mortality"));
    return byAge(age -> Math.rint(1000 * rates[age - unit.firstAge()]) / 1000);
  }

  /** Scales a curve so that it has a given mean over the ages that the report averages. */
  private double[] withMean(double[] curve, double mean) {
    int first = unit.firstAge();
    int from = unit.age("mean_from_age");
    int count = unit.meanToAge() - from + 1;
    return MathArrays.scale(mean * count / StatUtils.sum(curve, from - first, count), curve);
  }

  private double[] byAge(IntToDoubleFunction value) {
    return IntStream.rangeClosed(unit.firstAge(), unit.lastAge()).mapToDouble(value).toArray();
  }
}
