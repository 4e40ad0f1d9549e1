package org.yearclass.operatingmodels.stock;

import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.PortableMath;
import org.yearclass.core.dynamics.AgeLedger;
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
    double[] output = AgeLedger.settled(start.state(), baseline.initialSurvival()).output(start);
    double total = start.spawners().output();
    // By years since recruitment.
    double[] shares = total > 0 ? MathArrays.scale(1 / total, output) : new double[] {1};
    int lag = start.state().outline().recruitmentLag();
    int life = 0;
    double generation = lag;
    for (double left = 1; life < shares.length && left > LEFT_OF_THE_START; life++) {
      left -= shares[life];
      generation += life * shares[life];
    }
    double years = lag + life + generation * echoes(baseline, total);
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
}
