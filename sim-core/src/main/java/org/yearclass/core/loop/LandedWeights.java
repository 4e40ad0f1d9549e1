package org.yearclass.core.loop;

import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.numerics.Sums;

/** The mean weight of a landed fish, as an agency knows it from the reports. */
public final class LandedWeights {
  private LandedWeights() {}

  /**
   * A fleet's in the last year before a row that reports both weight and fish; NaN if none does.
   */
  public static double of(Observations.Fleet reports, int before) {
    for (int row = before - 1; row >= 0; row--) {
      if (reports.landings()[row] > 0 && reports.numbers()[row] > 0) {
        return reports.landings()[row] / reports.numbers()[row];
      }
    }
    return Double.NaN;
  }

  /** A fleet's in a row, by that year's weights and the latest ages; NaN without any. */
  static double byAges(Observations.Fleet reports, int row) {
    double weight = Double.NaN;
    for (int aged = row; aged >= 0 && Double.isNaN(weight); aged--) {
      weight = Sums.ofProducts(reports.ageProportions()[aged], reports.weight()[row]);
    }
    return weight;
  }

  /** Gives a count of fish to each year of a history whose landings were only weighed. */
  static void countHistory(Observations data, StockOutline stock) {
    for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
      Observations.Fleet reports = data.fleet(fleet);
      for (int row = 0; row < stock.historyYears(); row++) {
        if (Double.isNaN(reports.numbers()[row])) {
          double landed = reports.landings()[row];
          reports.numbers()[row] = landed == 0 ? 0 : landed / byAges(reports, row);
        }
      }
    }
  }

  /** The mean over the managed fleets that have one, by their shares of the fish. */
  public static double ofAll(Observations data, double[] shares) {
    double weight = 0;
    double fish = 0;
    for (int fleet = 0; fleet < shares.length; fleet++) {
      double own = of(data.fleet(fleet), data.years(DataKind.CATCH));
      if (shares[fleet] > 0 && own > 0) {
        weight += shares[fleet] * own;
        fish += shares[fleet];
      }
    }
    return weight / fish;
  }

  /** The weight that a fleet's limit is taken to stand for, given the reports before a row. */
  public static double ofLimit(Limits limits, int fleet, Observations data, int before) {
    double limit = limits.yieldOf(fleet);
    return limits.inFish() && limit > 0 && data.has(DataKind.CATCH)
        ? limit * of(data.fleet(fleet), before)
        : limit;
  }
}
