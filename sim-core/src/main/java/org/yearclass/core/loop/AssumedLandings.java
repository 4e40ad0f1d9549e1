package org.yearclass.core.loop;

import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Market;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;

/**
 * Where a year's report is missing, the agency takes the fleet to have landed its limit, or its
 * market if that is less. An amount above all that it has ever landed may not have been reached,
 * and so says nothing. Nor does any open limit of a fleet that may stop at its usual effort.
 */
public final class AssumedLandings {
  private AssumedLandings() {}

  /** Fills any gap in one fleet's landings of a calendar year, of which it reports a share. */
  public static void fill(
      Observations data, StockOutline stock, int fleet, int year, Limits limits, double reported) {
    Observations.Fleet reports = data.fleet(fleet);
    int row = year - data.firstYear();
    double limit = limits.yieldOf(fleet);
    // A limit of effort has an expected yield only where the rule had an estimate.
    boolean hasYield = !limits.byEffort(fleet) || limit > 0 || limits.effortOf(fleet) == 0;
    if (!hasYield
        || !data.has(DataKind.CATCH)
        || !stock.fleets().get(fleet).managed()
        || !Double.isNaN(reports.landings()[row])
        || !Double.isNaN(reports.numbers()[row])) {
      return;
    }
    Market market = stock.fleets().get(fleet).market();
    double expected = reported * market.sold(year, LandedWeights.ofLimit(limits, fleet, data, row));
    for (int before = 0; before < row && !market.hasUsualEffort(); before++) {
      if (expected <= reports.landings()[before]) {
        reports.landings()[row] = expected;
      }
    }
    if (limit == 0) {
      reports.landings()[row] = 0;
      reports.numbers()[row] = 0;
      reports.discards()[row] = 0;
      if (data.has(DataKind.EFFORT) && stock.fleets().get(fleet).reportsEffort()) {
        reports.effort()[row] = 0;
      }
    }
  }
}
