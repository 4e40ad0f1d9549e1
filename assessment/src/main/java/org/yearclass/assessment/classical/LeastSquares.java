package org.yearclass.assessment.classical;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.numerics.Sums;

/** A least-squares fit, linear or not, with t limits for its coefficients and their functions. */
public final class LeastSquares {
  private static final int MOST_EVALUATIONS = 2000;

  private final double[] observed;
  private final double[] coefficients;
  private final double[] residuals;
  private final double residualVariance;
  private final RealMatrix covariance;

  private LeastSquares(
      double[] observed,
      double[] coefficients,
      double[] fitted,
      RealMatrix inverse,
      double[] root) {
    this.observed = observed;
    this.coefficients = coefficients;
    residuals = new ArrayRealVector(observed).subtract(new ArrayRealVector(fitted)).toArray();
    RealVector weighted = new ArrayRealVector(residuals).ebeMultiply(new ArrayRealVector(root));
    int freedom = observed.length - coefficients.length;
    residualVariance = freedom > 0 ? weighted.dotProduct(weighted) / freedom : Double.NaN;
    covariance = inverse.multiply(inverse.transpose()).scalarMultiply(residualVariance);
  }

  /** y = b0 + b1 x1 + b2 x2 + ... */
  public static LeastSquares linear(double[] y, double[]... predictors) {
    return weighted(y, ones(y.length), predictors);
  }

  /** As {@link #linear}, minimising the weighted sum of squares. */
  public static LeastSquares weighted(double[] y, double[] weights, double[]... predictors) {
    requirePoints(y.length, predictors.length + 1);
    RealMatrix design = MatrixUtils.createRealMatrix(y.length, predictors.length + 1);
    design.setColumn(0, ones(y.length));
    for (int column = 0; column < predictors.length; column++) {
      design.setColumn(column + 1, predictors[column]);
    }
    double[] root = DoubleStream.of(weights).map(Math::sqrt).toArray();
    DiagonalMatrix weighting = new DiagonalMatrix(root);
    RealMatrix inverse = pseudoInverse(weighting.multiply(design));
    double[] coefficients = inverse.operate(weighting.operate(y));
    return new LeastSquares(y, coefficients, design.operate(coefficients), inverse, root);
  }

  /**
   * Fits a curve by Levenberg-Marquardt.
   *
   * @param curve the fitted values for given parameters, which should be of order 1 or larger
   */
  public static LeastSquares curve(double[] y, UnaryOperator<double[]> curve, double... start) {
    requirePoints(y.length, start.length);
    try {
      double[] best =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(1e-14)
              .optimize(
                  new LeastSquaresBuilder()
                      .model(curve::apply, at -> jacobian(curve, at).getData())
                      .target(y)
                      .start(start)
                      .maxEvaluations(MOST_EVALUATIONS)
                      .maxIterations(MOST_EVALUATIONS)
                      .build())
              .getPoint()
              .toArray();
      return at(y, curve, best);
    } catch (MathIllegalStateException e) {
      throw new NoEstimateException("the fit does not converge: the data do not follow this curve");
    }
  }

  /** The errors of a curve whose least-squares parameters have been found already. */
  static LeastSquares at(double[] y, UnaryOperator<double[]> curve, double[] best) {
    RealMatrix inverse = pseudoInverse(jacobian(curve, best));
    return new LeastSquares(y, best, curve.apply(best), inverse, ones(y.length));
  }

  /** A function of a curve's parameters, by the delta method with a numerical gradient. */
  Measure function(ToDoubleFunction<double[]> quantity) {
    return function(
        quantity.applyAsDouble(coefficients),
        jacobian(at -> new double[] {quantity.applyAsDouble(at)}, coefficients).getRow(0));
  }

