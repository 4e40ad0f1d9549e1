package org.yearclass.experiments.metrics;

import java.util.Arrays;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PlusGroup;

/**
 * The sum of x ln x over the spawners x by true age, for Shannon's index. A log for each age and
 * year would cost a tenth of a run. In one area none is needed, since a year class's log falls by
 * Z, unless its survival has noise.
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
  double weightedLogs(FishedStock year, AgeTotals totals, PlusGroupAges plus) {
    StockState state = year.state();
    if (state.areas() > 1 || year.spawners().isPooled() || year.survivalNoise() != null) {
      return byDefinition(totals, plus);
    }
    int last = logMaturity.length - 1;
    youngest--;
    logNumbers[youngest] = AgeStructure.logOrZero(totals.numbers[0]);
    for (int age = 1; youngest == years - 1 && age < last + plus.count(); age++) {
      logNumbers[youngest + age] =
          AgeStructure.logOrZero(
              age < last
                  ? totals.numbers[age]
                  : plus.numbers.scale * plus.numbers.parts[age - last]);
    }
    // The oldest age also holds those pooled with it, which may be far more fish than its own.
    int oldest = plus.count() - 1;
    logNumbers[youngest + last + oldest] =
        AgeStructure.logOrZero(plus.numbers.scale * plus.numbers.parts[oldest]);
    if (!Arrays.equals(maturitySeen, state.maturity())) {
      System.arraycopy(state.maturity(), 0, maturitySeen, 0, maturitySeen.length);
      for (int age = 0; age < logMaturity.length; age++) {
        logMaturity[age] = AgeStructure.logOrZero(maturitySeen[age]);
      }
    }
    return carried(totals.spawners, plus, year.mortality().total(), state.outline().spawningTime());
  }

  /** ln x = ln N + ln maturity - spawning time x Z. Each ln N is then carried to the next year. */
  private double carried(double[] spawners, PlusGroupAges plus, double[] deathRate, double time) {
    int last = logMaturity.length - 1;
    double sum = spawners[last] * (logMaturity[last] - time * deathRate[last]);
    for (int age = 0; age < last; age++) {
      double log = logNumbers[youngest + age];
      sum += spawners[age] * (log + logMaturity[age] - time * deathRate[age]);
      logNumbers[youngest + age] = log - deathRate[age];
    }
    double[] parts = plus.spawners.parts;
    double rate = deathRate[last];
    double older = 0;
    for (int age = 0; age < plus.count(); age++) {
      double log = logNumbers[youngest + last + age];
      older += parts[age] * log;
      logNumbers[youngest + last + age] = log - rate;
    }
    return sum + plus.spawners.scale * older;
  }

  private static double byDefinition(AgeTotals totals, PlusGroupAges plus) {
    int last = totals.spawners.length - 1;
    double sum = 0;
    for (int age = 0; age < last + plus.count(); age++) {
      double spawners =
          age < last ? totals.spawners[age] : plus.spawners.scale * plus.spawners.parts[age - last];
      sum += spawners * AgeStructure.logOrZero(spawners);
    }
    return sum;
  }
}
