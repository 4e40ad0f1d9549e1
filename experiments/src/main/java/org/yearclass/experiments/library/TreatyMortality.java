package org.yearclass.experiments.library;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.files.output.Numbers;

/** Spreads a treaty unit's published means of fishing and lamprey mortality over its ages. */
final class TreatyMortality {
  /** That of wfh-01-whitefish, from its first age to its age of full selection. */
  private static final double[] WHITEFISH_SELECTIVITY = {0.02, 0.15, 0.45, 0.75, 0.93, 1};

  /** With the slope, this selects 95% of lake trout at the published age of full selection. */
  private static final double YEARS_BEFORE_FULL_SELECTION = 1.5;

  static final double TROUT_SELECTIVITY_SLOPE = 2;

  // The rise of lamprey mortality with a lake trout's length in inches, about as in MI-5 and MH-1.
  static final double LAMPREY_MIDPOINT = 20;
  private static final double LAMPREY_SLOPE = 0.6;

  private final TreatyUnit unit;
  private final TreatyGrowth growth;

  TreatyMortality(TreatyUnit unit, TreatyGrowth growth) {
    this.unit = unit;
    this.growth = growth;
  }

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
    double[] total = byAge(age -> 0);
    for (String fleet : unit.fleets()) {
      double[] own = fishing(fleet);
      for (int i = 0; i < total.length; i++) {
        total[i] += own[i];
      }
    }
    return total;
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
    double sum = 0;
    for (int age = from; age <= unit.meanToAge(); age++) {
      sum += curve[age - first];
    }
    double factor = mean * (unit.meanToAge() - from + 1) / sum;
    return byAge(age -> factor * curve[age - first]);
  }

  private double[] byAge(IntToDoubleFunction value) {
    return IntStream.rangeClosed(unit.firstAge(), unit.lastAge()).mapToDouble(value).toArray();
  }
}
