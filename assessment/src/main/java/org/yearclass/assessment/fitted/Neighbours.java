package org.yearclass.assessment.fitted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.optimiser.ConjugateDirections;
import org.yearclass.assessment.optimiser.InverseHessian;
import org.yearclass.assessment.optimiser.ObjectiveSurface;
import org.yearclass.assessment.optimiser.Vectors;

/**
 * The variances of {@link Uncertainty}, for a few functions that are dear to work out. A model has
 * hundreds of parameters and states, but a forecast reads them through some dozens of values. So a
 * function is worked out at one neighbour of the optimum for each of those that is independent, and
 * the chain rule gives its whole gradient.
 *
 * <p>A vector here holds the parameters, and then the states less their most likely values. With B
 * their rough covariance, the values' gradients are combined into slopes j such that j' B k is 1
 * for k = j and 0 for any other. A neighbour lies along B j, and a function's gradient is the sum
 * of each j times the function's derivative in that direction.
 */
public final class Neighbours {
  private static final double NUDGE = 1e-5;

  /** The furthest that a coordinate moves. A shorter step would be lost in the search for Fmsy. */
  private static final double STEP = 1e-3;

  /** A value with under this share of its variance to itself needs no neighbour. */
  private static final double OWN_SHARE = 1e-4;

  private final Optimum optimum;
  private final ObjectiveSurface objective;
  private final InverseHessian rough;
  private final Place home;
  private final double[] parameters;
  private final double[] states;
  private final int size;
  private final ConjugateDirections conjugate;
  private final List<double[]> slopes = new ArrayList<>();
  private final List<double[]> directions = new ArrayList<>();

  /** Finds them. This and every method leave the model at its optimum, to the bit. */
  public Neighbours(Optimum optimum) {
    this.optimum = optimum;
    objective = optimum.objective();
    rough = optimum.roughInverse();
    home = new Place(optimum);
    parameters = home.point;
    states = optimum.effects().states();
    size = parameters.length + states.length;
    conjugate = new ConjugateDirections(objective, rough);
    home.goBack();
    for (double[] gradient : gradientsOfValues()) {
      add(gradient);
    }
    home.goBack();
  }

  private static final class Values implements DoubleConsumer {
    double[] list = new double[64];
    int count;

    Values of(Optimum optimum) {
      count = 0;
      optimum.describe(this);
      return this;
    }

    @Override
    public void accept(double value) {
      list = count < list.length ? list : Arrays.copyOf(list, 2 * count);
      list[count++] = value;
    }
  }

  private double[][] gradientsOfValues() {
    Values base = new Values();
    Values moved = new Values();
    optimum.follow();
    double[] centre = states.clone();
    double[][] gradients = new double[base.of(optimum).count][size];
    for (int k = 0; k < parameters.length; k++) {
      home.restoreStates();
      objective.move(k, parameters[k] + NUDGE);
      optimum.follow();
      differ(moved.of(optimum), base, gradients, k);
      objective.move(k, parameters[k]);
    }
    System.arraycopy(centre, 0, states, 0, centre.length);
    for (int k = 0; k < states.length; k++) {
      states[k] = centre[k] + NUDGE;
      differ(moved.of(optimum), base, gradients, parameters.length + k);
      states[k] = centre[k];
    }
    return gradients;
  }

  private static void differ(Values moved, Values base, double[][] gradients, int column) {
    for (int i = 0; i < gradients.length; i++) {
      double slope = (moved.list[i] - base.list[i]) / NUDGE;
      gradients[i][column] = Double.isFinite(slope) ? slope : 0;
    }
  }

  private void add(double[] gradient) {
    double shared = 0;
    for (int k = 0; k < slopes.size(); k++) {
      double along = Vectors.dot(gradient, directions.get(k), size);
      Vectors.addScaled(-along, slopes.get(k), gradient, size);
      shared += along * along;
    }
    double[] direction = new double[size];
    rough.multiply(gradient, direction);
    System.arraycopy(ofStates(gradient), 0, direction, parameters.length, states.length);
    double own = Vectors.dot(gradient, direction, size);
    if (own > OWN_SHARE * shared) {
      slopes.add(MathArrays.scale(1 / Math.sqrt(own), gradient));
      directions.add(MathArrays.scale(1 / Math.sqrt(own), direction));
    }
  }

  /** The states' covariance times their part of a vector. */
  private double[] ofStates(double[] vector) {
    double[] product = Arrays.copyOfRange(vector, parameters.length, size);
    optimum.effects().multiplyByCovariance(product);
    return product;
  }

  /** Their number, with the optimum itself as the first. */
  public int count() {
    return 1 + directions.size();
  }

  /** Moves the model to each in turn. */
  public void visit(IntConsumer visitor) {
    for (int neighbour = 0; neighbour < count(); neighbour++) {
      double[] direction = neighbour == 0 ? new double[size] : directions.get(neighbour - 1);
      double step = neighbour == 0 ? 0 : stepAlong(direction);
      for (int k = 0; k < parameters.length; k++) {
        objective.move(k, parameters[k] + step * direction[k]);
      }
      home.restoreStates();
      optimum.follow();
      for (int k = 0; k < states.length; k++) {
        states[k] += step * direction[parameters.length + k];
      }
      visitor.accept(neighbour);
    }
    home.goBack();
  }

  private double stepAlong(double[] direction) {
    return STEP / Vectors.largest(direction, size);
  }

  /**
   * The variance of a function, given its values at them; NaN if the fit is not at a minimum.
   *
   * @param rest what it has from other sources, which is added
   */
  public double variance(double[] values, double rest) {
    double[] gradient = new double[size];
    for (int k = 0; k < slopes.size(); k++) {
      double derivative = (values[k + 1] - values[0]) / stepAlong(directions.get(k));
      Vectors.addScaled(derivative, slopes.get(k), gradient, size);
    }
    if (!Double.isFinite(Vectors.dot(gradient, gradient, size))) {
      return Double.NaN;
    }
    double[] byStates = Arrays.copyOfRange(gradient, parameters.length, size);
    double given = Vectors.dot(byStates, ofStates(gradient), states.length);
    double variance = conjugate.variance(gradient, rest + given);
    home.goBack();
    return variance;
  }
}
