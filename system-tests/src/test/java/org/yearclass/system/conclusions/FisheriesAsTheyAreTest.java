package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits in fish, and fleets that stop short of a limit of their own accord. */
class FisheriesAsTheyAreTest {
  private static final Study STUDY =
      MonitoringTest.STUDY.without("stock.sampling.surveys.new").without("procedures");
  private static final String TWO_FLEETS =
      """
      {net: {share: 0.7, selectivity: {type: logistic, midpoint: 2, slope: 2}},
       rod: {share: 0.3, selectivity: {type: logistic, midpoint: 4, slope: 2}}}""";

  @TempDir Path folder;

  private static double[] series(Study.Outcome run, String procedure, String variable) {
    return run.years(procedure).numbers(variable);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yield", "f"})
  void quotaInFishIsLandedAndConstrainedInFish(String shared) {
    Study.Outcome run =
        STUDY
            .with("stock.fleets", TWO_FLEETS)
            .with("stock.shares_of", shared)
            .with(
                "procedures.tags",
                "{limits_in: fish, rule: {type: constant_catch, catch: 9000}, constraints: [{type: bounds, maximum: 8000}]}")
            .run(folder);
    assertThat(series(run, "tags", "tac_fish")).containsOnly(new double[] {8000}, within(1e-3));
    assertThat(series(run, "tags", "landed_fish")).containsOnly(new double[] {8000}, within(1e-3));
    assertThat(series(run, "tags", "tac"))
        .containsExactly(series(run, "tags", "yield"), within(0.1));
  }

  @Test
  void rateIsTurnedIntoFishByTheEstimateAndLastLimitStartsFromLastYearsFish() {
    String rule = "{limits_in: fish, assessment: perfect, rule: {type: constant_f, f: 0.2}%s}";
    Study.Outcome run =
        STUDY
            .with("stock.recruitment.sigma", 0)
            .with("procedures.right", rule.formatted(""))
            .with("procedures.wrong_weights", rule.formatted(", assumes: {catch_weight: 3}"))
            .with("procedures.as_before", "{limits_in: fish, rule: {type: last_limit}}")
            .run(folder);
    for (String procedure : List.of("right", "wrong_weights", "as_before")) {
      assertThat(series(run, procedure, "f")).containsOnly(new double[] {0.2}, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"market.net: 9000", "usual_effort.net: 0.15"})
  void limitThatDoesNotBindChangesNothingAndDrawsNoWarning(String demand) {
    String[] written = demand.split(": ", -1);
    String quota = "{rule: {type: constant_catch, catch: %s}}";
    Study.Outcome run =
        STUDY
            .with("stock.implementation." + written[0], written[1])
            .with("procedures.high", quota.formatted(5e4))
            .with("procedures.absurd", quota.formatted(5e9))
            .with(
                "procedures.effort",
                "{rule: {type: last_limit}, constraints: [{type: effort_limit, effort: {net: 2}}]}")
            .with("procedures.binding", quota.formatted(2000))
            .run(folder);
    boolean isMarket = demand.startsWith("market");
    double wanted = Double.parseDouble(written[1]);
    for (String procedure : List.of("high", "absurd", "effort")) {
      assertThat(series(run, procedure, isMarket ? "yield" : "f"))
          .containsOnly(new double[] {wanted}, within(1e-3 * wanted));
      assertThat(series(run, procedure, "ssb"))
          .containsExactly(series(run, "high", "ssb"), within(0.01));
      assertThat(series(run, procedure, "shortfall")).containsOnly(0);
    }
    assertThat(series(run, "binding", "yield")).containsOnly(new double[] {2000}, within(1e-3));
    assertThat(run.terminal()).doesNotContain("not landed");
  }

  /** Without noise, a projection under the landings that were really taken is the truth. */
  @ParameterizedTest
  @ValueSource(strings = {"weight", "fish"})
  void lateCatchIsTakenToBeWhatTheMarketBuys(String unit) {
    String rule = "{limits_in: %s, lags: %s, assessment: perfect, rule: {type: constant_f, f: 1}}";
    Study.Outcome run =
        STUDY
            .with("stock.recruitment.steepness", 1)
            .with("stock.recruitment.sigma", 0)
            .with("stock.sampling.catch_sigma", 0)
            .with("stock.implementation.market.net", 9000)
            .with("procedures.prompt", rule.formatted(unit, 1))
            .with("procedures.late", rule.formatted(unit, 3))
            .run(folder);

    assertThat(series(run, "late", "yield")).containsOnly(new double[] {9000}, within(1e-3));
    assertThat(series(run, "late", "tac"))
        .containsExactly(series(run, "prompt", "tac"), within(1.0));
  }

  @Test
  void missingReportIsTakenToBeWhatTheMarketBuys() {
    String rule = "{rule: {type: formula, catch: 'if(year < 3, %s, yield)'}}";
    Study.Outcome run =
        STUDY
            .with("replicates", 1)
            .with("stock.sampling.missing_years", "[2]")
            .with("stock.implementation.market.net", 2000)
            .with("procedures.high", rule.formatted(3000))
            .with("procedures.absurd", rule.formatted(5e9))
            .run(folder);

    assertThat(series(run, "high", "tac")[2]).isEqualTo(2000);
    assertThat(series(run, "absurd", "tac")[2]).isEqualTo(2000);
  }

  @Test
  void missingReportOfAUsualEffortStaysUnknown() {
    Study.Outcome run =
        STUDY
            .with("replicates", 1)
            .with("stock.sampling.missing_years", "[2]")
            .with("stock.implementation.usual_effort.net", 0.002)
            .with(
                "procedures.seen",
                "{rule: {type: formula, catch: 'if(is_missing(yield), 7, 3000)'}}")
            .run(folder);

    assertThat(series(run, "seen", "yield")[1]).isLessThan(1500);
    assertThat(series(run, "seen", "tac")).startsWith(3000, 3000, 7);
  }

  @Test
  void realLandingsThatWereOnlyWeighedAreCountedByTheirAges() {
    Study.Outcome run =
        STUDY
            .with("stock.history", "{}")
            .with(
                "stock.history.fleets.net",
                """
                {totals: {year: [-1, 0], landings: [6000, 9000]},
                 ages: {year: [-1], '3': [1], '4': [3]}, weight: {year: [-1], '3': [0.6], '4': [1.8]}}""")
            .with("procedures.mean", "{limits_in: fish, rule: {type: average_yield, years: 2}}")
            .run(folder);

    assertThat(series(run, "mean", "tac_fish")[0]).isCloseTo(7500 / 1.5, within(1e-6));
  }

  @Test
  void formulaOnABiomassMustSayHowItComesToFish() {
    String rule = "{limits_in: fish, assessment: perfect, rule: {type: formula, %s}}";
    Study steady = STUDY.with("stock.recruitment.sigma", 0).with("stock.sampling.catch_sigma", 0);
    Study.Outcome run =
        steady
            .with("procedures.counted", rule.formatted("catch: 0.1 * biomass / fish_weight"))
            .with("procedures.ramp", rule.formatted("catch: '900 * min(1, ssb)', in_fish: true"))
            .run(folder);

    double weight = 0.1 * series(run, "counted", "biomass")[0];
    assertThat(series(run, "counted", "yield")[0]).isCloseTo(weight, within(0.02 * weight));
    assertThat(series(run, "ramp", "landed_fish")[0]).isCloseTo(900, within(1e-3));
    steady
        .with("procedures.vague", rule.formatted("catch: 0.1 * biomass"))
        .isRefused(folder, "catch: \"(0.1 * biomass) / fish_weight\"");
  }

  @Test
  void lateCatchOfAUsualEffortNeedsAStatedAssumption() {
    Study late =
        STUDY
            .with("stock.implementation.usual_effort.net", 0.15)
            .with(
                "procedures.late",
                "{lags: 2, assessment: perfect, rule: {type: constant_f, f: 1}}");

    late.isRefused(folder, "intermediate_year: last_f");
    late.with("procedures.late.intermediate_year", "last_f").warnings(folder);
  }
}
