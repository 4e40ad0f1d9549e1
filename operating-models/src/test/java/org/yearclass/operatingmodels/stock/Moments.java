package org.yearclass.operatingmodels.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** Checks of long series against their stated moments, within four standard errors. */
final class Moments {
  private Moments() {}

  static double[] logs(double[] values) {
    return Arrays.stream(values).map(Math::log).toArray();
  }

  static double sd(double[] values) {
    return Math.sqrt(StatUtils.variance(values));
  }

  /** The values are a level times mean-one lognormal AR(1) noise. */
  static void assertLognormal(double[] values, double level, double sigma, double rho) {
    double[] logs = logs(values);
    int n = logs.length;
    double reach = 4 / Math.sqrt(n);
    assertThat(StatUtils.mean(logs))
        .isCloseTo(
            Math.log(level) - sigma * sigma / 2,
            within(reach * sigma * Math.sqrt((1 + rho) / (1 - rho))));
    assertThat(sd(logs))
        .isCloseTo(
            sigma, within(reach * sigma * Math.sqrt(0.5 * (1 + rho * rho) / (1 - rho * rho))));
    assertThat(
            new PearsonsCorrelation()
                .correlation(Arrays.copyOf(logs, n - 1), Arrays.copyOfRange(logs, 1, n)))
        .isCloseTo(rho, within(reach));
  }

  /** Each value is within a relative tolerance of the one expected. */
  static void assertRelative(double[] actual, double[] expected, double tolerance) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("element %d", i)
          .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i])));
    }
  }
}
