package org.yearclass.core.dynamics;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;

/** Merges the cells of a state into fewer, with the same SSB, biomass and landable weight. */
public final class MergedCells {
  private final StockState state;
  private final StockState merged;

  /** By cell, the merged one that it goes into. */
  private final int[] target;

  /** By merged cell, the first that goes into it. */
  private final int[] lead;

  private MergedCells(StockState state, StockState merged, IntUnaryOperator into) {
    this.state = state;
    this.merged = merged;
    target = new int[state.cells()];
    lead = new int[merged.cells()];
    Arrays.setAll(target, into);
    for (int cell = target.length - 1; cell >= 0; cell--) {
      lead[target[cell]] = cell;
    }
  }

  /** A state as it is seen by whoever does not tell the sexes apart; itself if it has one. */
  public static StockState withOneSex(StockState state) {
    if (state.sexes() == 1) {
      return state;
    }
    CellLayout from = state.layout();
    StockOutline stock = state.outline();
    StockState merged = new StockState(stock.toBuilder().sexes(1).build(), from.withOneSex());
    IntUnaryOperator into =
        cell -> merged.layout().cell(from.areaOfBothSexes(from.area(cell)), from.age(cell));
    new MergedCells(state, merged, into).fill();
    return merged;
  }

  /**
   * A state as its file's ages show it: the fish that are followed past the stated plus group are
   * back in it, which has their mean sizes and rates. The state itself if there are none.
   */
  public static StockState withStatedAges(StockState state) {
    StockOutline stock = state.outline();
    if (stock.ages().equals(stock.ages().stated())) {
      return state;
    }
    CellLayout from = state.layout();
    StockState merged = new StockState(stock.toBuilder().ages(stock.ages().stated()).build(), from);
    IntUnaryOperator into = cell -> merged.layout().cell(from.area(cell), from.statedAge(cell));
    new MergedCells(state, merged, into).fill();
    return merged;
  }

  private void fill() {
    CellLayout layout = state.layout();
    merged.recruitShare()[0] = 0;
    for (int area = 0; area < state.areas(); area++) {
      merged.recruitShare()[merged.layout().area(target[layout.youngest(area)])] +=
          state.recruitShare()[area];
    }
    for (int cell = 0; cell < target.length; cell++) {
      merged.numbers()[target[cell]] += state.numbers()[cell];
    }
    Stream.<Function<StockState, double[]>>of(
            StockState::naturalMortality,
            StockState::lampreyMortality,
            StockState::length,
            StockState::stockWeight,
            StockState::maturityBySex,
            StockState::maturity,
            StockState::spawningOutput)
        .forEach(values -> mean(values.apply(state), null, values.apply(merged)));
    mean(state.spawningWeight(), state.maturity(), merged.spawningWeight());
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      mean(state.selectivity(fleet), null, merged.selectivity(fleet));
      mean(state.landedSelectivity(fleet), null, merged.landedSelectivity(fleet));
      mean(state.catchWeight(fleet), state.landedSelectivity(fleet), merged.catchWeight(fleet));
      // The legal fish keep their weight, whatever the mean of the merged cell.
      double[] excess = state.legalExcess(fleet);
      double[] legalWeight = new double[excess.length];
      Arrays.setAll(legalWeight, cell -> state.stockWeight()[cell] * (1 + excess[cell]));
      double[] into = merged.legalExcess(fleet);
      mean(legalWeight, state.landedSelectivity(fleet), into);
      Arrays.setAll(
          into, to -> merged.stockWeight()[to] > 0 ? into[to] / merged.stockWeight()[to] - 1 : 0);
      merged.recentFishingMortality()[fleet] = state.recentFishingMortality()[fleet];
      merged.catchability()[fleet] = state.catchability()[fleet];
      merged.legalShare()[fleet] = state.legalShare()[fleet];
    }
  }

  /**
   * The mean over the fish, or over some share of them. Equal values give that value to the last
   * bit. Where there are no fish, the youngest age counts, in the shares of the recruits.
   */
  private void mean(double[] values, double @Nullable [] among, double[] into) {
    CellLayout layout = state.layout();
    double[] difference = new double[into.length];
    double[] total = new double[into.length];
    for (int cell = 0; cell < target.length; cell++) {
      int to = target[cell];
      double ifEmpty =
          layout.age(cell) == layout.age(lead[to]) ? state.recruitShare()[layout.area(cell)] : 0;
      double fish =
          (merged.numbers()[to] == 0 ? ifEmpty : state.numbers()[cell])
              * (among == null ? 1 : among[cell]);
      difference[to] += fish * (values[cell] - values[lead[to]]);
      total[to] += fish;
    }
    Arrays.setAll(into, to -> values[lead[to]] + (total[to] > 0 ? difference[to] / total[to] : 0));
  }
}
