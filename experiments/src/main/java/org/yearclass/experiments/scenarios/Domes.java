package org.yearclass.experiments.scenarios;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.yearclass.core.StockState;

/** How far a fleet misses the old fish. */
final class Domes {
  /** A dome matters once it hides this share of the spawners past its peak. */
  static final double NOTABLY_HIDDEN = 0.15;

  private Domes() {}

  /**
   * Of the mature biomass at and past a fleet's best-selected age, the share that it cannot land.
   */
  static double hidden(StockState stock, int fleet) {
    double[] landed = stock.landedSelectivity(fleet);
    int ages = stock.outline().ages().count();
    int peak =
        IntStream.range(0, ages)
            .boxed()
            .max(Comparator.comparingDouble(age -> landed[age]))
            .orElseThrow();
    double mature = 0;
    double seen = 0;
    for (int age = peak; age < ages; age++) {
      double biomass = stock.numbers()[age] * stock.maturity()[age] * stock.spawningWeight()[age];
      mature += biomass;
      seen += biomass * landed[age] / landed[peak];
    }
    return 1 - seen / mature;
  }
}
