package org.yearclass.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PickedYearTest {
  private static final double RISK = 0.05;

  private static double[] interval(int events, int replicates, PickedYear picked) {
    double share = (double) events / replicates;
    return new MetricValue(share, Math.sqrt(share * (1 - share) / replicates))
        .interval(true, replicates, picked);
  }

  /** The highest of independent binomial counts is at most k with a chance of F(k)^years. */
  private static double coverage(int replicates, int years, PickedYear picked) {
    BinomialDistribution count = new BinomialDistribution(null, replicates, RISK);
    double held = 0;
    for (int events = 0; events <= replicates; events++) {
      double[] ends = interval(events, replicates, picked);
      if (ends[0] <= RISK && RISK <= ends[1]) {
        held +=
            Math.pow(count.cumulativeProbability(events), years)
                - Math.pow(count.cumulativeProbability(events - 1), years);
      }
    }
    return held;
  }

  @ParameterizedTest
  @CsvSource({"100, 20", "200, 40", "1000, 40", "60, 12"})
  void worstOfManyEqualYearsHasAnIntervalThatHoldsTheirRisk(int replicates, int years) {
    assertThat(coverage(replicates, years, new PickedYear(true, years))).isGreaterThan(0.95);
    assertThat(coverage(replicates, years, PickedYear.NONE)).isLessThan(0.75);
  }

  /** Newcombe (1998) gives Wilson's interval for 15 of 148. */
  @Test
  void oneYearHasWilsonsInterval() {
    assertThat(interval(15, 148, PickedYear.NONE))
        .containsExactly(new double[] {0.0624, 0.1605}, within(5e-5));
  }

  @Test
  void lowestYearMirrorsTheHighest() {
    double[] highest = interval(15, 148, new PickedYear(true, 30));
    assertThat(interval(133, 148, new PickedYear(false, 30)))
        .containsExactly(new double[] {1 - highest[1], 1 - highest[0]}, within(1e-12));
  }
}
