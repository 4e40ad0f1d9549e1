package org.yearclass.experiments.metrics;

import org.yearclass.core.Ages;
import org.yearclass.core.PortableMath;
import org.yearclass.core.dynamics.FishedStock;

/** Writes the variables of age structure of one replicate at a time, by true age. */
final class AgeGauge {
  private final int firstAge;
  private final TrueAges ages;
  private final UnfishedAges unfished;
  private final AgeStructure.Concentration concentration = new AgeStructure.Concentration();

  /** Last year's shares of the numbers, and zeros past its oldest age. */
  private final double[] lastShares;

  private int lastCount;
  private boolean hasLastYear;

  AgeGauge(Ages modelled) {
    firstAge = modelled.first();
    ages = new TrueAges(modelled.count());
    unfished = new UnfishedAges(modelled.count());
    lastShares = new double[ages.numbers.length];
  }

  /** Begins a replicate. */
  void restart(StartingAges start) {
    ages.restart(start);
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
    spawners(rows, row);
    concentration.measure(ages.spawningOutput, ages.count);
    rows[row + Variable.EFFECTIVE_SPAWNING_AGES.position()] = concentration.effectiveAges();
    rows[row + Variable.TOP_AGE_SPAWNING_SHARE.position()] = concentration.topShare();
    rows[row + Variable.TOP_TWO_AGES_SPAWNING_SHARE.position()] = concentration.topTwoShare();
    concentration.measure(ages.catchNumbers, ages.count);
    rows[row + Variable.TOP_AGE_CATCH_SHARE.position()] = concentration.topShare();
    rows[row + Variable.TOP_TWO_AGES_CATCH_SHARE.position()] = concentration.topTwoShare();
    double indexed = AgeStructure.shareFrom(ages.numbers, ages.count, levels.firstIndexed());
    rows[row + Variable.ABI_MSY.position()] = indexed / levels.indexedShareAtMsy();
    rows[row + Variable.OLD_FISH_SHARE.position()] =
        levels.firstOld() == levels.firstIndexed()
            ? indexed
            : AgeStructure.shareFrom(ages.numbers, ages.count, levels.firstOld());
    distances(totals, rows, row);
    unfished.follow(year.state(), levels.firstOld());
    rows[row + Variable.UNFISHED_SPAWNER_AGE.position()] = firstAge + unfished.spawnerPosition;
    rows[row + Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES.position()] = unfished.effectiveAges;
    rows[row + Variable.UNFISHED_SPAWNER_DIVERSITY.position()] = unfished.diversity;
    rows[row + Variable.UNFISHED_OLD_FISH_SHARE.position()] = unfished.oldShare;
  }

  private void spawners(double[] rows, int row) {
    double total = 0;
    double positions = 0;
    double weightedLogs = 0;
    for (int age = ages.count - 1; age >= 0; age--) {
      double mature = ages.spawners[age];
      positions += total; // Each age is added once for every age below it.
      total += mature;
      weightedLogs += mature > 0 ? mature * PortableMath.log(mature) : 0;
    }
    rows[row + Variable.SPAWNER_AGE.position()] = firstAge + positions / total;
    rows[row + Variable.SPAWNER_DIVERSITY.position()] = AgeStructure.diversity(total, weightedLogs);
  }

  /**
   * Half the sums of the absolute differences from last year's shares, and from the equilibrium's.
   */
  private void distances(AgeTotals totals, double[] rows, int row) {
    double[] survival = totals.survival;
    int last = survival.length - 1;
    double alive = 1;
    double perRecruit = 0;
    for (int age = 0; age < last; age++) {
      perRecruit += alive;
      alive *= survival[age];
    }
    perRecruit += alive / (1 - survival[last]);

    double scale = totals.totalNumbers >= Double.MIN_NORMAL ? 1 / totals.totalNumbers : Double.NaN;
    double settled = 1 / perRecruit;
    double turnover = 0;
    double distance = 0;
    for (int age = 0; age < ages.count; age++) {
      double share = ages.numbers[age] * scale;
      turnover += Math.abs(share - lastShares[age]);
      lastShares[age] = share;
      distance +=
          Math.abs(share - (age < ages.count - 1 ? settled : settled / (1 - survival[last])));
      settled *= survival[Math.min(age, last)];
    }
    for (int age = ages.count; age < lastCount; age++) {
      turnover += lastShares[age];
      lastShares[age] = 0;
    }
    lastCount = ages.count;
    rows[row + Variable.AGE_TURNOVER.position()] = hasLastYear ? 0.5 * turnover : Double.NaN;
    rows[row + Variable.DISTANCE_FROM_EQUILIBRIUM.position()] = 0.5 * distance;
    hasLastYear = true;
  }
}