  /** By central differences; one column for each parameter. */
  private static RealMatrix jacobian(UnaryOperator<double[]> curve, double[] at) {
    double[][] slopes = new double[at.length][];
    for (int parameter = 0; parameter < at.length; parameter++) {
      double step = 1e-6 * Math.max(1, Math.abs(at[parameter]));
      double[] moved = at.clone();
      moved[parameter] = at[parameter] + step;
      RealVector above = new ArrayRealVector(curve.apply(moved));
      moved[parameter] = at[parameter] - step;
      RealVector below = new ArrayRealVector(curve.apply(moved));
      slopes[parameter] = above.subtract(below).mapDivide(2 * step).toArray();
    }
    return MatrixUtils.createRealMatrix(slopes).transpose();
  }

  /** Columns are scaled to length 1 first, so that the test of rank does not depend on units. */
  private static RealMatrix pseudoInverse(RealMatrix design) {
    double[] scale = new double[design.getColumnDimension()];
    Arrays.setAll(scale, column -> 1 / design.getColumnVector(column).getNorm());
    DiagonalMatrix scaling = new DiagonalMatrix(scale);
    RealMatrix scaled = design.multiply(scaling);
    if (!Double.isFinite(scaled.getFrobeniusNorm())
        || !new QRDecomposition(scaled, 1e-8).getSolver().isNonSingular()) {
      throw new NoEstimateException(
          "the data cannot tell the coefficients apart: a predictor is constant, or repeats another");
    }
    // (X'X)^-1 X' = R^-1 R^-T X', which never forms a matrix of rows by rows.
    int last = scale.length - 1;
    RealMatrix triangle = new QRDecomposition(scaled).getR().getSubMatrix(0, last, 0, last);
    DecompositionSolver solver = new QRDecomposition(triangle).getSolver();
    RealMatrix inverse = solver.getInverse();
    return scaling.multiply(inverse.multiply(scaled.multiply(inverse).transpose()));
  }

  private static void requirePoints(int points, int coefficients) {
    if (points < coefficients) {
      throw new NoEstimateException(
          "the fit needs at least " + coefficients + " usable rows, and has " + points);
    }
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The natural logarithm of each value. */
  public static double[] logs(double[] values) {
    return DoubleStream.of(values).map(StrictMath::log).toArray();
  }

  /** A coefficient; in a linear fit the intercept is number 0. */
  public Measure coefficient(int index) {
    double[] gradient = new double[coefficients.length];
    gradient[index] = 1;
    return combination(gradient);
  }

  /** The sum of the coefficients times the given weights, such as a point on the fitted line. */
  public Measure combination(double... weights) {
    return function(Sums.ofProducts(weights, coefficients), weights);
  }

  /** A function of the coefficients with the given value and gradient, by the delta method. */
  public Measure function(double value, double... gradient) {
    return withVariance(value, variance(gradient));
  }

  /**
   * A weighted sum of new observations about the fit: its error has their scatter too.
   *
   * @param weights as for {@link #combination}
   * @param squaredWeights the sum of the squared weights of the new observations
   */
  public Measure prediction(double[] weights, double squaredWeights) {
    return withVariance(
        combination(weights).value(), variance(weights) + squaredWeights * residualVariance);
  }

  private double variance(double[] gradient) {
    RealVector direction = new ArrayRealVector(gradient);
    return direction.dotProduct(covariance.operate(direction));
  }

  private Measure withVariance(double value, double variance) {
    return Measure.student(
        value, Math.sqrt(Math.max(0, variance)), observed.length - coefficients.length);
  }

  /** Observed minus fitted. */
  public double[] residuals() {
    return residuals.clone();
  }

  /** The SD about the fit, on its degrees of freedom; NaN if it has none. */
  public double residualSd() {
    return Math.sqrt(residualVariance);
  }

  /** The unweighted share of the variance that the fit explains. */
  public double explained() {
    return 1 - StatUtils.sumSq(residuals) / (StatUtils.populationVariance(observed) * points());
  }

  /** The number of observations. */
  public int points() {
    return observed.length;
  }
}
