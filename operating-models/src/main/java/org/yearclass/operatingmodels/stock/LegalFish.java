package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.operatingmodels.internal.fleets.Gear;

/**
 * Refuses size limits whose yield rests on an assumption of the model: that an age has the same
 * spread of lengths every year, so that the legal fish that are caught are made good from the rest.
 * The test is the yield per recruit of fish that instead keep their place in the spread for life.
 */
final class LegalFish {
  /** With less, the limits are more likely in the wrong unit, which is a finding. */
  static final double NEXT_TO_NONE = 0.01;

  private static final double LEAST_YIELD = 2.0 / 3;

  private LegalFish() {}

  /** Checks the fleets' own limits at the first year's sizes, with keys below the stock. */
  static void check(Stock stock, Baseline baseline) {
    StockState state = baseline.state().copy();
    Gear[] gears = ExpectedYear.gears(stock, state, List.of(), null);
    for (int fleet = 0; fleet < gears.length; fleet++) {
      check("fleets." + state.outline().fleets().get(fleet).name(), gears, fleet, baseline, state);
    }
  }

  /** The same for a procedure's limits, with keys below the procedure. */
  static void check(List<SizeLimit> regulations, Stock stock, Baseline baseline) {
    StockState state = baseline.state().copy();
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
    double share =
        named.share() == 0 ? 1 : gears[fleet].yieldOfGrowthTypes(year, baseline.sizes(), state);
    Keys.require(
        share >= LEAST_YIELD,
        key,
        "under these size limits the yield of "
            + named.name()
            + " rests on the model's assumption that an age has the same spread of lengths every year. If fast growers stay fast for life, fishing at f = M thins the legal fish out and yields only "
            + (int) (100 * share)
            + "% as much. Widen the limits until that is two thirds, and check their unit of length; or write `length_cv: 0` in the stock's `growth`, so that each age is legal or not as a whole");
  }
}
