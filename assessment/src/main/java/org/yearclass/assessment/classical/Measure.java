package org.yearclass.assessment.classical;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate with its standard error and 95% limits, which are NaN where a method has none. */
public record Measure(double value, double standardError, double lower, double upper) {
  private static final double TAIL = 0.025;
  private static final double NORMAL_QUANTILE = 1.959963984540054;
  private static final double QUANTILE_ACCURACY = 1e-12;

  /** A value with no statement of its precision. */
  public static Measure point(double value) {
    return new Measure(value, Double.NaN, Double.NaN, Double.NaN);
  }

  /** With normal limits. */
  public static Measure normal(double value, double standardError) {
    return symmetric(value, standardError, NORMAL_QUANTILE);
  }

  /** With Student's t limits; a bare point if no degrees of freedom are left. */
  public static Measure student(double value, double standardError, double degreesOfFreedom) {
    if (!(degreesOfFreedom > 0)) {
      return point(value);
    }
    TDistribution t = new TDistribution(null, degreesOfFreedom, QUANTILE_ACCURACY);
    return symmetric(value, standardError, t.inverseCumulativeProbability(1 - TAIL));
  }

  private static Measure symmetric(double value, double standardError, double quantile) {
    double margin = quantile * standardError;
    return new Measure(value, standardError, value - margin, value + margin);
  }

  /** A count with the exact (Garwood) limits of its Poisson mean. */
  public static Measure poisson(double count) {
    double lower = count > 0 ? gammaQuantile(count, TAIL) : 0;
    return new Measure(count, Math.sqrt(count), lower, gammaQuantile(count + 1, 1 - TAIL));
  }

  private static double gammaQuantile(double shape, double probability) {
    return new GammaDistribution(null, shape, 1, QUANTILE_ACCURACY)
        .inverseCumulativeProbability(probability);
  }

  /** This estimate times a constant. */
  public Measure times(double factor) {
    return transformed(x -> factor * x, factor);
  }

  /** This estimate plus a constant. */
  public Measure plus(double constant) {
    return transformed(x -> x + constant, 1);
  }

  /** e to the power of this estimate. */
  public Measure exp() {
    return transformed(StrictMath::exp, StrictMath.exp(value));
  }

  /** Read as an instantaneous rate Z, the share that dies in a year, 1 - exp(-Z). */
  public Measure asAnnualMortality() {
    return times(-1).exp().times(-1).plus(1);
  }

  /** The limits pass through a monotone function, and the error through its slope at the value. */
  Measure transformed(DoubleUnaryOperator function, double slope) {
    double first = function.applyAsDouble(lower);
    double second = function.applyAsDouble(upper);
    return new Measure(
        function.applyAsDouble(value),
        Math.abs(slope) * standardError,
        Math.min(first, second),
        Math.max(first, second));
  }
}
