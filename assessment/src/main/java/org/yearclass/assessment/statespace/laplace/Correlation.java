package org.yearclass.assessment.statespace.laplace;

import org.yearclass.core.PortableMath;

/**
 * The covariance R of some errors, once each is divided by its own scale, as a function of the
 * parameters.
 */
public interface Correlation {
  /** The distance from the diagonal beyond which the inverse of R is zero. */
  int reach();

  /**
   * Fills the lower half of that inverse within its reach, and returns log det R; NaN if R is not
   * positive definite.
   */
  double invert(double[] parameters, double[][] inverse);

  /**
   * Adds the derivatives of (trace(R^-1 Q) + count log det R) / 2, at the parameters last inverted.
   * Q is symmetric, and known within the reach.
   */
  void addGradient(double[] parameters, double[][] squares, int count, double[] gradient);

  /** The value of rho for a parameter that is its inverse hyperbolic tangent. */
  static double rho(double parameter) {
    return 1 - 2 / (PortableMath.exp(2 * parameter) + 1);
  }
}
