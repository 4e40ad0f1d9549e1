package org.yearclass.assessment.statespace.laplace;

import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.PortableMath;

/**
 * Every pair of m errors has the same correlation rho. Their mean then has the eigenvalue 1 + (m -
 * 1) rho, and every contrast 1 - rho.
 *
 * @param parameter the position of the inverse hyperbolic tangent of rho
 */
public record EqualCorrelation(int parameter, int errors) implements Correlation {
  @Override
  public int reach() {
    return errors - 1;
  }

  @Override
  public double invert(double[] parameters, double[][] inverse) {
    double rho = Correlation.rho(parameters[parameter]);
    double ofMean = 1 + (errors - 1) * rho;
    for (int i = 0; i < errors; i++) {
      for (int j = 0; j <= i; j++) {
        inverse[i][j] = ((i == j ? 1 : 0) - rho / ofMean) / (1 - rho);
      }
    }
    return (errors - 1) * PortableMath.log(1 - rho) + PortableMath.log(ofMean);
  }

  @Override
  public void addGradient(double[] parameters, double[][] squares, int count, double[] gradient) {
    double rho = Correlation.rho(parameters[parameter]);
    double ofMean = 1 + (errors - 1) * rho;
    double trace = 0;
    double mean = 0;
    for (int i = 0; i < errors; i++) {
      trace += squares[i][i];
      mean += StatUtils.sum(squares[i]) / errors;
    }
    double ofContrasts = ((trace - mean) / (1 - rho) - count * (errors - 1.0)) / (1 - rho);
    gradient[parameter] +=
        0.5 * (1 - rho * rho) * (ofContrasts + (errors - 1) * (count - mean / ofMean) / ofMean);
  }
}
