package org.yearclass.experiments.metrics;

import org.yearclass.core.Ages;
import org.yearclass.core.dynamics.FishedStock;

/** Writes the variables of age structure of one replicate at a time, by true age. */
final class AgeGauge {
  private final int firstAge;
  private final TrueAges ages;
  private final SpawnerLogs logs;
  private final UnfishedAges unfished;

  /** Last year's shares of the numbers, and zeros past its oldest age. */
  private final double[] lastShares;

  private int lastCount;
  private boolean hasLastYear;

  AgeGauge(Ages modelled, int years) {
    logs = new SpawnerLogs(modelled.count(), years);
    firstAge = modelled.first();
    ages = new TrueAges(modelled.count());
    unfished = new UnfishedAges(modelled.count());
    lastShares = new double[ages.numbers.length];
  }

  /** Begins a replicate. */
  void restart(StartingAges start) {
    ages.restart(start);
    logs.restart();
    unfished.restart(start);
    hasLastYear = false;
  }

  /** Lives through a year that is not measured. */
  void pass(FishedStock year) {
    ages.pass(year);
    unfished.follow(year.state(), 0);
  }

  /** Measures the next year into a row, which begins at an offset. */
  void measure(FishedStock year, AgeTotals totals, Yardsticks levels, double[] rows, int row) {
    ages.follow(year, totals);
    sumOverAges(totals, levels, rows, row);
    rows[row + Variable.SPAWNER_DIVERSITY.position()] =
        AgeStructure.diversity(totals.totalSpawners, logs.weightedLogs(year, ages));
    unfished.follow(year.state(), levels.firstOld());
    rows[row + Variable.UNFISHED_SPAWNER_AGE.position()] = firstAge + unfished.spawnerPosition;
    rows[row + Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES.position()] = unfished.effectiveAges;
    rows[row + Variable.UNFISHED_SPAWNER_DIVERSITY.position()] = unfished.diversity;
    rows[row + Variable.UNFISHED_OLD_FISH_SHARE.position()] = unfished.oldShare;
  }

  /** Every sum is taken in one loop, because a dozen short ones would cost a third of a run. */
  private void sumOverAges(AgeTotals totals, Yardsticks levels, double[] rows, int row) {
    double[] survival = totals.survival;
    int last = survival.length - 1;
    double scale = totals.totalNumbers >= Double.MIN_NORMAL ? 1 / totals.totalNumbers : Double.NaN;
    double settled = 1 / AgeStructure.fishPerRecruit(survival);
    double settledOlder = 1;
    double positions = 0;
    double output = 0;
    double squares = 0;
    double turnover = 0;
    double distance = 0;
    long topOutput = 0;
    long nextOutput = 0;
    long topCatch = 0;
    long nextCatch = 0;
    for (int age = 0; age < ages.count; age++) {
      positions += age * ages.spawners[age];
      double eggs = ages.spawningOutput[age];
      output += eggs;
      squares += eggs * eggs;
      // Amounts order as their bits do, and bits can be ranked without a branch to mispredict.
      long bits = Double.doubleToRawLongBits(eggs) & Long.MAX_VALUE;
      long gain = excess(bits, topOutput);
      topOutput += gain;
      nextOutput += excess(bits - gain, nextOutput);
      bits = Double.doubleToRawLongBits(ages.catchNumbers[age]) & Long.MAX_VALUE;
      gain = excess(bits, topCatch);
      topCatch += gain;
      nextCatch += excess(bits - gain, nextCatch);
      double share = ages.numbers[age] * scale;
      turnover += Math.abs(share - lastShares[age]);
      lastShares[age] = share;
      distance += Math.abs(share - settled);
      settledOlder -= settled;
      settled *= survival[Math.min(age, last)];
    }
    for (int age = ages.count; age < lastCount; age++) {
      turnover += lastShares[age];
      lastShares[age] = 0;
    }
    lastCount = ages.count;
    rows[row + Variable.SPAWNER_AGE.position()] = firstAge + positions / totals.totalSpawners;
    rows[row + Variable.EFFECTIVE_SPAWNING_AGES.position()] =
        AgeStructure.effectiveAges(output, squares);
    double top = Double.longBitsToDouble(topOutput);
    rows[row + Variable.TOP_AGE_SPAWNING_SHARE.position()] = top / output;
    rows[row + Variable.TOP_TWO_AGES_SPAWNING_SHARE.position()] =
        (top + Double.longBitsToDouble(nextOutput)) / output;
    top = Double.longBitsToDouble(topCatch);
    rows[row + Variable.TOP_AGE_CATCH_SHARE.position()] = top / totals.totalCatch;
    rows[row + Variable.TOP_TWO_AGES_CATCH_SHARE.position()] =
        (top + Double.longBitsToDouble(nextCatch)) / totals.totalCatch;
    rows[row + Variable.AGE_TURNOVER.position()] = hasLastYear ? 0.5 * turnover : Double.NaN;
    rows[row + Variable.DISTANCE_FROM_EQUILIBRIUM.position()] =
        0.5 * (distance + Math.max(0, settledOlder));
    hasLastYear = true;
    double indexed = AgeStructure.shareFrom(ages.numbers, ages.count, levels.firstIndexed());
    rows[row + Variable.ABI_MSY.position()] = indexed / levels.indexedShareAtMsy();
    rows[row + Variable.OLD_FISH_SHARE.position()] =
        levels.firstOld() == levels.firstIndexed()
            ? indexed
            : AgeStructure.shareFrom(ages.numbers, ages.count, levels.firstOld());
  }

  /** max(0, a - b) for a and b that are not negative. */
  private static long excess(long a, long b) {
    return (a - b) & ((b - a) >> (Long.SIZE - 1));
  }
}
