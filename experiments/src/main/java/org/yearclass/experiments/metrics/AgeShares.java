package org.yearclass.experiments.metrics;

import org.yearclass.core.dynamics.PlusGroup;

/**
 * How far a year's shares of the numbers by true age are from last year's, and from equilibrium.
 */
final class AgeShares {
  double turnover;
  double distance;

  /** Last year's shares, below the plus group and within it; zeros past its oldest age. */
  private final double[] lastYounger;

  private final double[] lastOlder = new double[PlusGroup.MOST_AGES];
  private int lastCount;
  private boolean hasLastYear;

  AgeShares(int ages) {
    lastYounger = new double[ages - 1];
  }

  /** Begins a replicate. */
  void restart() {
    hasLastYear = false;
  }

  /** Takes the next year. */
  void measure(AgeTotals totals, PlusGroupAges plus) {
    double[] numbers = totals.numbers;
    double[] survival = totals.survival;
    double scale = totals.totalNumbers >= Double.MIN_NORMAL ? 1 / totals.totalNumbers : Double.NaN;
    double settled = 1 / AgeStructure.fishPerRecruit(survival, plus.fishPerEntrant());
    double moved = 0;
    double apart = 0;
    for (int age = 0; age < lastYounger.length; age++) {
      double share = numbers[age] * scale;
      moved += Math.abs(share - lastYounger[age]);
      lastYounger[age] = share;
      apart += Math.abs(share - settled);
      settled *= survival[age];
    }
    double[] parts = plus.numbers.parts;

    int count = plus.count();
    scale *= plus.numbers.scale;
    for (int years = 0; years < count; years++) {
      double share = parts[years] * scale;
      moved += Math.abs(share - lastOlder[years]);
      lastOlder[years] = share;
      apart += Math.abs(share - settled);
      settled *= plus.survivalAfter(years);
    }
    for (; lastCount > count; lastCount--) {
      moved += lastOlder[lastCount - 1];
      lastOlder[lastCount - 1] = 0;
    }
    lastCount = count;
    turnover = hasLastYear ? 0.5 * moved : Double.NaN;
    // The equilibrium goes on past the oldest age that is told apart.
    distance = 0.5 * (apart + settled / (1 - plus.survivalAfter(count - 1)));
    hasLastYear = true;
  }
}
