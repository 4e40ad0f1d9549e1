package org.yearclass.assessment.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The inverse of the objective's curvature: measured by differences of the gradient, improved by
 * BFGS updates, and grown as the model gains parameters. Products run along rows, as sums of scaled
 * rows, because vector instructions cannot reorder the sum in a dot product.
 */
public final class InverseHessian {
  /** The least curvature assumed when searching: that of a prior with an SD of 5 on a log. */
  static final double LEAST_CURVATURE = 0.04;

  /** A pivot below this share of its diagonal entry is lost in the error of the differences. */
  private static final double SINGULAR = 1e-8;

  private static final double SEARCH_STEP = 1e-6;
  static final double EXACT_STEP = 1e-4;

  private double[][] rows = {};
  private double[] above = {};
  private double[] below = {};
  private double[] diagonal = {};
  private final double[][] waiting = new double[4][0];
  private final double[] ofRow = new double[4];
  private int waitingCount;
  private int size;

  /** Makes room for a number of parameters, and keeps what is known. */
  public void reserve(int capacity) {
    if (capacity > rows.length) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, capacity);
      for (int i = 0; i < capacity; i++) {
        rows[i] = i < old ? Arrays.copyOf(rows[i], capacity) : new double[capacity];
      }
      above = new double[capacity];
      below = new double[capacity];
      diagonal = new double[capacity];
      Arrays.setAll(waiting, k -> new double[capacity]);
    }
  }

  int size() {
    return size;
  }

  /** Forgets everything. */
  public void clear() {
    size = 0;
  }

  /** Starts from one curvature for all parameters, with no correlation. */
  void assume(int count, double curvature) {
    size = count;
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], 0, size, 0);
      rows[i][i] = 1 / curvature;
    }
  }

  public void copyFrom(InverseHessian other) {
    reserve(other.size);
    size = other.size;
    for (int i = 0; i < size; i++) {
      System.arraycopy(other.rows[i], 0, rows[i], 0, size);
    }
  }

  /** A new one of the parameters at some positions alone. */
  public InverseHessian among(int[] kept) {
    InverseHessian part = new InverseHessian();
    part.reserve(kept.length);
    part.size = kept.length;
    for (int i = 0; i < kept.length; i++) {
      double[] row = rows[kept[i]];
      Arrays.setAll(part.rows[i], j -> row[kept[j]]);
    }
    return part;
  }

  /**
   * Takes in the objective's new parameters, at the cost of one gradient each. What is known is
   * read as the covariance of the old parameters, and the new rows of the Hessian give the
   * regression of the new ones on them. From size 0 this is a full inversion. Pivots are kept
   * positive.
   */
  void extend(ObjectiveSurface objective, double[] point, double[] gradient) {
    int from = size;
    int to = objective.size();
    for (int k = from; k < to; k++) {
      objective.move(k, point[k] + SEARCH_STEP);
      boolean finite = !Double.isNaN(objective.evaluate(above));
      objective.move(k, point[k]);
      for (int j = 0; j <= k; j++) {
        rows[k][j] = finite ? (above[j] - gradient[j]) / SEARCH_STEP : 0;
      }
      diagonal[k] = Math.max(LEAST_CURVATURE, Math.abs(rows[k][k]));
    }
    for (int k = to - 1; k >= from; k--) {
      // After Gill and Murray: no elimination may take more from a diagonal entry than it began
      // with.
      double pivot = Math.max(LEAST_CURVATURE, Math.abs(rows[k][k]));
      for (int i = from; i < k; i++) {
        pivot = Math.max(pivot, rows[k][i] * rows[k][i] / diagonal[i]);
      }
      eliminate(k, from, pivot);
    }
    invert(to);
  }

  /**
   * What a measurement found, by position.
   *
   * @param flat those whose curvature, given the later ones, is lost in rounding
   * @param downhill those along which the objective curves down, so that this is no minimum
   */
  public record Defects(List<Integer> flat, List<Integer> downhill) {}

  /**
   * Inverts the Hessian from central differences. A flat parameter gets the curvature of a wide
   * prior, which leaves the variance of all that does not depend on it as it is.
   */
  public Defects measure(ObjectiveSurface objective, double[] point) {
    int count = objective.size();
    for (int k = 0; k < count; k++) {
      objective.move(k, point[k] + EXACT_STEP);
      objective.evaluate(above);
      objective.move(k, point[k] - EXACT_STEP);
      objective.evaluate(below);
      objective.move(k, point[k]);
      for (int j = 0; j <= k; j++) {
        rows[k][j] = (above[j] - below[j]) / (2 * EXACT_STEP);
      }
      diagonal[k] = Math.abs(rows[k][k]);
    }
    Defects defects = new Defects(new ArrayList<>(), new ArrayList<>());
    for (int k = count - 1; k >= 0; k--) {
      double pivot = rows[k][k];
      if (!(pivot > -0.5 * LEAST_CURVATURE)) {
        defects.downhill().add(k);
        pivot = Double.POSITIVE_INFINITY;
      } else if (pivot <= SINGULAR * diagonal[k]) {
        defects.flat().add(k);
        pivot += LEAST_CURVATURE;
      }
      eliminate(k, 0, pivot);
    }
    size = 0;
    invert(count);
    return defects;
  }

  /** Removes parameter k from the rows of the Hessian before it, back to a position. */
  private void eliminate(int k, int from, double pivot) {
    rows[k][k] = pivot;
    for (int i = from; i < k; i++) {
      Vectors.addScaled(-rows[k][i] / pivot, rows[k], rows[i], i + 1);
    }
  }

  /** Turns each eliminated row into a row of the inverse. */
  private void invert(int to) {
    while (size < to) {
      double[] row = rows[size];
      double pivot = row[size];
      for (int j = 0; j < size; j++) {
        above[j] = -row[j] / pivot;
      }
      multiply(above, row);
      row[size] = 1 / pivot + Vectors.dot(above, row, size);
      for (int j = 0; j < size; j++) {
        rows[j][size] = row[j];
      }
      size++;
    }
  }

  /** out = this x vector. */
  public void multiply(double[] vector, double[] out) {
    Arrays.fill(out, 0, size, 0);
    int row = 0;
    for (; row + 4 <= size; row += 4) {
      Vectors.addFourRows(vector, rows, row, out, size);
    }
    for (; row < size; row++) {
      Vectors.addScaled(vector[row], rows[row], out, size);
    }
    if (waitingCount > 0) {
      Vectors.addSymmetricProduct(waiting[0], waiting[1], vector, out, size);
    }
  }

  /** That of a function with some gradient. */
  public double variance(double[] gradient) {
    multiply(gradient, above);
    return Vectors.dot(gradient, above, size);
  }

  /** That of one parameter. */
  public double variance(int position) {
    return rows[position][position];
  }

  /** Adds what waits to the rows. Only {@link #multiply} may be used before that. */
  void settle() {
    for (int i = 0; waitingCount > 0 && i < size; i++) {
      for (int k = 0; k < waiting.length; k++) {
        ofRow[k] = k < waitingCount ? waiting[k ^ 1][i] : 0;
      }
      Vectors.addFourRows(ofRow, waiting, 0, rows[i], size);
    }
    waitingCount = 0;
  }

  /** Adds a b' + b a'. It may wait for the next, since two take only one pass over the rows. */
  void addSymmetric(double[] a, double[] b) {
    System.arraycopy(a, 0, waiting[waitingCount++], 0, size);
    System.arraycopy(b, 0, waiting[waitingCount++], 0, size);
    if (waitingCount == waiting.length) {
      settle();
    }
  }
}
