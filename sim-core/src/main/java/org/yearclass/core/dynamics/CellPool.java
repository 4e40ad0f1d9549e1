package org.yearclass.core.dynamics;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockState;

/** Merges the cells of a state into fewer, with the same SSB, biomass and landable weight. */
final class CellPool {
  private final StockState state;
  private final StockState pooled;

  /** By cell, the pooled one that it goes into. */
  private final int[] target;

  /** By pooled cell, the first that goes into it. */
  private final int[] lead;

  private CellPool(StockState state, StockState pooled, IntUnaryOperator into) {
    this.state = state;
    this.pooled = pooled;
    target = new int[state.cells()];
    lead = new int[pooled.cells()];
    Arrays.setAll(target, into);
    for (int cell = target.length - 1; cell >= 0; cell--) {
      lead[target[cell]] = cell;
    }
  }

  /** Fills an empty state, given which of its cells each of another's goes into. */
  static StockState fill(StockState state, StockState pooled, IntUnaryOperator into) {
    new CellPool(state, pooled, into).fill();
    return pooled;
  }

  private void fill() {
    int ages = state.outline().ages().count();
    pooled.recruitShare()[0] = 0;
    for (int area = 0; area < state.areas(); area++) {
      pooled.recruitShare()[target[area * ages] / pooled.outline().ages().count()] +=
          state.recruitShare()[area];
    }
    for (int cell = 0; cell < target.length; cell++) {
      pooled.numbers()[target[cell]] += state.numbers()[cell];
    }
    Stream.<Function<StockState, double[]>>of(
            StockState::naturalMortality,
            StockState::lampreyMortality,
            StockState::length,
            StockState::stockWeight,
            StockState::maturityBySex,
            StockState::maturity,
            StockState::spawningOutput)
        .forEach(values -> mean(values.apply(state), null, values.apply(pooled)));
    mean(state.spawningWeight(), state.maturity(), pooled.spawningWeight());
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      mean(state.selectivity(fleet), null, pooled.selectivity(fleet));
      mean(state.landedSelectivity(fleet), null, pooled.landedSelectivity(fleet));
      mean(state.catchWeight(fleet), state.landedSelectivity(fleet), pooled.catchWeight(fleet));
      // The legal fish keep their weight, whatever the mean of the pooled cell.
      double[] excess = state.legalExcess(fleet);
      double[] legalWeight = new double[excess.length];
      Arrays.setAll(legalWeight, cell -> state.stockWeight()[cell] * (1 + excess[cell]));
      double[] into = pooled.legalExcess(fleet);
      mean(legalWeight, state.landedSelectivity(fleet), into);
      Arrays.setAll(
          into, to -> pooled.stockWeight()[to] > 0 ? into[to] / pooled.stockWeight()[to] - 1 : 0);
      pooled.recentFishingMortality()[fleet] = state.recentFishingMortality()[fleet];
      pooled.catchability()[fleet] = state.catchability()[fleet];
      pooled.legalShare()[fleet] = state.legalShare()[fleet];
    }
  }

  /**
   * The mean over the fish, or over some share of them. Equal values give that value to the last
   * bit. Where there are no fish, the youngest age counts, in the shares of the recruits.
   */
  private void mean(double[] values, double @Nullable [] among, double[] into) {
    int ages = state.outline().ages().count();
    double[] difference = new double[into.length];
    double[] total = new double[into.length];
    for (int cell = 0; cell < target.length; cell++) {
      int to = target[cell];
      double ifEmpty = cell % ages == lead[to] % ages ? state.recruitShare()[cell / ages] : 0;
      double fish =
          (pooled.numbers()[to] == 0 ? ifEmpty : state.numbers()[cell])
              * (among == null ? 1 : among[cell]);
      difference[to] += fish * (values[cell] - values[lead[to]]);
      total[to] += fish;
    }
    Arrays.setAll(into, to -> values[lead[to]] + (total[to] > 0 ? difference[to] / total[to] : 0));
  }
}
