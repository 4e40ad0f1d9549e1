package org.yearclass.assessment.statespace.laplace;

import java.util.Collections;
import org.yearclass.core.PortableMath;

/**
 * Each error depends only on the one before, with a correlation c, so that the inverse is
 * tridiagonal. The quadratic form is z(1)^2 plus the sum of (z(i + 1) - c z(i))^2 / (1 - c^2).
 */
public final class ChainCorrelation implements Correlation {
  private static final double LOG_HALF = PortableMath.log(0.5);

  private final int[][] links;
  private final boolean byDistance;
  private final double[] correlations;

  private ChainCorrelation(int[][] links, boolean byDistance) {
    this.links = links;
    this.byDistance = byDistance;
    correlations = new double[links.length];
  }

  /** Some errors in which every c is the hyperbolic tangent of one parameter. */
  public static ChainCorrelation even(int parameter, int errors) {
    return new ChainCorrelation(
        Collections.nCopies(errors - 1, new int[] {parameter}).toArray(new int[0][]), false);
  }

  /**
   * Errors in which c = 0.5^distance. Each link has the parameters whose exponentials sum to its
   * distance.
   */
  public static ChainCorrelation atDistances(int[][] links) {
    return new ChainCorrelation(links, true);
  }

  @Override
  public int reach() {
    return 1;
  }

  @Override
  public double invert(double[] parameters, double[][] inverse) {
    double logDeterminant = 0;
    inverse[0][0] = 1;
    for (int i = 0; i < links.length; i++) {
      double distance = 0;
      for (int gap : links[i]) {
        distance += PortableMath.exp(parameters[gap]);
      }
      double c =
          byDistance
              ? PortableMath.exp(LOG_HALF * distance)
              : Correlation.rho(parameters[links[i][0]]);
      double rest = (1 - c) * (1 + c);
      correlations[i] = c;
      inverse[i][i] += c * c / rest;
      inverse[i + 1][i] = -c / rest;
      inverse[i + 1][i + 1] = 1 / rest;
      logDeterminant += PortableMath.log(rest);
    }
    return logDeterminant;
  }

  @Override
  public void addGradient(double[] parameters, double[][] squares, int count, double[] gradient) {
    for (int i = 0; i < links.length; i++) {
      double c = correlations[i];
      double rest = (1 - c) * (1 + c);
      double step = squares[i + 1][i + 1] - 2 * c * squares[i + 1][i] + c * c * squares[i][i];
      double byC = (c * squares[i][i] - squares[i + 1][i] + c * (step / rest - count)) / rest;
      for (int parameter : links[i]) {
        gradient[parameter] +=
            byC * (byDistance ? LOG_HALF * c * PortableMath.exp(parameters[parameter]) : rest);
      }
    }
  }
}
