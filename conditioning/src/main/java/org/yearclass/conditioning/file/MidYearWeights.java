package org.yearclass.conditioning.file;

import java.util.Arrays;
import java.util.stream.Stream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.internal.text.DataRanges;
import org.yearclass.core.Ages;
import org.yearclass.core.PortableMath;
import org.yearclass.files.tables.Table;

/**
 * Moves mid-year weights W to other dates along each cohort's growth, as the treaty models do. The
 * cohort that is aged a in year y grew at g = max(0, ln(W(y, a) / W(y - 1, a - 1))) per year; where
 * the table does not reach, the nearest year's or age's rate holds. The plus group does not grow.
 */
final class MidYearWeights {
  private static final String KEY = "mid_year_weight";

  private final StockData data;

  /** By year, and by age from the one below the first; that column is NaN if the table lacks it. */
  private final double[][] weights;

  MidYearWeights(Table table, StockData data) {
    this.data = data;
    Table.Grid grid = ObservedTables.grid(table, KEY, DataRanges.POSITIVE);
    Ages ages = data.ages();
    int youngest = grid.ages()[0];
    if (grid.ages()[grid.ages().length - 1] != ages.last()
        || youngest < ages.first() - 1
        || youngest > ages.first()
        || grid.ages().length != ages.last() - youngest + 1) {
      throw ObservedTables.refusal(
          table,
          table.line(0),
          KEY,
          "expected ages %s to %s, and perhaps the one below, found %s"
              .formatted(ages.first(), ages.last(), Arrays.toString(grid.ages())));
    }
    weights = new double[data.years()][ages.count() + 1];
    Stream.of(weights).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int row = 0; row < grid.years().length; row++) {
      int year = grid.years()[row] - data.firstYear();
      if (year >= 0 && year < data.years()) {
        System.arraycopy(
            grid.values()[row], 0, weights[year], youngest - ages.first() + 1, grid.ages().length);
      }
    }
    for (int age = 0; age < ages.count(); age++) {
      if (Double.isNaN(midYear(0, age))) {
        throw ObservedTables.refusal(
            table,
            table.line(0),
            KEY,
            "expected a weight at age "
                + (ages.first() + age)
                + " in some year of the assessment, found none");
      }
    }
  }

  /** Fills a table with the weights at a fraction of the year. */
  void at(double time, double[][] to) {
    int plusGroup = data.ages().count() - 1;
    for (int year = 0; year < data.years(); year++) {
      for (int age = 0; age <= plusGroup; age++) {
        double rate =
            age == plusGroup ? 0 : time < 0.5 ? growth(year, age) : growth(year + 1, age + 1);
        to[year][age] = midYear(year, age) * PortableMath.exp((time - 0.5) * rate);
      }
    }
  }

  private double growth(int year, int age) {
    int endYear = Math.max(1, Math.min(year, data.years() - 1));
    int youngest = Double.isNaN(midYear(0, -1)) ? 1 : 0;
    int endAge = Math.max(youngest, Math.min(age, data.ages().count() - 2));
    return Math.max(
        0, PortableMath.log(midYear(endYear, endAge) / midYear(endYear - 1, endAge - 1)));
  }

  private double midYear(int year, int age) {
    return data.known(weights, year, age + 1);
  }
}
