package org.yearclass.experiments.metrics;

import java.util.Arrays;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PlusGroup;

/**
 * The sum of x ln x over the spawners x by true age, for Shannon's index. A log for each age and
 * year would cost a tenth of a run. In one area none is needed, since a year class's log falls by
 * Z.
 */
final class SpawnerLogs {
  /** By year class, youngest first; the recruits of a year lie one place before last year's. */
  private final double[] logNumbers;

  private final double[] maturitySeen;
  private final double[] logMaturity;
  private final int years;
  private int youngest;

  SpawnerLogs(int ages, int years) {
    this.years = years;
    logNumbers = new double[years + ages + PlusGroup.MOST_AGES];
    maturitySeen = new double[ages];
    logMaturity = new double[ages];
  }

  /** Begins a replicate. */
  void restart() {
    youngest = years;
  }

  /** Takes the next year. */
  double weightedLogs(FishedStock year, TrueAges ages) {
    StockState state = year.state();
    double sum = 0;
    if (state.areas() > 1 || year.spawners().isPooled()) {
      for (int age = 0; age < ages.count; age++) {
        sum += ages.spawners[age] * AgeStructure.logOrZero(ages.spawners[age]);
      }
      return sum;
    }
    int unknown = youngest == years ? ages.count : 1;
    youngest--;
    for (int age = 0; age < unknown; age++) {
      logNumbers[youngest + age] = AgeStructure.logOrZero(ages.numbers[age]);
    }
    if (!Arrays.equals(maturitySeen, state.maturity())) {
      System.arraycopy(state.maturity(), 0, maturitySeen, 0, maturitySeen.length);
      for (int age = 0; age < logMaturity.length; age++) {
        logMaturity[age] = AgeStructure.logOrZero(maturitySeen[age]);
      }
    }
    double[] deathRate = year.mortality().total();
    double time = state.outline().spawningTime();
    int last = deathRate.length - 1;
    for (int age = 0; age < ages.count; age++) {
      int cell = Math.min(age, last);
      double log = logNumbers[youngest + age];
      sum += ages.spawners[age] * (log + logMaturity[cell] - time * deathRate[cell]);
      logNumbers[youngest + age] = log - deathRate[cell];
    }
    return sum;
  }
}
