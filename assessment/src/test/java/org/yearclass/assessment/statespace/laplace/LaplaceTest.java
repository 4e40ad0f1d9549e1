package org.yearclass.assessment.statespace.laplace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.yearclass.assessment.fitted.Residual;

/** A drifting random walk seen with normal errors, for which Laplace's approximation is exact. */
class LaplaceTest {
  private static final double[] SEEN = {0.3, -0.2, 0.9, 1.4, 0.8, 1.9, 2.6, 2.1, 3.3};
  private static final int LAST = SEEN.length - 1;

  /** The log SD of the steps, that of the errors, and the drift. */
  private final double[] parameters = {-0.9, -0.6, 0.25};

  private final double[] states = new double[SEEN.length];
  private final double[] gradient = new double[parameters.length];
  private final Laplace laplace = new Laplace(walk(), states, parameters);

  private record Filtered(double objective, double mean, double variance, double[] surprises) {}

  private static Terms walk() {
    Terms terms = new Terms(new Cells(new int[0], new int[0], new double[0], new double[0]));
    Errors steps = Errors.single(0, 1);
    Errors errors = Errors.single(1, 1);
    for (int year = 0; year < SEEN.length; year++) {
      if (year > 0) {
        terms
            .begin(new Terms.Label("step", year, null, Double.NaN), 0, year, year - 1)
            .shift(2, -1)
            .close(steps);
      }
      terms
          .begin(new Terms.Label("index", year, null, Math.exp(SEEN[year])), SEEN[year], -1, year)
          .close(errors);
    }
    return terms;
  }

  /** Kalman's filter, with nothing known of the first state. */
  private static Filtered kalman(double[] parameters) {
    double error = Math.exp(2 * parameters[1]);
    double mean = SEEN[0];
    double variance = error;
    double objective = 0;
    double[] surprises = new double[LAST];
    for (int year = 1; year <= LAST; year++) {
      mean += parameters[2];
      variance += Math.exp(2 * parameters[0]);
      double spread = variance + error;
      double miss = SEEN[year] - mean;
      surprises[year - 1] = miss / Math.sqrt(spread);
      objective += 0.5 * (Math.log(2 * Math.PI * spread) + miss * miss / spread);
      mean += variance / spread * miss;
      variance *= error / spread;
    }
    return new Filtered(objective, mean, variance, surprises);
  }

  @Test
  void theObjectiveAndTheLastStateAreThoseOfAKalmanFilter() {
    Filtered exact = kalman(parameters);

    assertThat(laplace.evaluate(gradient)).isCloseTo(exact.objective(), within(1e-12));

    assertThat(states[LAST]).isCloseTo(exact.mean(), within(1e-12));
    double[] column = new double[states.length];
    column[LAST] = 1;
    laplace.multiplyByCovariance(column);
    assertThat(column[LAST]).isCloseTo(exact.variance(), within(1e-14));
  }

  @Test
  void theGradientIsThatOfAKalmanFiltersLikelihood() {
    laplace.evaluate(gradient);

    for (int i = 0; i < parameters.length; i++) {
      double[] above = parameters.clone();
      double[] below = parameters.clone();
      above[i] += 1e-5;
      below[i] -= 1e-5;
      double slope = (kalman(above).objective() - kalman(below).objective()) / 2e-5;
      assertThat(gradient[i]).isCloseTo(slope, within(1e-8));
    }
  }

  /** The engine's unknown first state has a variance of 1e4, which costs the fifth digit. */
  @Test
  void theResidualsOneStepAheadAreAKalmanFiltersInnovations() {
    laplace.evaluate(gradient);

    double[] found =
        laplace.residuals(1).stream()
            .filter(residual -> residual.source().equals("index"))
            .mapToDouble(Residual::standardised)
            .toArray();

    assertThat(found[0]).isNaN();
    assertThat(Arrays.copyOfRange(found, 1, found.length))
        .containsExactly(kalman(parameters).surprises(), within(1e-4));
  }

  @Test
  void parametersWithoutAModeGiveNaNAndDoNotSpoilTheNextEvaluation() {
    double value = laplace.evaluate(gradient);
    double[] mode = states.clone();
    double logSigma = parameters[0];

    parameters[0] = -800;
    assertThat(laplace.evaluate(gradient)).isNaN();
    assertThat(states).containsExactly(mode);

    parameters[0] = logSigma;
    assertThat(laplace.evaluate(gradient)).isCloseTo(value, within(1e-12));
  }
}
