package org.yearclass.metrics;

/** How far a year's shares of fish by true age lie from others: half the sum of the differences. */
final class AgeShifts {
  /** From those of the year before; NaN in the first. */
  double turnover;

  /** From the equilibrium under the year's own survival. */
  double fromEquilibrium;

  /** Last year's shares, with zeros past its oldest age. */
  private final double[] last;

  private int lastCount;

  AgeShifts(int room) {
    last = new double[room];
  }

  void measure(AgeProfile year, boolean isFirst) {
    double[] numbers = year.numbers;
    double[] survival = year.survival;
    int alike = year.alike;
    int count = year.count;
    double perFish = year.fishFrom[0] >= Double.MIN_NORMAL ? 1 / year.fishFrom[0] : Double.NaN;
    double settled = 1 / year.fishPerRecruit;
    double moved = 0;
    double apart = 0;
    for (int age = 0; age < alike; age++) {
      double share = numbers[age] * perFish;
      moved += Math.abs(share - last[age]);
      last[age] = share;
      apart += Math.abs(share - settled);
      settled *= survival[age];
    }
    double staying = survival[alike];
    for (int age = alike; age < count; age++) {
      double share = numbers[age] * perFish;
      moved += Math.abs(share - last[age]);
      last[age] = share;
      apart += Math.abs(share - settled);
      settled *= staying;
    }
    for (; lastCount > count; lastCount--) {
      moved += last[lastCount - 1];
      last[lastCount - 1] = 0;
    }
    lastCount = count;
    turnover = isFirst ? Double.NaN : 0.5 * moved;
    // The equilibrium goes on past the oldest age that is told apart.
    fromEquilibrium = 0.5 * (apart + settled / (1 - staying));
  }
}
