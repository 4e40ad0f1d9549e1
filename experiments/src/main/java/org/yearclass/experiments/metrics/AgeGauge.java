package org.yearclass.experiments.metrics;

import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.Ages;
import org.yearclass.core.dynamics.FishedStock;

/** Writes the variables of age structure of one replicate at a time, by true age. */
final class AgeGauge {
  private final int firstAge;
  private final PlusGroupAges plus = new PlusGroupAges();
  private final SpawningAndCatchAges spread = new SpawningAndCatchAges();
  private final AgeShares shares;
  private final SpawnerLogs logs;
  private final UnfishedAges unfished;

  AgeGauge(Ages modelled, int years) {
    firstAge = modelled.first();
    shares = new AgeShares(modelled.count());
    logs = new SpawnerLogs(modelled.count(), years);
    unfished = new UnfishedAges(modelled.count());
  }

  /** Begins a replicate. */
  void restart(StartingAges start) {
    plus.restart(start);
    shares.restart();
    logs.restart();
    unfished.restart(start);
  }

  /** Lives through a year that is not measured. */
  void pass(FishedStock year) {
    plus.pass(year);
    unfished.follow(year, 0);
  }

  /** Measures the next year into a row, which begins at an offset. */
  void measure(FishedStock year, AgeTotals totals, Yardsticks levels, double[] rows, int row) {
    plus.spread(year, totals);
    writeSpawningAndCatch(totals, rows, row);
    rows[row + Variable.SPAWNER_DIVERSITY.position()] =
        AgeStructure.diversity(totals.totalSpawners, logs.weightedLogs(year, totals, plus));
    writeNumbers(totals, levels, rows, row);
    plus.advance(year, totals, Math.max(levels.firstOld(), levels.firstIndexed()));
    unfished.follow(year, levels.firstOld());
    rows[row + Variable.UNFISHED_SPAWNER_AGE.position()] = firstAge + unfished.spawnerPosition;
    rows[row + Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES.position()] = unfished.effectiveAges;
    rows[row + Variable.UNFISHED_SPAWNER_DIVERSITY.position()] = unfished.diversity;
    rows[row + Variable.UNFISHED_OLD_FISH_SHARE.position()] = unfished.oldShare;
  }

  private void writeSpawningAndCatch(AgeTotals totals, double[] rows, int row) {
    spread.measure(totals, plus);
    rows[row + Variable.SPAWNER_AGE.position()] =
        firstAge + spread.positions / totals.totalSpawners;
    rows[row + Variable.EFFECTIVE_SPAWNING_AGES.position()] =
        AgeStructure.effectiveAges(spread.output, spread.squares);
    rows[row + Variable.TOP_AGE_SPAWNING_SHARE.position()] = spread.topOutput / spread.output;
    rows[row + Variable.TOP_TWO_AGES_SPAWNING_SHARE.position()] =
        (spread.topOutput + spread.nextOutput) / spread.output;
    rows[row + Variable.TOP_AGE_CATCH_SHARE.position()] = spread.topCatch / totals.totalCatch;
    rows[row + Variable.TOP_TWO_AGES_CATCH_SHARE.position()] =
        (spread.topCatch + spread.nextCatch) / totals.totalCatch;
  }

  private void writeNumbers(AgeTotals totals, Yardsticks levels, double[] rows, int row) {
    shares.measure(totals, plus);
    rows[row + Variable.AGE_TURNOVER.position()] = shares.turnover;
    rows[row + Variable.DISTANCE_FROM_EQUILIBRIUM.position()] = shares.distance;
    double indexed = shareFrom(levels.firstIndexed(), totals.numbers);
    rows[row + Variable.ABI_MSY.position()] = indexed / levels.indexedShareAtMsy();
    rows[row + Variable.OLD_FISH_SHARE.position()] =
        levels.firstOld() == levels.firstIndexed()
            ? indexed
            : shareFrom(levels.firstOld(), totals.numbers);
  }

  /** The share of the true ages from a position on, which may lie within the plus group. */
  private double shareFrom(int first, double[] numbers) {
    int last = numbers.length - 1;
    if (first <= last) {
      return AgeStructure.shareFrom(numbers, first);
    }
    double old = 0;
    for (int years = first - last; years < plus.count(); years++) {
      old += plus.numbers.parts[years];
    }
    return plus.numbers.scale * old / StatUtils.sum(numbers, 1, last);
  }
}
