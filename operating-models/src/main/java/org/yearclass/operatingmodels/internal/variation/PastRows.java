package org.yearclass.operatingmodels.internal.variation;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.NumberTable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.internal.history.YearTable;

/**
 * One quantity by age in each of the years that are resampled.
 *
 * @param latest the last row of a real history, which the stock's own values stand for; null where
 *     the rows are the stock's own
 */
record PastRows(double[][] rows, double @Nullable [] latest) {

  /**
   * From the stock's own table if it goes by year, or else from a history's; null if neither does.
   */
  static @Nullable PastRows of(
      Variation.Years years,
      String name,
      @Nullable ByYearAndAge own,
      @Nullable NumberTable history,
      StockOutline stock) {
    if (own != null && !own.isConstant()) {
      Keys.require(
          own.spans(years.from(), years.to()),
          "",
          "expected years that the table of " + name + " has, by calendar year");
      return new PastRows(
          IntStream.rangeClosed(years.from(), years.to())
              .mapToObj(year -> own.at(year, stock.firstYear()).values(stock.ages()))
              .toArray(double[][]::new),
          null);
    }
    if (history == null) {
      return null;
    }
    YearTable table = new YearTable(history, history.names(), Double.MAX_VALUE);
    double[][] rows = rows(table, years.from(), years.count(), stock.ages());
    for (int row = 0; row < rows.length; row++) {
      Keys.require(
          DoubleStream.of(rows[row]).allMatch(Double::isFinite),
          "",
          "expected years in which the history has "
              + name
              + " at every age, but "
              + (years.from() + row)
              + " is not one");
    }
    return new PastRows(rows, rows(table, table.years().max().orElseThrow(), 1, stock.ages())[0]);
  }

  private static double[][] rows(YearTable table, int firstYear, int count, Ages ages) {
    double[][] rows = new double[count][ages.count()];
    for (int age = 0; age < ages.count(); age++) {
      double[] series =
          table.series(Integer.toString(ages.first() + ages.statedPosition(age)), firstYear, count);
      for (int year = 0; year < count; year++) {
        rows[year][age] = series[year];
      }
    }
    return rows;
  }

  /** The same with every row scaled to one highest value. */
  PastRows withHighest(double highest) {
    double[][] scaled = new double[rows.length][];
    for (int year = 0; year < rows.length; year++) {
      double own = StatUtils.max(rows[year]);
      scaled[year] = MathArrays.scale(own > 0 ? highest / own : 0, rows[year]);
    }
    return new PastRows(scaled, latest);
  }

  double[] mean() {
    return IntStream.range(0, rows[0].length)
        .mapToDouble(age -> Stream.of(rows).mapToDouble(row -> row[age]).average().orElseThrow())
        .toArray();
  }

  /**
   * A past value, moved by as much as the stock's own differs from the history's last, as it does
   * where it is drawn or swept.
   */
  double adjusted(double past, int age, double own) {
    if (latest == null || Double.isNaN(latest[age])) {
      return past;
    }
    return latest[age] > 0 ? past * (own / latest[age]) : past + own;
  }
}
