package org.yearclass.assessment.fitted;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yearclass.assessment.optimiser.InverseHessian;
import org.yearclass.assessment.optimiser.ObjectiveSurface;
import org.yearclass.assessment.optimiser.Vectors;

/**
 * The covariance of anything that a fitted model implies, by the delta method: D H^-1 D' for the
 * parameters, where D lets the states follow them, plus G S G' for the states, whose covariance is
 * S.
 */
public final class Uncertainty<M extends FittedStock> {
  private static final double STEP = 1e-5;

  private final M model;
  private final ObjectiveSurface objective;
  private final RandomEffects effects;
  private final double[] optimum;
  private final double[] gradient;
  private final InverseHessian inverse = new InverseHessian();
  private final List<String> flatParameters;
  private final List<String> downhillParameters;

  /** Measures the Hessian where a model stands. */
  public Uncertainty(M model, ObjectiveSurface objective, RandomEffects effects) {
    this.model = model;
    this.objective = objective;
    this.effects = effects;
    optimum = new double[objective.size()];
    gradient = new double[optimum.length];
    objective.read(optimum);
    inverse.reserve(optimum.length);
    InverseHessian.Defects defects = inverse.measure(objective, optimum);
    flatParameters = defects.flat().stream().map(objective::name).toList();
    downhillParameters = defects.downhill().stream().map(objective::name).toList();
    objective.evaluate(gradient);
  }

  /** Whether the Hessian is positive definite. */
  public boolean isPositiveDefinite() {
    return flatParameters.isEmpty() && isKnown();
  }

  /** Whether the model stands at a minimum, even a flat one. If not, every variance is NaN. */
  public boolean isKnown() {
    return downhillParameters.isEmpty();
  }

  /** The parameters that can change, alone or with others, at no cost to the objective. */
  public List<String> flatParameters() {
    return flatParameters;
  }

  /** Those along which the objective curves down. */
  public List<String> downhillParameters() {
    return downhillParameters;
  }

  /** The joint covariance of quantities that a function reads from the evaluated model. */
  public double[][] covariance(Function<? super M, double[]> quantities) {
    double[][] jacobian = jacobian(quantities);
    double[][] covariance = new double[jacobian.length][jacobian.length];
    for (int i = 0; i < jacobian.length; i++) {
      double[] product = timesCovariance(jacobian[i]);
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = entry(jacobian[j], product);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  /** The standard errors of such quantities. */
  public double[] standardErrors(Function<? super M, double[]> quantities) {
    return Stream.of(jacobian(quantities))
        .mapToDouble(row -> Math.sqrt(entry(row, timesCovariance(row))))
        .toArray();
  }

  private double[] timesCovariance(double[] row) {
    double[] product = new double[row.length];
    inverse.multiply(row, product);
    double[] ofStates = Arrays.copyOfRange(row, optimum.length, row.length);
    effects.multiplyByCovariance(ofStates);
    System.arraycopy(ofStates, 0, product, optimum.length, ofStates.length);
    return product;
  }

  private double entry(double[] row, double[] product) {
    return isKnown() ? Vectors.dot(row, product, product.length) : Double.NaN;
  }

  /** By quantity, its derivatives by the parameters and then by the states. */
  private double[][] jacobian(Function<? super M, double[]> quantities) {
    double[] states = effects.states();
    double[][] jacobian =
        new double[quantities.apply(model).length][optimum.length + states.length];
    for (int k = 0; k < optimum.length; k++) {
      int own = k;
      differentiate(
          jacobian,
          k,
          step -> {
            objective.move(own, optimum[own] + step);
            objective.evaluate(gradient);
            return quantities.apply(model).clone();
          });
      objective.move(k, optimum[k]);
    }
    objective.evaluate(gradient);
    for (int k = 0; k < states.length; k++) {
      int own = k;
      double mode = states[k];
      differentiate(
          jacobian,
          optimum.length + k,
          step -> {
            states[own] = mode + step;
            return quantities.apply(model).clone();
          });
      states[k] = mode;
    }
    return jacobian;
  }

  private static void differentiate(
      double[][] jacobian, int column, DoubleFunction<double[]> afterStep) {
    double[] above = afterStep.apply(STEP);
    double[] below = afterStep.apply(-STEP);
    for (int i = 0; i < jacobian.length; i++) {
      // A constant may be infinite, as is the log of a zero.
      jacobian[i][column] = above[i] == below[i] ? 0 : (above[i] - below[i]) / (2 * STEP);
    }
  }
}
