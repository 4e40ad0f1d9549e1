package org.yearclass.experiments.metrics;

import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.StockOutline;

/** What is kept of one replicate by year and age. An array that was not asked for is empty. */
public final class AgeRows {
  private static final AgeVariable[] VARIABLES = AgeVariable.values();

  private final int ages;
  private final double[] rows;
  private final double[] shares;

  AgeRows(StockOutline stock, boolean keepsRows, boolean keepsShares) {
    ages = stock.ages().count();
    rows = new double[keepsRows ? stock.years() * VARIABLES.length * ages : 0];
    shares = new double[keepsShares ? stock.years() * 2 * ages : 0];
  }

  void record(int yearIndex, AgeTotals totals) {
    for (int i = 0; rows.length > 0 && i < VARIABLES.length; i++) {
      recordAges(totals, VARIABLES[i], (yearIndex * VARIABLES.length + i) * ages);
    }
    if (shares.length > 0) {
      recordShares(totals.numbers, totals.totalNumbers, 2 * yearIndex * ages);
      recordShares(totals.spawningOutput, totals.totalOutput, (2 * yearIndex + 1) * ages);
    }
  }

  /** The file's plus group has the sum over its ages, or the mean survival of its fish. */
  private void recordAges(AgeTotals totals, AgeVariable variable, int offset) {
    double[] values = totals.of(variable);
    int last = ages - 1;
    System.arraycopy(values, 0, rows, offset, last);
    rows[offset + last] =
        variable == AgeVariable.SURVIVAL
            ? totals.survivalFrom(last)
            : StatUtils.sum(values, last, values.length - last);
  }

  private void recordShares(double[] amounts, double total, int offset) {
    double scale = total >= Double.MIN_NORMAL ? 1 / total : 0;
    for (int age = 0; age < ages - 1; age++) {
      shares[offset + age] = amounts[age] * scale;
    }
    shares[offset + ages - 1] = StatUtils.sum(amounts, ages - 1, amounts.length - ages + 1) * scale;
  }

  /** By year, {@link AgeVariable} and age. */
  public double[] rows() {
    return rows;
  }

  /**
   * By year: each age's share of numbers, then each age's share of spawning output; zeros if there
   * are none.
   */
  public double[] shares() {
    return shares;
  }
}
