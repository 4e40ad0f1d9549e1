package org.yearclass.metrics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.LivedYear;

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

  void record(int yearIndex, LivedYear year, YearTotals totals) {
    for (int i = 0; rows.length > 0 && i < VARIABLES.length; i++) {
      recordAges(VARIABLES[i], year, totals, (yearIndex * VARIABLES.length + i) * ages);
    }
  }

  void recordShares(int yearIndex, AgeProfile year) {
    if (shares.length == 0) {
      return;
    }
    int offset = 2 * yearIndex * ages;
    double perFish = inverse(year.fishFrom[0]);
    double perOutput = inverse(year.outputFrom[0]);
    for (int age = 0; age < ages - 1; age++) {
      shares[offset + age] = year.numbers[age] * perFish;
      shares[offset + ages + age] = year.numbers[age] * year.output[age] * perOutput;
    }
    shares[offset + ages - 1] = year.fishFrom[ages - 1] * perFish;
    shares[offset + 2 * ages - 1] = year.outputFrom[ages - 1] * perOutput;
  }

  private void recordAges(AgeVariable variable, LivedYear year, YearTotals totals, int offset) {
    CellLayout layout = year.layout();
    double[] fish = year.state().numbers();
    switch (variable) {
      case NUMBERS -> sum(layout, fish, null, offset);
      case SPAWNERS -> sum(layout, fish, totals.spawning.mature, offset);
      case SPAWNING_OUTPUT -> sum(layout, fish, totals.spawning.output, offset);
      case CATCH_NUMBERS -> {
        System.arraycopy(totals.catchByAge, 0, rows, offset, ages - 1);
        rows[offset + ages - 1] =
            StatUtils.sum(totals.catchByAge, ages - 1, totals.catchByAge.length - ages + 1);
      }
      case SURVIVAL -> {
        for (int age = 0; age < ages; age++) {
          rows[offset + age] = Areas.meanAmong(year.survival(), null, year.state(), age);
        }
      }
    }
  }

  /** Sums fish x a value per fish, or 1, over the cells of each of the file's ages. */
  private void sum(CellLayout layout, double[] fish, double @Nullable [] perFish, int offset) {
    Arrays.fill(rows, offset, offset + ages, 0);
    for (int cell = 0; cell < fish.length; cell++) {
      rows[offset + layout.statedAge(cell)] += fish[cell] * (perFish == null ? 1 : perFish[cell]);
    }
  }

  private static double inverse(double total) {
    return total >= Double.MIN_NORMAL ? 1 / total : 0;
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
