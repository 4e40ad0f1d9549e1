package org.yearclass.harvestrules.empirical;

import org.yearclass.core.Briefing;
import org.yearclass.core.Limits;
import org.yearclass.core.StockOutline;

/**
 * The limits that a rule multiplies from year to year, within one replicate. They are last year's,
 * except that a closure which the rule did not ask for is passed over: no multiple of zero reopens
 * a fishery.
 */
final class RunningLimits {
  private final double[] base;

  /** The year after the last in which the rule did not itself close the fishery. */
  private long reopensIn = Long.MIN_VALUE;

  RunningLimits(StockOutline stock) {
    base = new double[stock.fleets().size()];
  }

  /** Sets each fleet's yield to a multiple of its running limit. */
  void multiply(Briefing briefing, double multiplier, Limits limits) {
    for (int fleet = 0; fleet < base.length; fleet++) {
      double previous = briefing.previousLimit(fleet);
      if (previous != 0 || briefing.year() != reopensIn) {
        base[fleet] = previous;
      }
      limits.setYield(fleet, multiplier * base[fleet]);
    }
    reopensIn = multiplier == 0 ? Long.MIN_VALUE : briefing.year() + 1L;
  }
}
