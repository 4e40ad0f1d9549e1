package org.yearclass.experiments.metrics;

/** How one year's spawners, spawning output and catch are spread over the true ages. */
final class SpawningAndCatchAges {
  /** The sum of spawners x their position among the ages. */
  double positions;

  double output;
  double squares;
  double topOutput;
  double nextOutput;
  double topCatch;
  double nextCatch;

  void measure(AgeTotals totals, PlusGroupAges plus) {
    sumYounger(totals);
    sumPlusGroup(totals, plus);
  }

  private void sumYounger(AgeTotals totals) {
    double[] spawners = totals.spawners;
    double[] spawningOutput = totals.spawningOutput;
    double[] catchNumbers = totals.catchNumbers;
    int last = spawners.length - 1;
    double older = spawners[last];
    double olderSum = 0;
    double sum = 0;
    double squared = 0;
    long firstOutput = 0;
    long secondOutput = 0;
    long firstCatch = 0;
    long secondCatch = 0;
    for (int age = last - 1; age >= 0; age--) {
      olderSum += older;
      older += spawners[age];
      double eggs = spawningOutput[age];
      sum += eggs;
      squared += eggs * eggs;
      // Amounts order as their bits do, and bits can be ranked without a branch to mispredict.
      long bits = Double.doubleToRawLongBits(eggs) & Long.MAX_VALUE;
      long gain = excess(bits, firstOutput);
      firstOutput += gain;
      secondOutput += excess(bits - gain, secondOutput);
      bits = Double.doubleToRawLongBits(catchNumbers[age]) & Long.MAX_VALUE;
      gain = excess(bits, firstCatch);
      firstCatch += gain;
      secondCatch += excess(bits - gain, secondCatch);
    }
    positions = olderSum;
    output = sum;
    squares = squared;
    topOutput = Double.longBitsToDouble(firstOutput);
    nextOutput = Double.longBitsToDouble(secondOutput);
    topCatch = Double.longBitsToDouble(firstCatch);
    nextCatch = Double.longBitsToDouble(secondCatch);
  }

  /** max(0, a - b) for a and b that are not negative. */
  private static long excess(long a, long b) {
    long difference = a - b;
    return difference & ~(difference >> (Long.SIZE - 1));
  }

  private void sumPlusGroup(AgeTotals totals, PlusGroupAges plus) {
    double[] spawners = plus.spawners.parts;
    double[] spawningOutput = plus.spawningOutput.parts;
    double[] growth = plus.growth;
    double older = 0;
    double olderSum = 0;
    double sum = 0;
    double squared = 0;
    for (int years = plus.count() - 1; years >= 0; years--) {
      olderSum += older;
      older += spawners[years];
      double eggs = spawningOutput[years] * growth[years];
      sum += eggs;
      squared += eggs * eggs;
    }
    double scale = plus.spawningOutput.scale;
    squared *= scale * scale;
    positions += plus.spawners.scale * olderSum;
    output += scale * sum;
    squares += squared;
    // One of its ages can be among the top two only if all of them together are.
    if (squared >= nextOutput * nextOutput
        || totals.catchNumbers[totals.numbers.length - 1] > nextCatch) {
      rank(plus);
    }
  }

  private void rank(PlusGroupAges plus) {
    for (int years = 0; years < plus.count(); years++) {
      double eggs =
          plus.spawningOutput.scale * plus.spawningOutput.parts[years] * plus.growth[years];
      if (eggs > nextOutput) {
        nextOutput = Math.min(eggs, topOutput);
        topOutput = Math.max(eggs, topOutput);
      }
      double caught = plus.catchNumbers.scale * plus.catchNumbers.parts[years];
      if (caught > nextCatch) {
        nextCatch = Math.min(caught, topCatch);
        topCatch = Math.max(caught, topCatch);
      }
    }
  }
}
