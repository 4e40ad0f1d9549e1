package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.internal.fleets.Gear;
import org.yearclass.operatingmodels.internal.keys.Keys;

/**
 * Refuses size limits that leave a fleet only a thin part of every age. The fish of an age share
 * one mortality, and have the same spread of lengths every year. The few that are legal would soon
 * be caught, but here they are made good from the rest, so their yield can be several times too
 * high. Nothing short of following fast and slow growers apart puts that right.
 */
final class LegalFish {
  /** With less, the limits are more likely in the wrong unit, which is a finding. */
  static final double NEXT_TO_NONE = 0.01;

  private static final double LEAST_SHARE = 0.25;

  private LegalFish() {}

  /** Checks the fleets' own limits at the first year's sizes, with keys below the stock. */
  static void check(Stock stock, Baseline baseline) {
    StockState state = new StockState(baseline.state().outline(), baseline.state().areas());
    Gear[] gears = ExpectedYear.gears(stock, state, List.of(), null);
    for (int fleet = 0; fleet < gears.length; fleet++) {
      check("fleets." + state.outline().fleets().get(fleet).name(), gears, fleet, baseline, state);
    }
  }

  /** The same for a procedure's limits, with keys below the procedure. */
  static void check(List<SizeLimit> regulations, Stock stock, Baseline baseline) {
    StockState state = new StockState(baseline.state().outline(), baseline.state().areas());
    for (int i = 0; i < regulations.size(); i++) {
      Gear[] gears = ExpectedYear.gears(stock, state, List.of(regulations.get(i)), null);
      for (int fleet = 0; fleet < gears.length; fleet++) {
        if (gears[fleet].regulate(Integer.MAX_VALUE, state.outline().firstYear())) {
          check("size_limits." + i, gears, fleet, baseline, state);
        }
      }
    }
  }

  private static void check(
      String key, Gear[] gears, int fleet, Baseline baseline, StockState state) {
    int year = state.outline().firstYear();
    StockOutline.Fleet named = state.outline().fleets().get(fleet);
    gears[fleet].update(year, baseline.sizes(), state);
    double share = gears[fleet].legalAtPeak(year, baseline.sizes());
    Keys.require(
        named.share() == 0 || share >= LEAST_SHARE || state.legalShare()[fleet] < NEXT_TO_NONE,
        key,
        "these size limits let "
            + named.name()
            + " keep only "
            + (int) (100 * share)
            + "% of the age that it lands most readily. Fishing would soon thin those fish out, which the model cannot follow, so their yield would be far too high. Widen the limits until 25% of an age is legal, or write `length_cv: 0` in the stock's `growth`, so that each age is legal or not as a whole");
  }
}
