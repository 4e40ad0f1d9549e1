package org.yearclass.operatingmodels.stock;

import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;

/** The years that a stock must live with its noise before it has forgotten a smooth start. */
final class BurnIn {
  /** The share of the spawning output that the year classes of the start may still give. */
  private static final double LEFT_OF_THE_START = 0.02;

  /** The share of the variance in spawning output that later generations may still lack. */
  private static final double MISSING_VARIANCE = 0.01;

  /** A stock that hardly compensates never settles, and would only wander from its stated start. */
  private static final double MOST_GENERATIONS = 6;

  private static final int MOST_YEARS = 500;
  private static final int ROUNDED_TO = 10;

  private BurnIn() {}

  /**
   * The life of a year class as a spawner, and then the generations over which it echoes in its
   * offspring. With an elasticity e of recruits to spawners, a share e^2n of the variance is
   * missing after n generations.
   */
  static int yearsFor(Baseline baseline) {
    FishedStock start = baseline.initialYear();
    double[] shares = outputByAge(start, baseline.initialSurvival());
    int lag = start.state().outline().recruitmentLag();
    int life = 0;
    double generation = lag;
    for (double left = 1; life < shares.length && left > LEFT_OF_THE_START; life++) {
      left -= shares[life];
      generation += life * shares[life];
    }
    double years = lag + life + generation * echoes(baseline, start.spawners().output());
    return Math.min(MOST_YEARS, ROUNDED_TO * (int) Math.ceil(years / ROUNDED_TO));
  }

  private static double echoes(Baseline baseline, double output) {
    double step = 1.01;
    double elasticity =
        Math.abs(
            PortableMath.log(
                    baseline.supply().expected(step * output) / baseline.supply().expected(output))
                / PortableMath.log(step));
    if (!(elasticity > 0)) {
      return 0;
    }
    return elasticity >= 1
        ? MOST_GENERATIONS
        : Math.min(
            MOST_GENERATIONS,
            PortableMath.log(MISSING_VARIANCE) / PortableMath.log(elasticity) / 2);
  }

  /** By years since recruitment, the share of the spawning output; all in the first without any. */
  private static double[] outputByAge(FishedStock start, double[] survival) {
    StockState state = start.state();
    CellLayout layout = state.layout();
    double total = start.spawners().output();
    double[] shares = new double[layout.ages() + MOST_YEARS];
    if (!(total > 0)) {
      shares[0] = 1;
      return shares;
    }
    double[] alive = start.spawners().alive();
    for (int cell = 0; cell < alive.length; cell++) {
      double share = alive[cell] * state.spawningOutput()[cell] / total;
      // At equilibrium the true ages of a plus group fall off by its survival.
      double staying = cell == layout.oldest(layout.area(cell)) ? survival[cell] : 0;
      for (int age = layout.age(cell); age < shares.length && share > 0; age++) {
        shares[age] += share * (1 - staying);
        share *= staying;
      }
    }
    return shares;
  }
}
