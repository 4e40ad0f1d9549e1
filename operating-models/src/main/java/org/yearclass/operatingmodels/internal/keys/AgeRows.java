package org.yearclass.operatingmodels.internal.keys;

import java.util.Arrays;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.StockOutline;

/** The rows of a {@link ByYearAndAge} for the years of a run, ready to read without allocating. */
public final class AgeRows {
  private final int firstYear;
  private final double[][] rows;

  public AgeRows(ByYearAndAge values, StockOutline stock) {
    firstYear = stock.firstYear();
    rows = new double[values.isConstant() ? 1 : stock.years()][];
    Arrays.setAll(rows, row -> values.at(firstYear + row, firstYear).values(stock.ages()));
  }

  /** The values by age of a calendar year, not to be changed. */
  public double[] in(int year) {
    return rows[Math.max(0, Math.min(rows.length - 1, year - firstYear))];
  }

  /** Copies the values of a calendar year. */
  public void copy(int year, double[] to) {
    System.arraycopy(in(year), 0, to, 0, to.length);
  }
}
