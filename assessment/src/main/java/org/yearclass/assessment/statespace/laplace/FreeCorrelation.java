package org.yearclass.assessment.statespace.laplace;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.PortableMath;

/**
 * R = M M', where each row of M is that of a unit lower triangular matrix of parameters, scaled to
 * a length of 1.
 */
public final class FreeCorrelation implements Correlation {
  private final int[][] rows;
  private final double[][] directions;
  private final double[] lengths;
  private RealMatrix precision;

  /** Takes, for each error that is present, the parameters of its row before the diagonal. */
  public FreeCorrelation(int[][] rows) {
    this.rows = rows;
    directions = new double[rows.length][rows[rows.length - 1].length + 1];
    lengths = new double[rows.length];
    precision = MatrixUtils.createRealIdentityMatrix(rows.length);
  }

  @Override
  public int reach() {
    return rows.length - 1;
  }

  @Override
  public double invert(double[] parameters, double[][] inverse) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = directions[i];
      for (int j = 0; j <= rows[i].length; j++) {
        row[j] = j < rows[i].length ? parameters[rows[i][j]] : 1;
      }
      lengths[i] = Math.sqrt(Vectors.dot(row, row, row.length));
      MathArrays.scaleInPlace(1 / lengths[i], row);
    }
    RealMatrix root = MatrixUtils.createRealMatrix(directions);
    try {
      CholeskyDecomposition factor =
          new CholeskyDecomposition(root.multiply(root.transpose()), 1, 0);
      precision = factor.getSolver().getInverse();
      Arrays.setAll(inverse, precision::getRow);
      return PortableMath.log(factor.getDeterminant());
    } catch (NonPositiveDefiniteMatrixException e) {
      return Double.NaN;
    }
  }

  /** The derivative by M is (count P - P Q P) M, with P the inverse of R. */
  @Override
  public void addGradient(double[] parameters, double[][] squares, int count, double[] gradient) {
    RealMatrix byDirections =
        precision
            .scalarMultiply(count)
            .subtract(precision.multiply(MatrixUtils.createRealMatrix(squares)).multiply(precision))
            .multiply(MatrixUtils.createRealMatrix(directions));
    for (int i = 0; i < rows.length; i++) {
      double[] row = byDirections.getRow(i);
      double along = Vectors.dot(row, directions[i], row.length);
      for (int j = 0; j < rows[i].length; j++) {
        gradient[rows[i][j]] += (row[j] - along * directions[i][j]) / lengths[i];
      }
    }
  }
}
