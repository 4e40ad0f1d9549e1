package org.yearclass.assessment.statespace.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountedAgesTest {
  private static final double[] COUNTS = {40, 25, 6};
  private static final double[] SHARES = {0.3, 0.5, 0.2};
  private static final double[] PARAMETERS = {Math.log(1.3), Math.log(2)};
  private static final double[] ERRORS = {0.1, -0.2, 0.5};

  /** Independent counts, less their mean by the shares, plus the error of the total. */
  private static double plainDensity(double logSpread, double logTotal) {
    RealMatrix centring = MatrixUtils.createRealIdentityMatrix(3);
    RealMatrix counted = MatrixUtils.createRealMatrix(3, 3);
    for (int i = 0; i < 3; i++) {
      counted.setEntry(i, i, Math.exp(2 * logSpread) / COUNTS[i]);
      for (int j = 0; j < 3; j++) {
        centring.addToEntry(i, j, -SHARES[j]);
      }
    }
    LUDecomposition covariance =
        new LUDecomposition(
            centring
                .multiply(counted)
                .multiply(centring.transpose())
                .scalarAdd(0.01 * Math.exp(2 * logTotal)));
    double squares =
        covariance
            .getSolver()
            .solve(MatrixUtils.createRealVector(ERRORS))
            .dotProduct(MatrixUtils.createRealVector(ERRORS));
    return 0.5 * (squares + Math.log(covariance.getDeterminant()) + 3 * Math.log(2 * Math.PI));
  }

  @Test
  void theDensityAndItsGradientAreThoseOfATotalSharedOutByCounts() {
    Errors errors = CountedAges.errors(COUNTS, SHARES, 0, 1, 0.1);
    errors.first = 0;
    errors.count = 1;
    double[] precision = new double[9];
    double[] squares = new double[9];
    errors.update(PARAMETERS, precision);
    double density = errors.constant();
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        squares[errors.entry(i, j)] = ERRORS[i] * ERRORS[j];
        density += (i == j ? 0.5 : 1) * precision[errors.entry(i, j)] * ERRORS[i] * ERRORS[j];
      }
    }
    double[] gradient = new double[2];
    errors.addGradient(PARAMETERS, precision, squares, gradient);
    double s = PARAMETERS[0];
    double t = PARAMETERS[1];

    assertThat(density).isCloseTo(plainDensity(s, t), within(1e-10));
    assertThat(gradient)
        .containsExactly(
            new double[] {
              (plainDensity(s + 1e-5, t) - plainDensity(s - 1e-5, t)) / 2e-5,
              (plainDensity(s, t + 1e-5) - plainDensity(s, t - 1e-5)) / 2e-5
            },
            within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 8, 20})
  void theWeightedLogOfASmallCountHasAlmostNoBias(double mean) {
    PoissonDistribution counts = new PoissonDistribution(mean);
    double bias = 0;
    for (int count = 1; count < 100; count++) {
      bias +=
          counts.probability(count)
              * count
              / mean
              * Math.log(count * CountedAges.unbiasing(count) / mean);
    }
    // Left as it is, the log would be too high by about 1 / (2 x mean).
    assertThat(bias).isCloseTo(0, within(0.1 / (2 * mean)));
  }
}
