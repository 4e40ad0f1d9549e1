package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.input.TextFiles;
import org.yearclass.system.conclusions.Study.Outcome;

/** A procedure knows what a manager would know, and no more. */
class WhatProceduresKnowTest {
  private static final Study PLAIN =
      Study.named("swept-m-is-known").without("sweep").without("procedures");

  @TempDir Path folder;

  /** With the coming year's lamprey in view, a cap of 45% would next to never pass 50%. */
  @Test
  void onlyPerfectForeseesTheLamprey() {
    Outcome run =
        Study.named("lamprey-foresight")
            .without("procedures.caa")
            .with("procedures.seer.assessment", "perfect")
            .with("procedures.seer.rule", "{type: mortality_cap, annual_mortality: 0.45}")
            .run(folder);

    assertThat(run.metric("seer", "above_mortality_target")).isLessThan(0.03);
    assertThat(run.metric("shortcut", "above_mortality_target")).isBetween(0.08, 0.2);
    assertThat(run.metric("seer", "assessment_bias")).isNaN();
  }

  @Test
  void anAssumedMortalityIsTheModelsOwnOption() {
    Outcome run =
        Study.named("swept-m-is-known")
            .without("sweep")
            .with("replicates", 6)
            .with("stock.natural_mortality", 0.15)
            .with("procedures.default.assumes.natural_mortality", 0.25)
            .run(folder);

    assertThat(run.metric("default", "assessment_bias"))
        .isCloseTo(run.metric("fixed", "assessment_bias"), withinPercentage(0.5))
        .isGreaterThan(0.3);
  }

  /** SSB is numbers times maturity times weight. */
  @ParameterizedTest
  @ValueSource(strings = {"{type: shortcut, sigma: 0}", "catch_at_age"})
  void anAssumedMaturityScalesTheEstimate(String assessment) {
    Study study =
        PLAIN
            .with("years", 1)
            .with("replicates", 1)
            .with("stock.maturity", "{type: at_age, values: 1}")
            .with("stock.recruitment.sigma", 0);
    for (String name : List.of("told", "half")) {
      study =
          study.with(
              "procedures." + name,
              "{assessment: "
                  + assessment
                  + ", rule: {type: hockey_stick, f: 0.1, trigger: 2, limit: 1}}");
    }
    Outcome run = study.with("procedures.half.assumes.maturity", 0.5).run(folder);

    assertThat(run.median("half", "ssb_estimate", 1) / run.median("told", "ssb_estimate", 1))
        .isCloseTo(0.5, within(0.005));
  }

  @Test
  void theReportListsWhatWasTakenFromTheTrueStock() {
    Outcome run =
        PLAIN
            .with("replicates", 1)
            .with(
                "procedures.a",
                "{assessment: catch_at_age, rule: {type: constant_f, f: 0.2}, assumes: {natural_mortality: 0.2}}")
            .run(folder);
    String taken =
        Objects.requireNonNull(
                Documents.read(run.folder().resolve("manifest.json")).get("taken_from_stock"))
            .toJson();

    assertThat(taken)
        .contains("weights at age", "SD of reported catch")
        .doesNotContain("natural mortality");
    assertThat(TextFiles.read(run.folder().resolve("report.html")))
        .contains("the weights at age, without error");
  }

  @Test
  void aManagerKnowsItsOwnSizeLimit() {
    Outcome run = Study.named("own-size-limit").without("procedures.caa").run(folder);

    assertThat(run.median("lim", "f", 6)).isCloseTo(0.026, withinPercentage(25));
    assertThat(run.median("lim", "ssb_estimate_ratio", 6)).isCloseTo(1, within(0.2));
  }

  /**
   * Four years of failed recruits are plain to an assessment without a lag, and not yet to one
   * with.
   */
  @Test
  void aShortcutWithALagOrAnIntervalLearnsLate() {
    Study study =
        PLAIN
            .with("stock.sampling.catch_sigma", 0)
            .with("years", 8)
            .with("replicates", 1)
            .with("stock.recruitment.sigma", 0)
            .with("stock.year_classes.failures", "[{from_year: 5, years: 4, multiplier: 0}]");
    for (Map.Entry<String, String> each :
        Map.of("now", "lag: 1", "late", "lag: 3", "seldom", "interval: 3").entrySet()) {
      study =
          study.with(
              "procedures." + each.getKey(),
              "{assessment: {type: shortcut, sigma: 0, "
                  + each.getValue()
                  + "}, rule: {type: constant_f, f: 0.15}}");
    }
    Outcome run = study.run(folder);
    double[] now = run.years("now").numbers("tac");
    double[] late = run.years("late").numbers("tac");
    double[] seldom = run.years("seldom").numbers("tac");

    assertThat(now[5]).isLessThan(0.999 * now[0]);
    assertThat(late[5]).as("year 6, from year 4").isCloseTo(now[0], withinPercentage(1e-6));
    assertThat(late[6]).as("year 7, from year 5").isLessThan(0.999 * now[0]);
    assertThat(seldom[5]).as("year 6, from year 4").isCloseTo(now[0], withinPercentage(1e-6));
    assertThat(run.median("seldom", "ssb_estimate_ratio", 7)).isCloseTo(1, within(1e-9));
  }

  @Test
  void aProductionModelsEstimateIsOnTheScaleOfSsb() {
    Outcome run =
        Study.named("schaefer-trigger")
            .with("years", 1)
            .with(
                "stock",
                "{base: 'library:mh-1-lake-trout', initial: {burn_in: 40}, history: {f: [0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.2, 0.2]}}")
            .run(folder);

    assertThat(run.median("sch", "ssb_estimate_ratio", 1)).isBetween(0.5, 2.0);
  }
}
