package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.internal.fleets.Gear;

/** The gear of a unit, as it catches the fish of another population at their own sizes. */
final class VisitorGear {
  private final Population own;
  private final Population visitor;
  private final StockState state;
  private final Gear[] gears;
  private final double[][] released;

  private final boolean varies;
  private boolean started;

  VisitorGear(
      Population own,
      Population visitor,
      List<SizeLimit> regulations,
      @Nullable RandomStreams random,
      boolean varies) {
    this.own = own;
    this.visitor = visitor;
    this.varies = varies;
    Stock unit = own.model().stock();
    state = new StockState(own.state().outline(), own.state().layout());
    gears = ExpectedYear.gears(unit, visitor.model().stock(), state, regulations, random);
    released = ExpectedYear.released(gears);
  }

  /**
   * Works out a calendar year's selectivity and weights; says whether they may differ from last
   * year's.
   */
  boolean update(int calendarYear) {
    // While the unit's own fish are held its gear is that of the start, and its noise has not
    // begun.
    if (own.isHeld() && own.model().stock().variation().ofGear()) {
      return false;
    }
    int year = own.isHeld() ? state.outline().firstYear() : calendarYear;
    boolean changed = false;
    for (int fleet = 0; fleet < gears.length; fleet++) {
      if (gears[fleet].regulate(calendarYear, state.outline().firstYear()) || varies || !started) {
        gears[fleet].update(year, visitor.sizes(), own.sizes(), state);
        changed = true;
      }
    }
    started = true;
    return changed;
  }

  StockState state() {
    return state;
  }

  double[][] released() {
    return released;
  }
}
