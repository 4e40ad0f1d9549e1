package org.yearclass.assessment.statespace.laplace;

import java.util.Arrays;
import org.yearclass.assessment.optimiser.Vectors;

/**
 * The part -G(h) of one residual, where h is the log of a sum over ages, or of the ratio of two.
 * Its gradient is -G' h', and its Hessian -(G' h'' + G'' h' h'^T). Vectors run over the residual's
 * slots.
 */
final class SummedPrediction {
  final int row;

  private final int firstSlot;
  private final int[] states;
  private final int target;
  private final SumOfAges[] sums;
  private final Link link;
  private final double[] gradient;
  private final double[] vector;
  private final double[] sum;
  private final double[] scratch;
  private final double[][] square;

  /** trace(S h'') and h'^T S h', with S the covariance of the states. */
  private double trace;

  private double variance;

  /**
   * Takes the states of its slots, that which the residual adds or -1, and a numerator with any
   * denominator.
   */
  SummedPrediction(int row, int firstSlot, int[] states, int target, SumOfAges[] sums, Link link) {
    this.row = row;
    this.firstSlot = firstSlot;
    this.states = states;
    this.target = target;
    this.sums = sums;
    this.link = link;
    gradient = new double[states.length];
    vector = new double[states.length];
    sum = new double[states.length];
    scratch = new double[states.length];
    square = new double[states.length][];
    Arrays.setAll(square, i -> new double[states.length]);
  }

  private static double sign(int part) {
    return part == 0 ? 1 : -1;
  }

  /** Returns G, and writes the residual's slopes. */
  double update(Cells cells, double[] values, double[] parameters, double[] slopes) {
    Arrays.fill(gradient, 0);
    double h = 0;
    for (int part = 0; part < sums.length; part++) {
      h += sums[part].update(cells, values, sign(part), gradient);
    }
    double value = link.at(h, parameters);
    for (int i = 0; i < states.length; i++) {
      slopes[firstSlot + i] = (states[i] == target ? 1 : 0) - link.byLog[1] * gradient[i];
    }
    return value;
  }

  /** Adds a multiple of the residual's Hessian. */
  void addHessian(double factor, BandMatrix hessian) {
    for (int i = 0; i < states.length; i++) {
      for (int j = 0; j < states.length; j++) {
        square[i][j] = link.byLog[2] * gradient[i] * gradient[j];
      }
    }
    for (int part = 0; part < sums.length; part++) {
      sums[part].addHessian(sign(part) * link.byLog[1], square);
    }
    for (int i = 0; i < states.length; i++) {
      for (int j = 0; j <= i; j++) {
        hessian.add(states[i], states[j], -factor * square[i][j]);
      }
    }
  }

  /**
   * Returns t = trace(S r''), and adds r'' pull + (weighted / 2) t' to the gradient of half the log
   * determinant.
   *
   * @param weighted this row of the precision times the residuals
   */
  double addCurvature(BandMatrix covariance, double[] pull, double weighted, double[] byState) {
    double[] g = link.byLog;
    int count = states.length;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        square[i][j] = covariance.at(states[i], states[j]);
      }
    }
    variance = 0;
    double along = 0;
    for (int i = 0; i < count; i++) {
      double moved = Vectors.dot(square[i], gradient, count);
      variance += gradient[i] * moved;
      along += gradient[i] * pull[firstSlot + i];
      vector[i] = g[1] * pull[firstSlot + i] + weighted * g[2] * moved;
    }
    Arrays.fill(sum, 0);
    trace = 0;
    for (int part = 0; part < sums.length; part++) {
      trace +=
          sign(part) * sums[part].trace(square, 0.5 * weighted * g[1] * sign(part), sum, scratch);
      sums[part].addHessianTimes(sign(part), vector, sum);
    }
    double ofGradient = g[2] * along + 0.5 * weighted * (g[2] * trace + g[3] * variance);
    for (int i = 0; i < count; i++) {
      byState[states[i]] -= sum[i] + ofGradient * gradient[i];
    }
    return -(g[1] * trace + g[2] * variance);
  }

  /**
   * Adds the derivative by the link's parameter, which changes the residual, its slopes and its
   * Hessian.
   *
   * @param byResidual the derivative of the objective by this residual
   * @param shift how far the log determinant would move the states
   */
  void addGradient(
      double byResidual, double weighted, double[] pull, double[] shift, double[] byParameter) {
    if (link.parameter >= 0) {
      double along = 0;
      for (int i = 0; i < states.length; i++) {
        along += gradient[i] * (pull[firstSlot + i] + weighted * shift[states[i]]);
      }
      double[] c = link.byParameter;
      byParameter[link.parameter] -=
          c[0] * byResidual + c[1] * along + 0.5 * weighted * (c[1] * trace + c[2] * variance);
    }
  }
}
