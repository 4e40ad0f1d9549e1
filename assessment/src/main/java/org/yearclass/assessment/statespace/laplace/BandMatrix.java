package org.yearclass.assessment.statespace.laplace;

import java.util.Arrays;
import org.yearclass.core.PortableMath;

/**
 * A symmetric matrix that is zero beyond a distance from its diagonal. Its lower half is stored
 * column by column, with empty columns after the last so that no loop needs an edge case.
 */
final class BandMatrix {
  private final int size;
  private final int width;
  private final double[] cells;

  BandMatrix(int size, int width) {
    this.size = size;
    this.width = width;
    cells = new double[(size + width + 2) * (width + 1)];
  }

  /** Where an entry is stored in a matrix of a given half-width. */
  static int address(int row, int column, int width) {
    return Math.min(row, column) * width + Math.max(row, column);
  }

  double[] cells() {
    return cells;
  }

  double at(int row, int column) {
    return cells[address(row, column, width)];
  }

  void add(int row, int column, double value) {
    cells[address(row, column, width)] += value;
  }

  /**
   * Replaces the matrix with L D L': the columns of L below the diagonal, and 1 / D on it.
   *
   * @return the log of the determinant, or NaN if the matrix is not positive definite
   */
  double factorise() {
    double logDeterminant = 0;
    double product = 1;
    for (int column = 0; column < size; column++) {
      int top = column * (width + 1);
      double pivot = cells[top];
      if (!(pivot > 0)) {
        return Double.NaN;
      }
      product *= pivot;
      if (column % 8 == 7) {
        logDeterminant += PortableMath.log(product);
        product = 1;
      }
      double reciprocal = 1 / pivot;
      cells[top] = reciprocal;
      for (int j = 1; j <= width; j++) {
        double multiplier = cells[top + j] * reciprocal;
        int other = top + j * width;
        for (int i = j; i <= width; i++) {
          cells[other + i] -= multiplier * cells[top + i];
        }
        cells[top + j] = multiplier;
      }
    }
    return logDeterminant + PortableMath.log(product);
  }

  /** A vector with the room that {@link #solve} needs. */
  double[] newVector() {
    return new double[size + width + 2];
  }

  /** Replaces a vector with the inverse times it. The matrix must be factorised. */
  void solve(double[] vector) {
    for (int column = 0; column < size; column++) {
      int top = column * (width + 1);
      double value = vector[column];
      for (int i = 1; i <= width; i++) {
        vector[column + i] -= value * cells[top + i];
      }
      vector[column] = value * cells[top];
    }
    substituteBack(vector);
  }

  /** Turns standard normal draws into a draw whose covariance is the inverse. */
  void correlate(double[] draws) {
    for (int column = 0; column < size; column++) {
      draws[column] *= Math.sqrt(cells[column * (width + 1)]);
    }
    substituteBack(draws);
  }

  /** The farthest term comes first, so that the sum need not wait for the value before. */
  private void substituteBack(double[] vector) {
    for (int column = size - 1; column >= 0; column--) {
      int top = column * (width + 1);
      double sum = vector[column];
      for (int i = width; i >= 1; i--) {
        sum -= cells[top + i] * vector[column + i];
      }
      vector[column] = sum;
    }
  }

  /**
   * Writes the band of the inverse of this factorised matrix into another, by the recursion of
   * Takahashi, Fagan and Chen (1973).
   */
  void invertInto(BandMatrix inverse) {
    double[] out = inverse.cells;
    for (int column = size - 1; column >= 0; column--) {
      int top = column * (width + 1);
      Arrays.fill(out, top, top + width + 1, 0);
      double diagonal = cells[top];
      for (int j = 1; j <= width; j++) {
        int other = top + j * width;
        double multiplier = cells[top + j];
        double sum = out[top + j] - out[other + j] * multiplier;
        for (int i = j + 1; i <= width; i++) {
          sum -= out[other + i] * cells[top + i];
          out[top + i] -= out[other + i] * multiplier;
        }
        out[top + j] = sum;
        diagonal -= multiplier * sum;
      }
      out[top] = diagonal;
    }
  }
}
