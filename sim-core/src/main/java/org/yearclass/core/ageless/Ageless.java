package org.yearclass.core.ageless;

import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;

/** A stock without its ages, as the simple estimators and the rules that follow them see it. */
public final class Ageless {
  private Ageless() {}

  /** The mean of the values from one row up to another, without the missing; NaN if all are. */
  public static double mean(double[] series, int from, int to) {
    double sum = 0;
    int count = 0;
    for (int row = Math.max(0, from); row < to; row++) {
      if (!Double.isNaN(series[row])) {
        sum += series[row];
        count++;
      }
    }
    return sum / count;
  }

  /** The mean reported landings of the managed fleets, from one row up to another. */
  public static double managedLandings(StockOutline stock, Observations data, int from, int to) {
    double sum = 0;
    for (int fleet = 0; fleet < stock.fleets().size(); fleet++) {
      if (stock.fleets().get(fleet).managed()) {
        sum += mean(landed(stock, data.fleet(fleet)), from, to);
      }
    }
    return sum;
  }

  /** By year, a fleet's reported landings in the unit of the limits. */
  public static double[] landed(StockOutline stock, Observations.Fleet reports) {
    return stock.limitsInFish() ? reports.numbers() : reports.landings();
  }

  /** Refuses a stock with too few years of data before the first. */
  public static void requireHistory(String key, int years, StockOutline stock) {
    if (stock.historyYears() < years) {
      throw new InvalidParameterException(
          key,
          "needs "
              + years
              + " years of data before the first year, but the stock's history has "
              + stock.historyYears());
    }
  }
}
