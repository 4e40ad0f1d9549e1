package org.yearclass.assessment.statespace.laplace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.yearclass.assessment.fitted.RandomEffects;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.PortableMath;

/**
 * The negative log likelihood of the parameters, with the states integrated out by Laplace's
 * approximation: f at the most likely states, plus half the log determinant of its Hessian there,
 * less (n / 2) log(2 pi). Each search for those states starts from the last.
 */
public final class Laplace implements RandomEffects {
  private static final double HALF_LOG_TWO_PI = 0.5 * PortableMath.log(2 * Math.PI);
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 30;
  private static final double LONGEST_STEP = 2;

  /**
   * The states are found to this share of their first step, within two bounds. What is left is
   * allowed for to first order.
   */
  private static final double SHARE_OF_MOVE = 1e-3;

  private static final double COARSEST = 1e-4;
  private static final double FINEST = 1e-9;

  /**
   * Where an SD is near 0, a tiny step still changes the Hessian much. So the gradient must be as
   * small as a usual curvature would make it, as far as rounding allows.
   */
  private static final double CURVATURE = 1e3;

  private static final double LEAST_GRADIENT = 1e-5;

  /** Under this, rounding hides what a step gains. */
  private static final double SURE_STEP = 1e-5;

  /** An old Hessian is kept while each step shrinks the gradient at least this much. */
  private static final double FAST = 0.25;

  /** In SDs. One that has swollen the SD of n residuals is under the root of n. */
  private static final double OUTLIER = 2.5;

  /** The median size of a standard normal error. */
  private static final double MEDIAN_OF_NORMAL = 0.6745;

  private final JointDensity density;
  private final double[] states;
  private final double[] lastMode;
  private final double[] trial;
  private final double[] gradient;
  private final double[] step;
  private final double[] shift;
  private final BandMatrix hessian;
  private final BandMatrix covariance;
  private double joint;
  private double logDeterminant = Double.NaN;
  private double value = Double.NaN;

  /** Follows live arrays of states and of parameters. */
  public Laplace(Terms terms, double[] states, double[] parameters) {
    this.states = states;
    density = new JointDensity(terms, parameters);
    lastMode = new double[states.length];
    trial = new double[states.length];
    gradient = new double[states.length];
    hessian = new BandMatrix(states.length, density.width());
    covariance = new BandMatrix(states.length, density.width());
    step = hessian.newVector();
    shift = hessian.newVector();
  }

  /**
   * Returns its value and fills its gradient; NaN, with the states left as they were, if they have
   * no mode.
   */
  public double evaluate(double[] byParameter) {
    System.arraycopy(states, 0, lastMode, 0, states.length);
    density.readParameters();
    if (!findMode()) {
      System.arraycopy(lastMode, 0, states, 0, states.length);
      logDeterminant = Double.NaN;
      return Double.NaN;
    }
    hessian.invertInto(covariance);
    density.determinantGradient(covariance, shift);
    value = joint + 0.5 * logDeterminant - states.length * HALF_LOG_TWO_PI;
    for (int i = 0; i < states.length; i++) {
      value -= (shift[i] + 0.5 * gradient[i]) * step[i];
      shift[i] = -shift[i] - gradient[i];
      states[i] -= step[i];
    }
    hessian.solve(shift);
    density.parameterGradient(shift, byParameter);
    return value;
  }

  /**
   * Newton's method, which goes on with an old factor of the Hessian while that serves. It ends
   * with a new one, and a last step still to take.
   */
  private boolean findMode() {
    joint = density.at(states, gradient);
    boolean renew = Double.isNaN(logDeterminant);
    double tolerance = Double.NaN;
    for (int round = 0; round < MOST_STEPS && Double.isFinite(joint); round++) {
      boolean exact = renew && factorise(true);
      if (renew && !exact && !factorise(false)) {
        return false;
      }
      System.arraycopy(gradient, 0, step, 0, states.length);
      hessian.solve(step);
      double size = largest(step);
      tolerance =
          round == 0 ? Math.max(FINEST, Math.min(COARSEST, SHARE_OF_MOVE * size)) : tolerance;
      double before = largest(gradient);
      double steepest = Math.max(LEAST_GRADIENT, CURVATURE * tolerance);
      if (renew && size <= tolerance && before <= steepest) {
        return exact;
      }
      double length = advance(size);
      if (length == 0 && renew) {
        return false;
      }
      double rate = largest(gradient) / before;
      renew =
          length < 1
              || !(rate < FAST)
              || (size * rate < 0.3 * tolerance && before * rate < steepest);
    }
    return false;
  }

