package org.yearclass.assessment.catchatage.fit;

import java.util.List;
import java.util.function.Function;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Vectors;

/** The covariance of anything that a fitted model implies, by the delta method: J H^-1 J'. */
public final class Uncertainty {
  private static final double STEP = 1e-5;

  private final Model model;
  private final Objective objective;
  private final double[] optimum;
  private final InverseHessian inverse = new InverseHessian();
  private final List<String> flatParameters;

  /** Measures the Hessian where a fitter stands. */
  public Uncertainty(Fitter fitter) {
    model = fitter.model();
    objective = fitter.objective();
    optimum = fitter.point();
    inverse.reserve(optimum.length);
    flatParameters =
        inverse.measure(objective, optimum).stream()
            .map(i -> model.parameters().name(objective.slot(i)))
            .toList();
    model.evaluate();
  }

  /** Whether the Hessian is positive definite. If it is not, every variance is NaN. */
  public boolean isPositiveDefinite() {
    return flatParameters.isEmpty();
  }

  /** The parameters at which the Hessian's factorisation met a curvature that is not positive. */
  public List<String> flatParameters() {
    return flatParameters;
  }

  /** The joint covariance of quantities that a function reads from the evaluated model. */
  public double[][] covariance(Function<Model, double[]> quantities) {
    double[][] jacobian = jacobian(quantities);
    double[][] covariance = new double[jacobian.length][jacobian.length];
    double[] product = new double[optimum.length];
    for (int i = 0; i < jacobian.length; i++) {
      inverse.multiply(jacobian[i], product);
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = entry(jacobian[j], product);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  /** The standard errors of such quantities. */
  public double[] standardErrors(Function<Model, double[]> quantities) {
    double[][] jacobian = jacobian(quantities);
    double[] errors = new double[jacobian.length];
    double[] product = new double[optimum.length];
    for (int i = 0; i < errors.length; i++) {
      inverse.multiply(jacobian[i], product);
      errors[i] = Math.sqrt(entry(jacobian[i], product));
    }
    return errors;
  }

  private double entry(double[] row, double[] product) {
    return isPositiveDefinite() ? Vectors.dot(row, product, product.length) : Double.NaN;
  }

  private double[][] jacobian(Function<Model, double[]> quantities) {
    double[][] jacobian = new double[quantities.apply(model).length][optimum.length];
    for (int k = 0; k < optimum.length; k++) {
      double[] above = read(quantities, k, STEP);
      double[] below = read(quantities, k, -STEP);
      objective.move(k, optimum[k]);
      for (int i = 0; i < jacobian.length; i++) {
        // A constant may be infinite, as is the log of a zero.
        jacobian[i][k] = above[i] == below[i] ? 0 : (above[i] - below[i]) / (2 * STEP);
      }
    }
    model.evaluate();
    return jacobian;
  }

  private double[] read(Function<Model, double[]> quantities, int k, double step) {
    objective.move(k, optimum[k] + step);
    model.evaluate();
    return quantities.apply(model).clone();
  }
}
