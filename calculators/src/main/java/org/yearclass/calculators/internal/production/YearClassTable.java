package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.ValueRanges;
import org.yearclass.calculators.method.Vectors;
import org.yearclass.files.pages.Chart;

/**
 * The year classes of a user's table for which the stock, recruits and covariates are all known.
 */
record YearClassTable(
    double[] years, double[] stock, double[] recruits, List<double[]> covariates) {
  private static final double HIGHEST_CORRELATION = 0.99;
  private static final Field STOCK =
      Field.of(ValueRanges.POSITIVE, "stock", "spawners", "ssb", "spawning_biomass");
  private static final Field RECRUITS = Field.of(ValueRanges.POSITIVE, "recruits", "recruitment");

  /**
   * With a lag, the recruits of a row come from the stock and covariates of that many years before.
   */
  static YearClassTable read(Columns table, List<Field> covariates, int lag, Results results) {
    double[] years =
        table.has(Field.YEAR) || lag > 0
            ? table.sortBy(Field.YEAR)
            : Chart.sequence(1, table.rows());
    double[] stock = table.withGaps(STOCK);
    double[] asListed = table.withGaps(RECRUITS);
    double[] recruits =
        Vectors.map(
            years,
            year -> {
              int row = Arrays.binarySearch(years, year + lag);
              return row < 0 ? Double.NaN : asListed[row];
            });
    List<double[]> others = covariates.stream().map(table::withGaps).toList();
    int[] complete =
        IntStream.range(0, years.length)
            .filter(row -> !Double.isNaN(stock[row] + recruits[row]))
            .filter(row -> others.stream().noneMatch(values -> Double.isNaN(values[row])))
            .toArray();
    if (complete.length < years.length) {
      results.finding(
          "rows_incomplete",
          1 - complete.length / (double) years.length,
          "Years left out for want of their stock, recruits or a covariate: "
              + (years.length - complete.length)
              + ".");
    }
    UnaryOperator<double[]> kept = values -> Vectors.pick(values, complete);
    return new YearClassTable(
        kept.apply(years),
        kept.apply(stock),
        kept.apply(recruits),
        others.stream().map(kept).toList());
  }

  int size() {
    return years.length;
  }

  /** How many year classes follow directly on another. */
  long successivePairs() {
    return IntStream.range(1, size()).filter(row -> years[row] == years[row - 1] + 1).count();
  }

  /** The lag-1 autocorrelation about zero, from the pairs of successive years. */
  double autocorrelation(double[] residuals) {
    double products = 0;
    for (int row = 1; row < years.length; row++) {
      if (years[row] == years[row - 1] + 1) {
        products += residuals[row] * residuals[row - 1];
      }
    }
    if (products == 0) {
      return 0;
    }
    // Gaps remove products but not squares, so the sum is raised to that of an unbroken series.
    double raised = products * ((size() - 1.0) / successivePairs());
    double correlation = raised / DoubleStream.of(residuals).map(x -> x * x).sum();
    return Math.max(-HIGHEST_CORRELATION, Math.min(HIGHEST_CORRELATION, correlation));
  }
}
