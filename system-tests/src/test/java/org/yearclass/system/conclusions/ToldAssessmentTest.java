package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.system.conclusions.Study.Outcome;

/** With rich data, the catch-at-age model has a rule fish as it would if it knew the truth. */
class ToldAssessmentTest {
  private static final String NET = "stock.fleets.net";

  private static final Study RICH =
      Study.of(
              """
              years: 3
              replicates: 1
              stock:
                ages: {first: 1, last: 10}
                natural_mortality: 0.25
                growth: {type: von_bertalanffy, l_inf: 650, k: 0.3, t0: -0.3, weight_coefficient: 1e-8}
                maturity: {type: logistic, midpoint: 4, slope: 2}
                recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0.3}
                fleets: {net: {selectivity: {type: logistic, l50: 330, l95: 400}}}
                initial: {f: 0.2, burn_in: 40}
              procedures:
                fitted: {assessment: catch_at_age}
                perfect: {assessment: perfect}
              """)
          .with("stock.sampling", GrowingPlusGroupTest.RICH_DATA);

  private static final Map<String, UnaryOperator<Study>> FEATURES =
      Map.ofEntries(
          feature(
              "limit",
              s -> s.with(NET + ".minimum_length", 480).with(NET + ".release_mortality", 0.6)),
          feature("new_limit", s -> both(s, "size_limits", "[{minimum: 480, from_year: 2}]")),
          feature(
              "retention",
              s ->
                  s.with(NET + ".retention", "[0, 0.1, 0.3, 0.6, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8]")
                      .with(NET + ".release_mortality", 0.5)),
          feature(
              "sexes",
              s ->
                  s.with("stock.spawning.female_fraction", 0.5)
                      .with(
                          "stock.males",
                          "{natural_mortality: 0.32, growth: {type: von_bertalanffy, l_inf: 480, k: 0.4, weight_coefficient: 1e-8}}")),
          feature(
              "dome",
              s ->
                  s.with(
                      NET + ".selectivity",
                      "{type: dome, peak: 4, left_width: 1.2, right_width: 3}")),
          feature(
              "gill_net",
              s ->
                  s.with(
                      NET + ".selectivity",
                      "{type: dome, by: length, peak: 450, left_width: 70, right_width: 90}")),
          feature(
              "domed_table",
              s ->
                  s.with(
                      NET + ".selectivity",
                      "{type: at_age, values: [0, 0.1, 0.5, 1, 0.9, 0.7, 0.5, 0.4, 0.3, 0.3]}")),
          feature(
              "new_mesh",
              s ->
                  s.with(
                      NET + ".selectivity",
                      "{type: at_age, values: {1: [0, 0, 0.1, 0.5, 1, 1, 1, 1, 1, 1], 2: [0.1, 0.3, 0.7, 1, 1, 1, 1, 1, 1, 1]}}")),
          feature(
              "more_stocking_unseen",
              s ->
                  both(s, "constraints", "[{type: closed_years, years: [2, 3, 4, 5, 6]}]")
                      .with("stock.stocking", "{yearlings: 2e4, multiplier: 30}")
                      .with("stock.recruitment.sigma", 0.03)
                      .without("stock.sampling.surveys")
                      .with("years", 7)),
          feature("refuge", s -> s.with("stock.refuge", "{share: 0.3, exposure: 0.1}")),
          feature(
              "discarder",
              s ->
                  s.with(
                      "stock.fleets.trawl",
                      "{selectivity: {type: dome, peak: 2, left_width: 1, right_width: 2}, effort: 0.1, retention: 0, release_mortality: 0.8}")),
          feature(
              "large_fish",
              s -> s.with(NET + ".selectivity", "{type: logistic, l50: 600, l95: 820}")),
          feature(
              "eggs",
              s -> s.with("stock.spawning.fecundity", "{per_weight: 36000, intercept: -18000}")),
          feature("steady_recruits", s -> s.with("stock.recruitment.sigma", 0.03)),
          feature("survey_plus_group", s -> s.with("stock.sampling.surveys.s.plus_group_age", 5)),
          feature("late", s -> s.with("stock.spawning.time", 0.8)),
          feature("shrinking", s -> s.with("stock.growth.trend", -0.01).with("years", 10)),
          feature(
              "lag", s -> s.with("procedures.fitted.assessment", "{type: catch_at_age, lag: 3}")),
          // Without a survey, one replicate's estimate of a domed stock has an SD of 3%.
          feature("unsurveyed", s -> s.without("stock.sampling.surveys").with("replicates", 8)),
          feature(
              "steepness",
              s ->
                  s.with("stock.recruitment.sigma", 0.05)
                      .with(
                          "procedures.fitted.assessment",
                          "{type: catch_at_age, model: {recruitment: {curve: {type: beverton_holt, steepness: {value: 0.7, phase: 0}}}}}")));

  @TempDir Path folder;

