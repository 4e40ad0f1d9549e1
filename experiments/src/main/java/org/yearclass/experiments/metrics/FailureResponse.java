package org.yearclass.experiments.metrics;

import java.util.function.IntToDoubleFunction;

/**
 * How spawning output answers a run of failed year classes.
 *
 * @param drop the depth of the trough, as a share of the level before
 * @param recoveryYears the years from the first failure until output is back; to the end if it
 *     never is
 * @param recovered whether it came back
 */
record FailureResponse(double drop, int recoveryYears, boolean recovered) {
  private static final int BASELINE_YEARS = 5;
  private static final double RECOVERED_SHARE = 0.9;

  /**
   * Measures a series by year from 0. The trough is sought until the last failed class reaches the
   * plus group, so that later noise is not taken for it.
   */
  static FailureResponse of(IntToDoubleFunction output, Span failure, int ages, int end) {
    int from = Math.max(0, failure.start() - BASELINE_YEARS);
    int until = Math.max(1, failure.start());
    double baseline = 0;
    for (int year = from; year < until; year++) {
      baseline += output.applyAsDouble(year) / (until - from);
    }
    int trough = failure.start();
    for (int year = trough; year < Math.min(end, failure.end() + ages - 1); year++) {
      if (output.applyAsDouble(year) < output.applyAsDouble(trough)) {
        trough = year;
      }
    }
    int back = trough;
    while (back < end && output.applyAsDouble(back) < RECOVERED_SHARE * baseline) {
      back++;
    }
    double drop =
        baseline > 0 ? Math.max(0, 1 - output.applyAsDouble(trough) / baseline) : Double.NaN;
    return new FailureResponse(drop, back == trough ? 0 : back - failure.start(), back < end);
  }
}
