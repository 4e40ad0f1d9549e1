package org.yearclass.assessment.statespace.laplace;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;

/**
 * The normal distribution of one or more residuals, which many years may share. Its inverse
 * covariance lies in a table that all distributions share.
 */
public final class Errors {
  private static final double HALF_LOG_TWO_PI = 0.5 * PortableMath.log(2 * Math.PI);

  private final int[] logSigmas;
  private final double[] scales;
  private final @Nullable Correlation correlation;
  private final double[] inverseSigmas;
  private final double[][] square;

  /** Where its rows begin in the table; -1 until it is used. */
  int first = -1;

  /** The number of times that it is used. */
  int count;

  private double constant;

  /**
   * Each SD is a scale times the exponential of a parameter, or that scale alone where the
   * parameter is -1. A single error has no correlation.
   */
  public Errors(int[] logSigmas, double[] scales, @Nullable Correlation correlation) {
    this.logSigmas = logSigmas;
    this.scales = scales;
    this.correlation = correlation;
    inverseSigmas = new double[scales.length];
    square = new double[scales.length][scales.length];
  }

  /** One error by itself. */
  public static Errors single(int logSigma, double scale) {
    return new Errors(new int[] {logSigma}, new double[] {scale}, null);
  }

  int size() {
    return scales.length;
  }

  /** The position among the parameters of the log SD of a row; -1 for none. */
  int logSigma(int row) {
    return logSigmas[row];
  }

  /** One over the SD of a row, at the last update. */
  double inverseSigma(int row) {
    return inverseSigmas[row];
  }

  int reach() {
    return correlation == null ? 0 : correlation.reach();
  }

  /** The place in the table of an entry on or below the diagonal. */
  int entry(int row, int column) {
    return first + row * size() + column;
  }

  /** The log of the constant of its density, negated, at the last update. */
  double constant() {
    return constant;
  }

  void update(double[] parameters, double[] precision) {
    square[0][0] = 1;
    constant = correlation == null ? 0 : 0.5 * correlation.invert(parameters, square);
    for (int i = 0; i < size(); i++) {
      double logSigma =
          PortableMath.log(scales[i]) + (logSigmas[i] < 0 ? 0 : parameters[logSigmas[i]]);
      constant += logSigma + HALF_LOG_TWO_PI;
      inverseSigmas[i] = PortableMath.exp(-logSigma);
      for (int j = Math.max(0, i - reach()); j <= i; j++) {
        precision[entry(i, j)] = square[i][j] * inverseSigmas[i] * inverseSigmas[j];
      }
    }
  }

  /**
   * Adds the derivatives of (trace(V^-1 Q) + count log det V) / 2, given Q in a table like that of
   * V^-1.
   */
  void addGradient(double[] parameters, double[] precision, double[] squares, double[] gradient) {
    for (int i = 0; i < size(); i++) {
      double explained = 0;
      for (int j = 0; j < size(); j++) {
        int entry = entry(Math.max(i, j), Math.min(i, j));
        explained += precision[entry] * squares[entry];
        square[i][j] = squares[entry] * inverseSigmas[i] * inverseSigmas[j];
      }
      if (logSigmas[i] >= 0) {
        gradient[logSigmas[i]] += count - explained;
      }
    }
    if (correlation != null) {
      correlation.addGradient(parameters, square, count, gradient);
    }
  }
}
