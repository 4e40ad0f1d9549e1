package org.yearclass.core.dynamics;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;

/** Turns a state of two sexes into the one that is seen by whoever does not tell them apart. */
public final class Sexes {
  private Sexes() {}

  /**
   * A state with the same SSB, biomass and landable weight, and an area for each pair; the state
   * itself if it has one sex.
   */
  public static StockState pooled(StockState state) {
    if (state.sexes() == 1) {
      return state;
    }
    StockOutline stock = state.outline();
    StockState pooled =
        new StockState(
            new StockOutline(
                stock.ages(),
                stock.units(),
                stock.firstYear(),
                stock.years(),
                stock.historyYears(),
                stock.spawningTime(),
                stock.femaleFraction(),
                stock.recruitmentLag(),
                stock.naturalMortality(),
                stock.hasLengths(),
                stock.fleets(),
                stock.surveys(),
                stock.meanFishingAges(),
                1,
                stock.lengthBins()),
            state.areas() / 2);
    int ages = stock.ages().count();
    Arrays.setAll(
        pooled.recruitShare(),
        area -> state.recruitShare()[2 * area] + state.recruitShare()[2 * area + 1]);
    Arrays.setAll(
        pooled.numbers(),
        cell -> state.numbers()[female(cell, ages)] + state.numbers()[female(cell, ages) + ages]);
    Stream.<Function<StockState, double[]>>of(
            StockState::naturalMortality,
            StockState::lampreyMortality,
            StockState::length,
            StockState::stockWeight,
            StockState::maturity,
            StockState::spawningOutput)
        .forEach(values -> pool(state, values.apply(state), null, values.apply(pooled)));
    pool(state, state.spawningWeight(), state.maturity(), pooled.spawningWeight());
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      pool(state, state.selectivity(fleet), null, pooled.selectivity(fleet));
      pool(state, state.landedSelectivity(fleet), null, pooled.landedSelectivity(fleet));
      pool(
          state,
          state.catchWeight(fleet),
          state.landedSelectivity(fleet),
          pooled.catchWeight(fleet));
      pooled.recentFishingMortality()[fleet] = state.recentFishingMortality()[fleet];
      pooled.catchability()[fleet] = state.catchability()[fleet];
      pooled.legalShare()[fleet] = state.legalShare()[fleet];
    }
    return pooled;
  }

  /** The cell of the females that go into a pooled one. */
  private static int female(int pooledCell, int ages) {
    return pooledCell + pooledCell / ages * ages;
  }

  private static void pool(
      StockState state, double[] values, double @Nullable [] among, double[] into) {
    int ages = state.outline().ages().count();
    for (int cell = 0; cell < into.length; cell++) {
      int female = female(cell, ages);
      int male = female + ages;
      boolean empty = state.numbers()[female] + state.numbers()[male] == 0;
      double females =
          (empty ? state.recruitShare()[0] : state.numbers()[female])
              * (among == null ? 1 : among[female]);
      double males =
          (empty ? state.recruitShare()[1] : state.numbers()[male])
              * (among == null ? 1 : among[male]);
      into[cell] =
          values[female]
              + (males > 0 ? (values[male] - values[female]) * (males / (females + males)) : 0);
    }
  }
}
