package org.yearclass.experiments.metrics;

/** The two largest amounts that single true ages give of a year's spawning output and catch. */
final class TopAges {
  double firstOutput;
  double secondOutput;
  double firstCatch;
  double secondCatch;

  /** Takes a year, with the sum of the squared outputs of the ages within its plus group. */
  void rank(AgeTotals totals, PlusGroupAges plus, double squaresInPlusGroup) {
    rankYounger(totals.spawningOutput, totals.catchNumbers);
    // One of the plus group's ages can be among the top two only if all of them together are.
    if (squaresInPlusGroup >= secondOutput * secondOutput
        || totals.catchNumbers[totals.catchNumbers.length - 1] > secondCatch) {
      rankPlusGroup(plus);
    }
  }

  /** Amounts order as their bits do, and bits can be ranked without a branch to mispredict. */
  private void rankYounger(double[] output, double[] caught) {
    long topOutput = 0;
    long nextOutput = 0;
    long topCatch = 0;
    long nextCatch = 0;
    for (int age = 0; age < output.length - 1; age++) {
      long bits = bitsOf(output[age]);
      long gain = excess(bits, topOutput);
      topOutput += gain;
      nextOutput += excess(bits - gain, nextOutput);
      bits = bitsOf(caught[age]);
      gain = excess(bits, topCatch);
      topCatch += gain;
      nextCatch += excess(bits - gain, nextCatch);
    }
    firstOutput = Double.longBitsToDouble(topOutput);
    secondOutput = Double.longBitsToDouble(nextOutput);
    firstCatch = Double.longBitsToDouble(topCatch);
    secondCatch = Double.longBitsToDouble(nextCatch);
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

  private void rankPlusGroup(PlusGroupAges plus) {
    for (int years = 0; years < plus.count(); years++) {
      double eggs = plus.spawningOutput.scale * plus.spawningOutput.parts[years];
      if (eggs > secondOutput) {
        secondOutput = Math.min(eggs, firstOutput);
        firstOutput = Math.max(eggs, firstOutput);
      }
    }
    for (int years = 0; years < plus.catchCount(); years++) {
      double caught = plus.catchNumbers.scale * plus.catchNumbers.parts[years];
      if (caught > secondCatch) {
        secondCatch = Math.min(caught, firstCatch);
        firstCatch = Math.max(caught, firstCatch);
      }
    }
  }
}
