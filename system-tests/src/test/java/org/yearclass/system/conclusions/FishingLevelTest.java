package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;

/** F as a mean over ages, and quotas beside effort limits, against Baranov's equation. */
class FishingLevelTest {
  private static final Study STUDY = StockDrawsTest.STUDY.with("replicates", 2);
  private static final Study TWO_FLEETS =
      STUDY.with(
          "stock.fleets",
          "{net: {share: 0.6, selectivity: {type: at_age, values: [0.1, 0.5, 1, 0.8]}}, line: {share: 0.4, catchability: 0.01, selectivity: {type: at_age, values: [0, 0, 0.5, 1]}}}");

  @TempDir Path folder;

  /** The selectivity of ages 1 and 2 averages 0.3, so every f is 0.3 times the highest. */
  @Test
  void aMeanOverAgesOnlyRescalesF() {
    Study.Outcome highest = STUDY.run(folder);
    Study.Outcome mean =
        STUDY
            .with("stock.f_ages", "{first: 1, last: 2}")
            .with("stock.initial.f", 0.06)
            .with("procedures.steady.rule.f", 0.09)
            .run(folder);
    assertThat(mean.years("steady").numbers("yield"))
        .containsExactly(highest.years("steady").numbers("yield"), within(1e-8));
    assertThat(mean.years("steady").numbers("f")).containsOnly(new double[] {0.09}, within(1e-10));
    for (String point : List.of("f_msy", "f_spr40", "f_01")) {
      assertThat(mean.table("reference_points").numbers(point)[0])
          .isCloseTo(
              0.3 * highest.table("reference_points").numbers(point)[0], withinPercentage(0.05));
    }
    assertThat(TextFiles.read(mean.folder().resolve("report.html")))
        .contains("Fishing mortality, ages 1 to 2");
  }

  @Test
  void twoFleetsMeetTheMeanAndTheirShares() {
    Study.Outcome run =
        TWO_FLEETS
            .with("stock.f_ages", "{first: 2, last: 4}")
            .run(folder, "--keep", "trajectories,ages");
    double[] survival = run.table("trajectories_by_age").numbers("survival");
    for (int row = 0; row < survival.length; row += 4) {
      assertThat(-Math.log(survival[row + 1] * survival[row + 2] * survival[row + 3]) / 3 - 0.2)
          .isCloseTo(0.3, within(1e-9));
    }
    assertThat(run.metric("steady", "mean_yield_net") / run.metric("steady", "mean_yield"))
        .isCloseTo(0.6, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: fmsy}",
        "{type: constant_spr, spr: 0.4}",
        "{type: mortality_cap, annual_mortality: 0.5}",
        "{type: hockey_stick, spr: 0.35, trigger: 0.6, indicator: ssb_over_unfished}"
      })
  void takingFAsAMeanOverAgesChangesNoLimitOfARuleWithoutAnFOnAFittedStock(String rule) {
    Study fitted =
        Study.of("{years: 3, replicates: 2, procedures: {refit: {assessment: catch_at_age}}}")
            .with("procedures.refit.rule", rule)
            .with("stock.fit.data", Node.of(Study.input("rising-m").toString()));
    double[] highest = fitted.run(folder).years("refit").numbers("tac");
    double[] mean =
        fitted
            .with("stock.f_ages", "{first: 2, last: 4}")
            .run(folder)
            .years("refit")
            .numbers("tac");
    IntStream.range(0, 6)
        .forEach(row -> assertThat(mean[row]).isCloseTo(highest[row], withinPercentage(0.1)));
  }

  @Test
  void whatCannotBeAveragedIsSaid() {
    STUDY
        .with("stock.f_ages", "{first: 3, last: 6}")
        .isRefused(folder, "stock.f_ages: expected ages within the stock's 1 to 4");
    STUDY
        .with("stock.f_ages", "{first: 1, last: 1}")
        .with("stock.fleets.net.selectivity.values.0", 0)
        .isRefused(folder, "catch next to no fish of ages 1 to 1");
  }

  /** Only the nets catch age 2, which gives their F, and so that of the lines from age 4. */
  private static double[] lineF(Study.Outcome run) {
    double[] survival = run.table("trajectories_by_age").numbers("survival");
    return IntStream.range(0, survival.length / 4)
        .mapToDouble(
            year ->
                -Math.log(survival[4 * year + 3])
                    - 0.2
                    - 0.8 * (-Math.log(survival[4 * year + 1]) - 0.2) / 0.5)
        .toArray();
  }

  @Test
  void oneFleetFishesAGivenEffortWhileTheOtherTakesItsQuota() {
    Study.Outcome run =
        TWO_FLEETS
            .with(
                "procedures.steady",
                "{assessment: perfect, rule: {type: constant_catch, catch: 100}, constraints: [{type: effort_limit, effort: {line: 15}}]}")
            .run(folder, "--keep", "trajectories,ages");
    assertThat(lineF(run)).containsOnly(new double[] {0.15}, within(1e-9));
    assertThat(run.years("steady").numbers("yield_net"))
        .containsOnly(new double[] {60}, within(1e-8));
    assertThat(run.years("steady").numbers("tac"))
        .containsExactly(run.years("steady").numbers("yield"), within(1e-8));
  }

  /** Catchability is not known beforehand, which matters to an effort and not to a quota. */
  @Test
  void aChangeInCatchabilityReachesOnlyTheFleetUnderEffort() {
    Study study =
        TWO_FLEETS
            .with(
                "procedures.steady",
                "{assessment: perfect, rule: {type: constant_catch, catch: 100}, constraints: [{type: effort_limit, fleets: [line]}]}")
            .with("stock.fleets.net.catchability_change.trend", 0.1)
            .with("stock.fleets.line.catchability_change.trend", 0.1);
    assertThat(study.run(folder).years("steady").numbers("yield_line"))
        .containsOnly(new double[] {40}, within(1e-8));
    PlainCsv later =
        study
            .with("procedures.steady.assessment", "{type: shortcut, sigma: 0}")
            .run(folder)
            .years("steady")
            .where("year", "4");
    assertThat(later.numbers("yield_net")).containsOnly(new double[] {60}, within(1e-8));
    // Its F is 10% higher than was meant, and yield rises a little less than F does.
    assertThat(DoubleStream.of(later.numbers("yield_line")))
        .allSatisfy(landed -> assertThat(landed).isBetween(43.0, 44.0));
  }
}
