package org.yearclass.assessment.internal.estimators;

import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.StateSummary;

/**
 * The part of a stock that is open to the fishery, which is all that the ageless estimators see.
 */
final class FishablePart {
  private final StockState state;
  private final double[] share;

  /** Takes the selectivity and the weights of a state. */
  FishablePart(StockState state) {
    this.state = state;
    share = new double[state.cells()];
    StateSummary.fishableShare(state, share);
  }

  /** The fishable ones among some numbers by cell. */
  double fish(double[] numbers) {
    double sum = 0;
    for (int cell = 0; cell < share.length; cell++) {
      sum += share[cell] * numbers[cell];
    }
    return sum;
  }

  /** Their weight on 1 January. */
  double biomass(double[] numbers) {
    double sum = 0;
    for (int cell = 0; cell < share.length; cell++) {
      sum += share[cell] * numbers[cell] * state.stockWeight()[cell];
    }
    return sum;
  }
}
