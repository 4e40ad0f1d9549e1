package org.yearclass.calculators.internal.growth;

import org.yearclass.assessment.classical.Measure;
import org.yearclass.assessment.classical.NoEstimateException;
import org.yearclass.calculators.method.Results;

/** Judges whether the fish of a table came near enough to their asymptotic length to show it. */
final class Asymptote {
  /** Over less than this share of the way to its asymptote, the curve is a straight line. */
  private static final double LEAST_REACHED = 0.1;

  /** Below this share of the asymptote, the estimate leans on the curve's form. */
  private static final double WELL_REACHED = 2.0 / 3;

  private Asymptote() {}

  /** Refuses an asymptotic length that the data do not determine, and notes one that is weak. */
  static void check(Measure asymptote, double longest, Results results) {
    double reached = longest / asymptote.value();
    if (reached < LEAST_REACHED || asymptote.standardError() > asymptote.value()) {
      throw new NoEstimateException(
          "growth slows too little over these ages to show an asymptote; older fish are needed");
    }
    if (reached < WELL_REACHED) {
      results.finding(
          "extrapolation",
          1 - reached,
          "The longest fish reach only "
              + Math.round(100 * reached)
              + "% of l_inf, so l_inf and k are extrapolations: use the curve only over these ages.");
    }
  }
}
