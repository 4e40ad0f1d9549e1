package org.yearclass.experiments.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.yearclass.experiments.internal.simulation.Digits;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Span;

class QuantileTest {
  private static final int YEARS = 10;

  /** Of scenarios whose values go by replicate and year, in blocks of so many replicates. */
  private static MetricValue quantile(
      double level, int block, double[] weights, double[]... scenarios) {
    int replicates = scenarios[0].length / YEARS;
    try (SeriesLog log = new SeriesLog()) {
      for (int first = 0; first < replicates; first += block) {
        for (int i = 0; i < scenarios.length; i++) {
          log.add(
              weights[i],
              Arrays.stream(
                      scenarios[i], first * YEARS, Math.min(replicates, first + block) * YEARS)
                  .mapToInt(Digits::key)
                  .toArray());
        }
        log.endBlock();
      }
      return new Quantile(log, YEARS, new Span(0, YEARS), replicates, level).value();
    }
  }

  private static MetricValue quantile(double level, double[] values) {
    return quantile(level, 64, new double[] {1}, values);
  }

  private static double type7(double level, double[]... scenarios) {
    double[] finite =
        Arrays.stream(scenarios)
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .toArray();
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(finite, 100 * level);
  }

  /** Standard normal values, of whose variance 80% is their replicate's. */
  private static double[] drawn(Random random, int replicates, DoubleUnaryOperator transform) {
    double[] values = new double[replicates * YEARS];
    double own = 0;
    for (int at = 0; at < values.length; at++) {
      own = at % YEARS == 0 ? random.nextGaussian() : own;
      values[at] =
          transform.applyAsDouble(Math.sqrt(0.8) * own + Math.sqrt(0.2) * random.nextGaussian());
    }
    return values;
  }

  @Test
  void itIsType7ForValuesOfAnyScaleAndSign() {
    Random random = new Random(1);
    DoubleUnaryOperator[] shapes = {
      x -> 1e-40 * x, x -> -StrictMath.exp(30 * x), x -> x > 1 ? Double.NaN : 1e9 + 1e8 * x
    };
    for (DoubleUnaryOperator shape : shapes) {
      for (int replicates : new int[] {2, 7, 2500}) {
        double[] values = drawn(random, replicates, shape);
        for (double level : new double[] {0.001, 0.1, 0.5, 0.95}) {
          double right = type7(level, values);
          assertThat(quantile(level, values).value())
              .isCloseTo(right, within(1e-5 * Math.abs(right)));
        }
      }
    }
  }

  @Test
  void aPointMassIsExactAndHasNoError() {
    double[] capped =
        drawn(new Random(2), 500, x -> x < -0.5 ? 0 : Math.min(0.2 + 1e-13 * x, 1 + x));
    assertThat(quantile(0.1, capped)).isEqualTo(new MetricValue(0, 0));
    assertThat(quantile(0.7, capped)).isEqualTo(new MetricValue(0.2, 0));
  }

  /** These are too many to be held, so most are read back from a file. */
  @Test
  void neitherTheBlocksNorTheOrderOfScenariosChangeABit() {
    Random random = new Random(3);
    double[] one = drawn(random, 12_000, x -> x);
    double[] other = drawn(random, 12_000, x -> 3 + 2 * x);
    assertThat(quantile(0.3, 256, new double[] {0.3, 0.7}, one, other))
        .isEqualTo(quantile(0.3, 32, new double[] {0.7, 0.3}, other, one));
    double right = type7(0.3, one, other);
    assertThat(quantile(0.3, 256, new double[] {0.5, 0.5}, one, other).value())
        .isCloseTo(right, within(5e-6 * right));
  }

  @Test
  void weightsGiveTheQuantileOfTheMixture() {
    double[] low = new double[10_000];
    Arrays.setAll(low, at -> (at + 0.5) / low.length);
    double[] high = DoubleStream.of(low).map(x -> 10 + x).toArray();
    // Uniform on 0 to 1 with a weight of 0.8: half of all lies under 0.5 / 0.8.
    assertThat(quantile(0.5, 64, new double[] {0.8, 0.2}, low, high).value())
        .isCloseTo(0.625, within(1e-4));
    assertThat(quantile(0.9, 64, new double[] {0.8, 0.2}, low, high).value())
        .isCloseTo(10.5, within(5e-4));
    assertThat(quantile(0.1, 64, new double[] {1 - 1e-9, 1e-9}, low, high).value())
        .isCloseTo(type7(0.1, low), within(1e-6));
  }

  /** Taking the years as independent would make the errors under half as large. */
  @Test
  void theErrorIsTheSpreadBetweenSeeds() {
    Random random = new Random(4);
    for (double level : new double[] {0.1, 0.5}) {
      double[] values = new double[500];
      double[] errors = new double[values.length];
      for (int seed = 0; seed < values.length; seed++) {
        MetricValue found = quantile(level, drawn(random, 100, x -> StrictMath.exp(0.5 * x)));
        values[seed] = found.value();
        errors[seed] = found.standardError();
      }
      // The spread of 500 seeds is itself known to 3%.
      assertThat(StatUtils.mean(errors) / Math.sqrt(StatUtils.variance(values)))
          .isBetween(0.9, 1.1);
    }
  }

  @Test
  void soItIsForScenariosThatShareTheirDraws() {
    Random random = new Random(6);
    double[] values = new double[500];
    double[] errors = new double[values.length];
    for (int seed = 0; seed < values.length; seed++) {
      double[] one = drawn(random, 100, x -> x);
      double[] other = DoubleStream.of(one).map(x -> 0.5 + 2 * x).toArray();
      MetricValue found = quantile(0.25, 32, new double[] {0.7, 0.3}, one, other);
      values[seed] = found.value();
      errors[seed] = found.standardError();
    }
    assertThat(StatUtils.mean(errors) / Math.sqrt(StatUtils.variance(values))).isBetween(0.9, 1.1);
  }

  @Test
  void aMedianBetweenTwoYearsThatNoReplicateConfusesStillHasAnError() {
    Random random = new Random(5);
    double[] values = new double[500];
    double[] errors = new double[values.length];
    for (int seed = 0; seed < values.length; seed++) {
      double[] rising = new double[30 * YEARS];
      Arrays.setAll(rising, at -> 100 * (at % YEARS) + random.nextGaussian());
      values[seed] = quantile(0.5, rising).value();
      errors[seed] = quantile(0.5, rising).standardError();
    }
    assertThat(StatUtils.mean(errors) / Math.sqrt(StatUtils.variance(values))).isBetween(0.7, 1.3);
  }
}
