package org.yearclass.operatingmodels.internal.sampling;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** How true ages are read. */
public record AgeingError(
    @Parameter(
            doc =
                "SD of the age read, as a share of the true age. Readings are rounded, and held within the stock's ages.",
            min = 0,
            max = 1,
            defaultValue = "0")
        double cv,
    @Parameter(
            doc = "Mean error as a share of the true age: -0.1 reads fish 10% too young.",
            min = -0.9,
            max = 1,
            defaultValue = "0")
        double bias,
    @Parameter(
            doc = "In place of those: a row for each true age, with the chance of each reading.",
            min = 0,
            max = 1)
        @Nullable List<ByAge> matrix) {

  public AgeingError {
    Keys.require(
        matrix == null || (cv == 0 && bias == 0),
        "matrix",
        "expected either a matrix, or cv and bias, not both");
  }

  /** By true age and age read, the chance of that reading. */
  public double[][] chances(Ages ages) {
    double[][] rows = new double[ages.count()][];
    if (matrix == null) {
      Arrays.setAll(rows, row -> normalReadings(ages.first() + row, ages));
      return rows;
    }
    Keys.require(
        matrix.size() == rows.length,
        "matrix",
        "expected " + rows.length + " rows, one for each age, found " + matrix.size());
    for (int row = 0; row < rows.length; row++) {
      double[] given = matrix.get(row).values(ages);
      double sum = Arrays.stream(given).sum();
      Keys.require(
          Math.abs(sum - 1) < 0.02,
          "matrix." + row,
          "expected chances that sum to 1, found " + sum);
      rows[row] = Arrays.stream(given).map(chance -> chance / sum).toArray();
    }
    return rows;
  }

  private double[] normalReadings(int age, Ages ages) {
    double[] row = new double[ages.count()];
    double below = 0;
    for (int i = 0; i < row.length; i++) {
      double edge = ages.first() + i + 0.5 - age * (1 + bias);
      double sd = cv * age;
      double upTo =
          i == row.length - 1
              ? 1
              : sd > 0 ? 0.5 * Erf.erfc(-edge / (sd * Math.sqrt(2))) : edge > 0 ? 1 : 0;
      row[i] = Math.max(0, upTo - below);
      below = upTo;
    }
    return row;
  }
}
