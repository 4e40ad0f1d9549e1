package org.yearclass.operatingmodels.internal.noise;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** Normal errors on the log scale, one for each age, which are drawn anew each year. */
public record AgeErrors(
    @Parameter(doc = "Their SD.", min = 0, max = 10) ByAge sigma,
    @Parameter(
            doc = "The correlation of two neighbouring ages; that of others is its power.",
            min = -1,
            max = 1,
            defaultValue = "0")
        double correlation,
    @Parameter(
            doc = "In place of that: a row for each age, with its correlation with each.",
            min = -1,
            max = 1)
        @Nullable List<ByAge> correlations) {
  /** Allows for correlations that were rounded. */
  private static final double ROUNDING = 1e-5;

  public AgeErrors {
    Keys.require(
        correlations == null || correlation == 0,
        "correlations",
        "expected either these or `correlation`, not both");
  }

  /** Errors that are not correlated. */
  public static AgeErrors independent(ByAge sigma) {
    return new AgeErrors(sigma, 0, null);
  }

  /**
   * The lower triangular root of their covariance. An age that others determine adds no error of
   * its own.
   */
  public double[][] root(Ages ages) {
    double[][] matrix = matrix(ages);
    double[] sigmas = sigma.values(ages);
    double[][] root = new double[sigmas.length][sigmas.length];
    for (int i = 0; i < root.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= root[i][k] * root[j][k];
        }
        boolean possible =
            Math.abs(matrix[i][j] - matrix[j][i]) < ROUNDING
                && (i == j
                    ? Math.abs(matrix[i][i] - 1) < ROUNDING && rest > -Math.sqrt(ROUNDING)
                    : root[j][j] > 0 || Math.abs(rest) < Math.sqrt(ROUNDING));
        Keys.require(
            possible,
            "correlations." + i,
            "expected a symmetric matrix with 1 on its diagonal, of correlations that can all hold at once");
        root[i][j] =
            i == j
                ? (rest > ROUNDING ? Math.sqrt(rest) : 0)
                : root[j][j] > 0 ? rest / root[j][j] : 0;
      }
    }
    IntStream.range(0, root.length).forEach(age -> MathArrays.scaleInPlace(sigmas[age], root[age]));
    return root;
  }

  private double[][] matrix(Ages ages) {
    if (correlations != null) {
      Keys.require(
          correlations.size() == ages.count(),
          "correlations",
          "expected " + ages.count() + " rows, one for each age, found " + correlations.size());
      return correlations.stream().map(row -> row.values(ages)).toArray(double[][]::new);
    }
    double[][] matrix = new double[ages.count()][ages.count()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = i; j >= 0; j--) {
        matrix[i][j] = j == i ? 1 : correlation * matrix[i][j + 1];
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}
