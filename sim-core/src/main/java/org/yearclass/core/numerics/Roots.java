package org.yearclass.core.numerics;

import java.util.function.DoubleUnaryOperator;

/** A bracketed root finder for the yearly loop. Commons Math's solvers allocate on every call. */
public final class Roots {
  private Roots() {}

  /**
   * The x between low and high at which a continuous function is zero, to about 12 digits, by false
   * position with the Anderson-Bjorck (1973) correction. Where the function has one sign at both
   * ends, the end at which it is nearer zero.
   */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    double kept = low;
    double atKept = function.applyAsDouble(low);
    double latest = high;
    double atLatest = function.applyAsDouble(high);
    if (atKept == 0 || atLatest == 0 || (atKept > 0) == (atLatest > 0)) {
      return Math.abs(atKept) <= Math.abs(atLatest) ? low : high;
    }
    for (int step = 1; step <= 400; step++) {
      double x = latest - atLatest * (latest - kept) / (atLatest - atKept);
      if (step % 8 == 0 || !(x >= Math.min(kept, latest) && x <= Math.max(kept, latest))) {
        x = 0.5 * (kept + latest); // Bisection bounds the work on an awkward function.
      }
      double atX = function.applyAsDouble(x);
      if (atX == 0 || Math.abs(x - latest) <= 1e-13 * Math.abs(x)) {
        return x;
      }
      if ((atX > 0) == (atLatest > 0)) {
        double shrink = 1 - atX / atLatest;
        atKept *= shrink > 0 ? shrink : 0.5;
      } else {
        kept = latest;
        atKept = atLatest;
      }
      latest = x;
      atLatest = atX;
    }
    return latest;
  }
}
