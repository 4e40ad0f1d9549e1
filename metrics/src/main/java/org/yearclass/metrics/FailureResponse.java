package org.yearclass.metrics;

import java.util.function.IntToDoubleFunction;

/**
 * How spawning output answers a run of failed year classes, against the twin that has none.
 *
 * @param drop the depth of the trough, as a share of the twin's output
 * @param recoveryYears the years from the first failure until output is back; to the end if it
 *     never is
 * @param recovered whether it came back
 */
record FailureResponse(double drop, int recoveryYears, boolean recovered) {
  private static final double RECOVERED_SHARE = 0.9;

  /** The two runs sum their output in different orders. */
  private static final double ROUNDING = 1e-12;

  /** Measures output over the twin's, by year from 0, from the first failure to before an end. */
  static FailureResponse of(IntToDoubleFunction ofTwin, int failure, int end) {
    int trough = failure;
    for (int year = failure; year < end; year++) {
      trough = ofTwin.applyAsDouble(year) < ofTwin.applyAsDouble(trough) ? year : trough;
    }
    int back = trough;
    while (back < end && !(ofTwin.applyAsDouble(back) >= RECOVERED_SHARE)) {
      back++;
    }
    double drop = 1 - ofTwin.applyAsDouble(trough);
    return new FailureResponse(
        drop < ROUNDING ? 0 : drop, back == trough ? 0 : back - failure, back < end);
  }
}
