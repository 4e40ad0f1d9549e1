package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stock without given numbers has lived with its noise for long enough before the first year. */
class BurnInTest {
  private static final Study PLAIN =
      Study.of(
          """
          years: 1
          replicates: 3000
          stock:
            ages: {first: 1, last: 3}
            growth: {type: fixed, weight: 1}
            maturity: {type: at_age, values: 1}
            recruitment: {type: mean, recruits: 1000, sigma: 0.3}
            fleets: {net: {selectivity: {type: at_age, values: 1}}}
            initial: {f: 0.02}
            history: {years: 0}
          procedures: {closed: {rule: {type: constant_catch, catch: 0}}}
          """);

  @TempDir Path folder;

  private double variationOfFirstSsb(Study study) {
    double[] ssb = study.run(folder).years("closed").numbers("ssb");
    return Math.sqrt(StatUtils.variance(ssb)) / StatUtils.mean(ssb);
  }

  /** With survival s, a sum of independent year classes has CV² = (exp(σ²) − 1)(1 − s)/(1 + s). */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1.2", "0.2", "0.02"})
  void shortAndLongLivedFishStartWithAllTheirVariance(double naturalMortality) {
    double survival = Math.exp(-naturalMortality - 0.02);
    assertThat(variationOfFirstSsb(PLAIN.with("stock.natural_mortality", naturalMortality)))
        .isCloseTo(
            Math.sqrt(Math.expm1(0.09) * (1 - survival) / (1 + survival)), withinPercentage(4));
  }

  /** Good year classes have good offspring, which takes generations to show. */
  @Tag("slow")
  @Test
  void aStockThatCompensatesLittleStartsWithAllItsVariance() {
    Study weak =
        PLAIN
            .with("stock.natural_mortality", 0.4)
            .with(
                "stock.recruitment",
                "{type: beverton_holt, steepness: 0.35, unfished_recruits: 1000, sigma: 0.3}")
            .with("stock.initial.f", 0.1);
    assertThat(variationOfFirstSsb(weak))
        .isCloseTo(
            variationOfFirstSsb(weak.with("stock.initial.burn_in", 300)), withinPercentage(4));
  }

  @Test
  void realDataDoNotMakeAnEquilibriumSmooth() {
    Study study = PLAIN.with("replicates", 50).with("stock.natural_mortality", 0.2);
    Study withData =
        study.with(
            "stock.history", "{fleets: {net: {totals: {year: [-1, 0], landings: [80, 90]}}}}");
    assertThat(variationOfFirstSsb(withData)).isPositive().isEqualTo(variationOfFirstSsb(study));
  }

  @Test
  void aBurnInOfNoYearsIsTheSmoothStart() {
    Study smooth =
        PLAIN
            .with("replicates", 5)
            .with("stock.natural_mortality", 0.2)
            .with("stock.initial.burn_in", 0);
    assertThat(DoubleStream.of(smooth.run(folder).years("closed").numbers("ssb")).distinct())
        .hasSize(1);
  }

  @Test
  void aLibraryStockIsBurntIn() {
    Study trout = Study.named("library-burn-in").without("scenarios").without("sweep");
    Study.Outcome byDefault = trout.run(folder, new String[0]);
    Study.Outcome longAgo = trout.with("stock.initial.burn_in", 200).run(folder, new String[0]);
    Study.Outcome smooth = trout.with("stock.initial.burn_in", 0).run(folder, new String[0]);
    assertThat(byDefault.metric("fmsy", "spawning_output_cv"))
        .isCloseTo(longAgo.metric("fmsy", "spawning_output_cv"), withinPercentage(2));
    assertThat(byDefault.metric("fmsy", "risk1"))
        .isCloseTo(longAgo.metric("fmsy", "risk1"), within(0.03));
    assertThat(smooth.metric("fmsy", "spawning_output_cv"))
        .isLessThan(0.9 * byDefault.metric("fmsy", "spawning_output_cv"));
  }
}