  private static Map.Entry<String, UnaryOperator<Study>> feature(
      String name, UnaryOperator<Study> change) {
    return Map.entry(name, change);
  }

  private static Study both(Study study, String key, String value) {
    return study.with("procedures.fitted." + key, value).with("procedures.perfect." + key, value);
  }

  private void assertFishesAsUnderPerfect(String features, String rule) {
    Study study = both(RICH, "rule", rule);
    for (String name : features.split(" ", -1)) {
      study = Objects.requireNonNull(FEATURES.get(name)).apply(study);
    }
    Outcome run = study.run(folder);

    assertThat(run.metric("fitted", "failed_assessments")).isZero();
    assertThat(run.metric("fitted", "mean_f"))
        .isCloseTo(run.metric("perfect", "mean_f"), withinPercentage(5));
    assertThat(run.metric("fitted", "assessment_bias")).isCloseTo(0, within(0.05));
  }

  @Test
  void twoSexesUnderALimitWithADomeAndARefugeAreFishedAsUnderPerfect() {
    assertFishesAsUnderPerfect("sexes limit dome refuge", "{type: constant_spr, spr: 0.55}");
  }

  /** The survey has seen both of them by the fourth year. */
  @Test
  void failedYearClassesDistortNothingOnceTheyAreSeen() {
    Outcome run =
        both(RICH, "rule", "{type: constant_f, f: 0.2}")
            .with("years", 6)
            .with("stock.year_classes.failures", "[{from_year: 2, years: 2}]")
            .with(
                "stock.fleets.shrimp",
                "{selectivity: {type: dome, peak: 1, left_width: 1, right_width: 0.25}, effort: 0.3, retention: 0, release_mortality: 1}")
            .run(folder);

    for (int year = 4; year <= 6; year++) {
      assertThat(run.median("fitted", "ssb_estimate", year))
          .isCloseTo(run.median("fitted", "ssb", year), withinPercentage(5));
    }
  }

  /** Under steady fishing, and with no survey, a fall of any slope passes for mortality. */
  @Test
  @Tag("slow")
  void aDomeThatLeavesTheSizeOfTheStockOpenIsAFailure() {
    Study flat =
        both(RICH, "rule", "{type: constant_f, f: 0.2}")
            .without("stock.sampling")
            .with("stock.growth.l_inf", 600)
            .with("stock.growth.t0", -0.1)
            .with("years", 1)
            .with("replicates", 8);
    Outcome open =
        flat.with(
                "procedures.fitted.assessment",
                "{type: catch_at_age, model: {fleets: {net: {selectivity: double_logistic}}}}")
            .run(folder);

    assertThat(flat.run(folder).metric("fitted", "failed_assessments")).isZero();
    assertThat(open.metric("fitted", "runaway_rate")).isGreaterThanOrEqualTo(0.5);
    open.says("left the size of the stock open");
  }

  @Test
  void aTraceOfAFleetCountsForNothingUnlessItsEffortIsTheOnlyIndex() {
    Study plain =
        both(RICH, "rule", "{type: constant_f, f: 0.2}")
            .without("stock.sampling.surveys")
            .with("stock.sampling.sample_size", 100)
            .with(
                "stock.history.f", "[0.1, 0.1, 0.1, 0.1, 0.2, 0.3, 0.4, 0.5, 0.5, 0.4, 0.3, 0.2]");
    Study traced =
        plain.with(
            "stock.fleets.trace",
            "{selectivity: {type: logistic, l50: 330, l95: 400}, effort: 5e-8}");
    double f = plain.run(folder).metric("fitted", "mean_f");
    Outcome alone = traced.with("stock.sampling.fleets.net.reports_effort", false).run(folder);

    assertThat(traced.run(folder).metric("fitted", "mean_f")).isCloseTo(f, withinPercentage(0.001));
    assertThat(alone.metric("fitted", "mean_f")).isCloseTo(0.2, withinPercentage(5));
  }

  @Test
  void aTraceOfATrendInGrowthDoesNotChangeHowTheModelIsSetUp() {
    Study plain = both(RICH, "rule", "{type: constant_f, f: 0.2}").with("years", 1);

    assertThat(plain.with("stock.growth.trend", -1e-9).run(folder).metric("fitted", "mean_f"))
        .isCloseTo(plain.run(folder).metric("fitted", "mean_f"), withinPercentage(0.01));
  }

  @Test
  void aLastingFallInRecruitsIsLuckThatTheUnfishedStockShares() {
    Study fewer =
        both(
                RICH,
                "rule",
                "{type: hockey_stick, f: 1.5, trigger: 1, limit: 0, indicator: ssb_over_dynamic_unfished}")
            .with("stock.recruitment.sigma", 0.03)
            .with("stock.changes.recruitment.multiplier", 0.4)
            .with("years", 30);
    Outcome run = fewer.run(folder);
    assertThat(run.median("fitted", "f", 30))
        .isCloseTo(run.median("perfect", "f", 30), withinPercentage(5));
  }