  /**
   * Far from the mode the Hessian may be indefinite. Its part J' W J, with a little ridge, then
   * gives the step.
   */
  private boolean factorise(boolean exact) {
    density.hessian(hessian, exact);
    for (int i = 0; !exact && i < states.length; i++) {
      hessian.add(i, i, 1e-3);
    }
    logDeterminant = hessian.factorise();
    return Double.isFinite(logDeterminant);
  }

  /** Takes the step, or as much of it as lowers f, and returns that share. */
  private double advance(double size) {
    double length = Math.min(1, LONGEST_STEP / size);
    for (int attempt = 0; attempt < MOST_HALVINGS; attempt++) {
      for (int i = 0; i < states.length; i++) {
        trial[i] = states[i] - length * step[i];
      }
      double found = density.at(trial, gradient);
      if (found <= joint || (size < SURE_STEP && Double.isFinite(found))) {
        joint = found;
        System.arraycopy(trial, 0, states, 0, states.length);
        return length;
      }
      length /= 2;
    }
    density.at(states, gradient);
    return 0;
  }

  private double largest(double[] vector) {
    return Vectors.largest(vector, states.length);
  }

  /**
   * The sum r' W r of the squared residuals at the most likely states, which is about chi-squared.
   *
   * @param freedom the residuals less the states
   */
  public record Misfit(double squares, int freedom) {
    /** By how many SDs it has grown more than its further data would usually make it. */
    public double surpriseAfter(Misfit earlier) {
      int more = Math.max(1, freedom - earlier.freedom);
      return (squares - earlier.squares - more) / Math.sqrt(2.0 * more);
    }
  }

  /** That of the last evaluation; NaN if it failed. */
  public Misfit misfit() {
    int rows = density.residuals.length;
    double squares = Vectors.dot(density.residuals, density.weighted, rows);
    return new Misfit(Double.isNaN(logDeterminant) ? Double.NaN : squares, rows - states.length);
  }

  /**
   * The change in each parameter that would centre the residuals that it shifts, at the states as
   * they stand; NaN if it shifts none.
   */
  public IntToDoubleFunction centring() {
    density.readParameters();
    density.at(states, gradient);
    return density::centring;
  }

  /**
   * By the position of an SD, how many times as large a few outliers make it: the root mean square
   * of its residuals, over that which their median size implies. It is 1 without an outlier.
   */
  public IntToDoubleFunction swelling() {
    Map<Integer, DescriptiveStatistics> sizes = new HashMap<>();
    for (Terms.Block block : density.terms.blocks) {
      Errors errors = block.errors();
      for (int i = 0; i < errors.size(); i++) {
        sizes
            .computeIfAbsent(errors.logSigma(i), position -> new DescriptiveStatistics())
            .addValue(Math.abs(density.residuals[block.firstRow() + i]) * errors.inverseSigma(i));
      }
    }
    return position -> {
      DescriptiveStatistics own = sizes.get(position);
      return own == null || own.getMax() < OUTLIER
          ? 1
          : own.getQuadraticMean() * MEDIAN_OF_NORMAL / own.getPercentile(50);
    };
  }

  @Override
  public double[] states() {
    return states;
  }

  /** Has the next evaluation depend on the states and parameters alone, and on no earlier one. */
  public void forgetHessian() {
    logDeterminant = Double.NaN;
  }

  /**
   * Moves the states after a small change in the parameters, by one of Newton's steps with the
   * Hessian of the last evaluation.
   */
  public void follow() {
    density.readParameters();
    density.at(states, gradient);
    System.arraycopy(gradient, 0, step, 0, states.length);
    hessian.solve(step);
    Vectors.addScaled(-1, step, states, states.length);
  }

  @Override
  public void multiplyByCovariance(double[] vector) {
    double[] padded = Arrays.copyOf(vector, step.length);
    hessian.solve(padded);
    System.arraycopy(padded, 0, vector, 0, vector.length);
  }

  /**
   * The last value by the source of its terms, and under one more name what the integration adds.
   */
  public Map<String, Double> components(String integration) {
    Map<String, Double> components = new LinkedHashMap<>();
    double rest = value;
    for (Terms.Block block : density.terms.blocks) {
      double own = block.errors().constant();
      for (int row = block.firstRow(); row < block.firstRow() + block.errors().size(); row++) {
        own += 0.5 * density.residuals[row] * density.weighted[row];
      }
      components.merge(density.terms.labels.get(block.firstRow()).source(), own, Double::sum);
      rest -= own;
    }
    components.put(integration, rest);
    return components;
  }

  /** The residuals at the last evaluation, given the states in a year. */
  public List<Residual> residuals(int statesInYear) {
    return new IndependentResiduals(density, hessian, states, statesInYear).list();
  }
}
