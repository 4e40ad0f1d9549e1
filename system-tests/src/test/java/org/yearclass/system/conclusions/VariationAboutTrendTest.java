package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fish weigh 1 and all spawn, so spawning output is S(t + 1) = exp(-Z) S(t) + R(t + 1). */
class VariationAboutTrendTest {
  private static final double SURVIVAL = Math.exp(-0.3);
  private static final Study REBUILDING =
      Study.of(
          """
      years: 30
      replicates: 3
      stock:
        ages: {first: 1, last: 3}
        natural_mortality: 0.2
        growth: {type: fixed, weight: 1}
        maturity: {type: at_age, values: 1}
        spawning: {time: 0, female_fraction: 1}
        recruitment: {type: mean, recruits: 1000, sigma: 0}
        fleets: {net: {selectivity: {type: at_age, values: 1}}}
        initial: {f: 1.5, burn_in: 30}
      metrics: {only: [spawning_output_cv, spawning_output_trend, yield_cv]}
      procedures:
        p: {assessment: perfect, rule: {type: constant_f, f: 0.1}}
      """);

  @TempDir Path folder;

  private static double plainCv(double[] values) {
    return Math.sqrt(StatUtils.variance(values)) / StatUtils.mean(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          years | 30
          stock.initial.f | {distribution: uniform, min: 0.01, max: 2}
          procedures.p.rule.f | {distribution: uniform, min: 0.01, max: 0.5}
          procedures.p.assessment | {type: shortcut, sigma: 0, bias: 1.8}
          stock.changes.recruitment | {multiplier: 0.5, from_year: 15}
          """)
  void aNoiselessRebuildingVariesByNothing(String path, String value) {
    Study.Outcome run = REBUILDING.with(path, value).run(folder);

    assertThat(run.metric("p", "spawning_output_cv")).isZero();
    assertThat(run.metric("p", "yield_cv")).isZero();
  }

  @Test
  void theTrendIsReportedInsteadAsASlope() {
    SimpleRegression line = new SimpleRegression();
    double start = 1 / (1 - Math.exp(-1.7));
    double end = 1 / (1 - SURVIVAL);
    double[] output =
        IntStream.range(0, 30)
            .mapToDouble(t -> end + (start - end) * Math.pow(SURVIVAL, t))
            .toArray();
    IntStream.range(0, 30).forEach(t -> line.addData(t, output[t]));

    assertThat(plainCv(output)).isGreaterThan(0.15);
    assertThat(REBUILDING.run(folder).metric("p", "spawning_output_trend"))
        .isCloseTo(line.getSlope() / StatUtils.mean(output), withinPercentage(1e-6));
  }

  /** The sample variance of n years of an AR(1) series, less what its own mean takes of it. */
  @Test
  void aStationaryStockKeepsTheVarianceOfTheory() {
    int n = 30;
    int replicates = 1000;
    Study.Outcome run =
        REBUILDING
            .with("replicates", replicates)
            .with("stock.initial.f", 0.1)
            .with("stock.recruitment.sigma", 0.05)
            .run(folder);
    double[] output = run.years("p").numbers("spawning_output");
    double[] cvs = run.table("replicates").numbers("spawning_output_cv");
    double[] squares = Arrays.stream(cvs).map(cv -> cv * cv).toArray();
    double correlations =
        IntStream.range(1, n).mapToDouble(lag -> (n - lag) * Math.pow(SURVIVAL, lag)).sum();
    double variance = Math.expm1(0.05 * 0.05) * (1 - SURVIVAL) / (1 + SURVIVAL);

    assertThat(cvs[0]).isCloseTo(plainCv(Arrays.copyOf(output, n)), within(1e-9));
    assertThat(StatUtils.mean(squares))
        .isCloseTo(
            variance * (1 - 2 * correlations / (n * (n - 1))),
            within(3 * Math.sqrt(StatUtils.variance(squares) / replicates)));
  }

  /** Ricker's map cycles where ln(alpha) passes 2. */
  @Test
  void aCycleWithoutNoiseIsStillVariation() {
    Study.Outcome run =
        REBUILDING
            .with("years", 100)
            .with("stock.natural_mortality", 4)
            .with("stock.initial.f", 0.5)
            .with("stock.recruitment", "{type: ricker, alpha: 10, beta: 0.001, sigma: 0}")
            .with("metrics.period", "{from: 41, to: 80}")
            .run(folder);
    double plain = plainCv(Arrays.copyOfRange(run.years("p").numbers("spawning_output"), 40, 80));

    assertThat(plain).isGreaterThan(0.3);
    assertThat(run.metric("p", "spawning_output_cv")).isCloseTo(plain, withinPercentage(1e-6));
  }

  @Test
  void soIsASmoothCollapse() {
    Study.Outcome run =
        REBUILDING
            .with("stock.initial.f", 0.1)
            .with("stock.changes.recruitment", "{multiplier: 1.0e-6}")
            .with("metrics.period", "{from: 11}")
            .run(folder);
    double plain = plainCv(Arrays.copyOfRange(run.years("p").numbers("spawning_output"), 10, 30));

    assertThat(run.metric("p", "spawning_output_cv")).isCloseTo(plain, withinPercentage(1e-6));
    assertThat(run.metric("p", "spawning_output_trend")).isLessThan(-0.1);
  }
}