  /** Free values at the old ages of either fleet would be noisy, and their highest too high. */
  @Tag("slow")
  @Test
  void twoFlatToppedFleetsAreFishedAtTheirFWithTheDefaultSamples() {
    Outcome run =
        both(RICH, "rule", "{type: constant_f, f: 0.34}")
            .with("stock", "'library:mh-1-lake-trout'")
            .with("years", 5)
            .with("replicates", 20)
            .run(folder);

    assertThat(run.metric("fitted", "mean_f")).isCloseTo(0.34, withinPercentage(5));
  }

  /** This fit is to numbers, and those that a limit takes depend on year classes yet unseen. */
  @Tag("slow")
  @Test
  void aYearBetweenAssessmentsIsFishedForItsLandedWeight() throws IOException {
    Path example = Prerequisites.root().resolve("examples/assessment");
    Path data =
        Files.writeString(
            folder.resolve("numbers.yaml"),
            Files.readString(example.resolve("assessment.yaml"))
                .replace("landings:", "numbers:")
                .replace("simulated/", example + "/simulated/"));
    Outcome run =
        Study.of(
                """
                years: 2
                replicates: 4
                stock: {fit: {data: '%s'}, uncertainty: null,
                  sampling: {catch_sigma: 0, wounds: {fish_per_age: 100000}}}
                procedures:
                  p: {assessment: {type: catch_at_age, interval: 3}, rule: {type: constant_f, f: 0.3}}
                """
                    .formatted(data))
            .run(folder);
    double[] limits = run.years("p").where("year", "2027").numbers("tac");

    assertThat(limits).hasSize(4);
    assertThat(StatUtils.max(limits)).isCloseTo(StatUtils.min(limits), withinPercentage(0.2));
  }

  /** The cap binds at whichever age the wounds make deadliest, and each age has few of them. */
  @Tag("slow")
  @Test
  void aCapOnMortalityIsNotSetByTheUnluckiestCountOfWounds() {
    Outcome run =
        Study.of(
                """
                years: 3
                replicates: 8
                stock: {base: 'library:mh-1-lake-trout', sampling: {catch_sigma: 0.01, effort_sigma: 0.02, sample_size: 5000}}
                procedures:
                  fitted: {assessment: catch_at_age, rule: &cap {type: mortality_cap, annual_mortality: 0.45}}
                  perfect: {assessment: perfect, rule: *cap}
                """)
            .run(folder);

    assertThat(run.metric("fitted", "mean_f"))
        .isCloseTo(run.metric("perfect", "mean_f"), withinPercentage(5));
  }

  /** A small quota, or a closure, holds through four years without data. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"catch_at_age, 0", "catch_at_age, 20000", "state_space, 0", "state_space, 20000"})
  void aLimitStandsInForLandingsThatWereNotReported(String assessment, int quota) {
    Outcome run =
        both(
                RICH,
                "rule",
                "{type: formula, catch: 'if(year < 4, 300000, if(year < 8, %d, 0.2 * ssb))'}"
                    .formatted(quota))
            .with("procedures.fitted.assessment", assessment)
            .with("stock.recruitment", "{type: mean, recruits: 1e6, sigma: 0.03}")
            .with("stock.sampling.missing_years", "[4, 5, 6, 7]")
            .with("years", 8)
            .run(folder);

    assertThat(run.median("fitted", "tac", 8))
        .isCloseTo(run.median("perfect", "tac", 8), withinPercentage(5));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          limit | {type: constant_spr, spr: 0.4}
          sexes new_limit | {type: constant_spr, spr: 0.4}
          sexes limit late | {type: mortality_cap, annual_mortality: 0.45}
          sexes limit shrinking | {type: constant_spr, spr: 0.4}
          sexes limit steepness | {type: fmsy}
          refuge dome steepness | {type: fmsy}
          retention gill_net | {type: constant_f, f: 0.2}
          dome unsurveyed | {type: constant_spr, spr: 0.4}
          new_mesh | {type: constant_spr, spr: 0.4}
          more_stocking_unseen | {type: constant_f, f: 0.2}
          domed_table | {type: constant_spr, spr: 0.4}
          refuge unsurveyed | {type: hockey_stick, f: 0.25, trigger: 2000000, limit: 0}
          limit refuge | {type: fmsy}
          sexes eggs | {type: fmsy}
          steady_recruits | {type: formula, catch: '0.03 * unfished_ssb'}
          large_fish | {type: formula, catch: '0.17 * fishable_biomass'}
          refuge survey_plus_group | {type: constant_spr, spr: 0.4}
          survey_plus_group lag | {type: constant_spr, spr: 0.4}
          discarder lag | {type: constant_spr, spr: 0.4}
          """)
  void aRuleFishesAsUnderPerfect(String features, String rule) {
    assertFishesAsUnderPerfect(features, rule);
  }
}
