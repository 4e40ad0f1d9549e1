package org.yearclass.core.dynamics;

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
    int ages = stock.ages().count();
    return CellPool.fill(
        state,
        new StockState(stock.toBuilder().sexes(1).build(), state.areas() / 2),
        cell -> cell / (2 * ages) * ages + cell % ages);
  }
}
