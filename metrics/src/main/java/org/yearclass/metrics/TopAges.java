package org.yearclass.metrics;

/** The two largest amounts that single true ages give of a year's spawning output or catch. */
final class TopAges {
  double first;
  double second;

  /**
   * Starts one of each from the ages below the plus group, for as long as all older ones together
   * could still count. Amounts order as their bits do, and bits can be ranked without a branch to
   * mispredict. Two rankings in a loop take as long as one.
   */
  static void rankYounger(AgeProfile year, YearTotals totals, TopAges ofOutput, TopAges ofCatch) {
    double[] caught = totals.catchByAge;
    double catchLeft = totals.totalCatch;
    long topOutput = 0;
    long nextOutput = 0;
    long topCatch = 0;
    long nextCatch = 0;
    for (int age = 0; age < caught.length - 1; age++) {
      if (bitsOf(year.outputFrom[age]) < nextOutput && bitsOf(catchLeft) < nextCatch) {
        break;
      }
      catchLeft -= caught[age];
      long bits = bitsOf(year.numbers[age] * year.output[age]);
      long gain = excess(bits, topOutput);
      topOutput += gain;
      nextOutput += excess(bits - gain, nextOutput);
      bits = bitsOf(caught[age]);
      gain = excess(bits, topCatch);
      topCatch += gain;
      nextCatch += excess(bits - gain, nextCatch);
    }
    ofOutput.first = Double.longBitsToDouble(topOutput);
    ofOutput.second = Double.longBitsToDouble(nextOutput);
    ofCatch.first = Double.longBitsToDouble(topCatch);
    ofCatch.second = Double.longBitsToDouble(nextCatch);
  }

  /** A zero may carry a sign. */
  private static long bitsOf(double amount) {
    return Double.doubleToRawLongBits(amount) & Long.MAX_VALUE;
  }

  /** max(0, a - b) for a and b that are not negative. */
  private static long excess(long a, long b) {
    long difference = a - b;
    return difference & ~(difference >> (Long.SIZE - 1));
  }

  /** Ranks the amount of one more age, and returns it. */
  double add(double amount) {
    if (amount > second) {
      second = Math.min(amount, first);
      first = Math.max(amount, first);
    }
    return amount;
  }
}
