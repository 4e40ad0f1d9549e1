package org.yearclass.core.baranov;

import java.util.Arrays;
import org.yearclass.core.numerics.ExpAndLog;

/**
 * Steers the rounds of a {@link ShareSolver} that do not settle. Where fleets all but empty each
 * other's ages, the plain rounds swing for ever, or creep past a near miss. Two ways of stepping on
 * the log scale take turns, because each settles cases in which the other goes round in circles.
 */
final class CautiousSteps {
  private static final int ROUNDS_OF_A_TURN = 1000;
  private static final int ROUNDS_OF_A_RUN = 20;
  private static final double SHORTEST_STRIDE = 1e-3;
  private static final double LONGEST_STEP = 0.5;

  /** Where two answers are about to merge and vanish, no more digits can be had. */
  private static final double LATE_TOLERANCE = 1e-9;

  private final double[] misses;
  private final double[] steps;
  private double stride;
  private double largestMiss;
  private double earlierMiss;

  CautiousSteps(int fleets) {
    misses = new double[fleets];
    steps = new double[fleets];
  }

  /** Takes the last direction and the plain next one, and replaces that. Rounds count from 0. */
  void steer(int round, double[] last, double[] next) {
    double miss = 0;
    for (int fleet = 0; fleet < next.length; fleet++) {
      misses[fleet] = next[fleet] > 0 ? ExpAndLog.log(next[fleet] / last[fleet]) : 0;
      miss = Math.max(miss, Math.abs(misses[fleet]));
    }
    if (round >= ROUNDS_OF_A_TURN && miss <= LATE_TOLERANCE) {
      Arrays.fill(steps, 0);
    } else if (round / ROUNDS_OF_A_TURN % 2 == 0) {
      goPartWay(round % ROUNDS_OF_A_TURN, miss);
    } else {
      followSigns(round % ROUNDS_OF_A_TURN);
    }
    for (int fleet = 0; fleet < next.length; fleet++) {
      next[fleet] = next[fleet] > 0 ? last[fleet] * ExpAndLog.exp(steps[fleet]) : 0;
    }
  }

  /** Goes a part of the way, and a smaller part each time that a run of rounds gains nothing. */
  private void goPartWay(int round, double miss) {
    if (round == 0) {
      stride = 0.5;
      earlierMiss = Double.POSITIVE_INFINITY;
      largestMiss = 0;
    } else if (round % ROUNDS_OF_A_RUN == 0) {
      stride = largestMiss < 0.999 * earlierMiss ? stride : Math.max(SHORTEST_STRIDE, 0.5 * stride);
      earlierMiss = largestMiss;
      largestMiss = 0;
    }
    largestMiss = Math.max(largestMiss, miss);
    for (int fleet = 0; fleet < steps.length; fleet++) {
      steps[fleet] = stride * misses[fleet];
    }
  }

  /**
   * Each fleet's step grows while its miss keeps its sign, and halves when that turns, whatever the
   * size of the miss (Riedmiller and Braun 1993).
   */
  private void followSigns(int round) {
    for (int fleet = 0; fleet < steps.length; fleet++) {
      double factor = steps[fleet] * misses[fleet] > 0 ? 1.2 : 0.5;
      double length =
          Math.max(
              round == 0 ? 0 : factor * Math.abs(steps[fleet]),
              SHORTEST_STRIDE * Math.abs(misses[fleet]));
      steps[fleet] = Math.signum(misses[fleet]) * Math.min(LONGEST_STEP, length);
    }
  }
}
