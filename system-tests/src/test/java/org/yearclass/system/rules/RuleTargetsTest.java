package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.system.rules.Arithmetic.assertMeets;
import static org.yearclass.system.rules.Arithmetic.fishLanded;
import static org.yearclass.system.rules.Arithmetic.landingRate;
import static org.yearclass.system.rules.Arithmetic.managedYield;
import static org.yearclass.system.rules.Arithmetic.spr;
import static org.yearclass.system.rules.Trial.AWKWARD;
import static org.yearclass.system.rules.Trial.PLAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;

/** Under a perfect assessment, each rule meets its target in the operating model. */
class RuleTargetsTest {
  private static final Trial NOISY = PLAIN.with("recruitment.sigma", "0.6");

  @Test
  void constantFCatchAndSprMeetTheirTargets() {
    AWKWARD.underRule(
        "{type: constant_f, f: 0.35}", year -> assertMeets(year.highestFishing(), 0.35));
    AWKWARD.underRule(
        "{type: constant_catch, catch: 9000}", year -> assertMeets(managedYield(year), 9000));
    AWKWARD.underRule("{type: constant_spr, spr: 0.4}", year -> assertMeets(spr(year), 0.4));
  }

  @Test
  void aFractionOfFmsyIsMet() {
    double fishingAtMsy = AWKWARD.model().referencePoints().fishingAtMsy();

    AWKWARD.underRule(
        "{type: fmsy, fraction: 0.75}",
        year -> assertMeets(year.highestFishing(), 0.75 * fishingAtMsy));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.8"})
  void aHockeyStickMeetsItsCurveAtTheSsbThatResults(String spawningTime) {
    Trial trial = AWKWARD.with("spawning.time", spawningTime);
    double unfished = trial.model().referencePoints().unfishedSsb();
    Set<Boolean> reduced = new HashSet<>();

    trial.underRule(
        "{type: hockey_stick, f: 0.5, min_f: 0.05, trigger: 0.18, limit: 0.03, indicator: ssb_over_unfished}",
        year -> {
          double ramp = (year.spawners().biomass() / unfished - 0.03) / 0.15;
          assertMeets(year.highestFishing(), 0.05 + 0.45 * Math.max(0, Math.min(1, ramp)));
          reduced.add(ramp < 1);
        });
    assertThat(reduced).containsOnly(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.8"})
  void fortyTenScalesTheCatch(String spawningTime) {
    Trial trial = NOISY.with("spawning.time", spawningTime);
    double unfished = trial.model().referencePoints().unfishedSsb();

    trial.underRule(
        "{type: forty_ten, f: 0.3}",
        year -> {
          double depletion = year.spawners().biomass() / unfished;
          double fishable = year.state().biomass() - 0.2 * year.state().numbers()[0];
          double full = fishable * 0.3 / 0.5 * (1 - Math.exp(-0.5));
          assertThat(depletion).isBetween(0.1, 0.4);
          assertMeets(year.totalYield(), full * 0.4 / depletion * (depletion - 0.1) / 0.3);
        });
  }

  @Test
  void aConditionalCatchGivesWayToItsCeiling() {
    Set<Boolean> limited = new HashSet<>();

    AWKWARD.underRule(
        "{type: conditional_catch, catch: 22000, max_f: 0.3}",
        year -> {
          assertMeets(Math.max(managedYield(year) / 22000, year.highestFishing() / 0.3), 1);
          limited.add(managedYield(year) < 21999);
        });
    assertThat(limited).containsOnly(true, false);
  }

  @Test
  void escapementLeavesTheMinimumOfLateSpawners() {
    AWKWARD.underRule(
        "{type: escapement, minimum_ssb: 30000}",
        year -> assertEscapes(year, year.spawners().biomass(), 30000));
  }

  @Test
  void escapementLeavesTheMinimumForNextJanuary() {
    NOISY.underRule(
        "{type: escapement, minimum_ssb: 60000}",
        year -> assertEscapes(year, spawnersOfNextJanuary(year), 60000));
  }

  @Test
  void icesAdviceTakesEachOfItsSteps() {
    Set<String> steps = new HashSet<>();
    for (double blim : new double[] {2e4, 9e4, 2e5}) {
      NOISY.underRule(
          "{type: ices_advice, f: 0.5, trigger: " + 1.1 * blim + ", blim: " + blim + "}",
          year -> {
            double onCurve = 0.5 * Math.min(1, year.spawners().biomass() / (1.1 * blim));
            double next = spawnersOfNextJanuary(year);
            if (next > blim * (1 + 1e-6)) {
              assertMeets(year.fleetF()[0], onCurve);
              steps.add(onCurve == 0.5 ? "full" : "reduced");
            } else {
              assertThat(year.fleetF()[0]).isLessThan(onCurve);
              assertEscapes(year, next, blim);
              steps.add(year.fleetF()[0] == 0 ? "closed" : "leaves Blim");
            }
          });
    }
    assertThat(steps).containsExactlyInAnyOrder("full", "reduced", "leaves Blim", "closed");
  }

  private static double spawnersOfNextJanuary(LivedYear year) {
    StockState state = year.state();
    double next = 0;
    for (int age = 0; age < 10; age++) {
      int older = Math.min(9, age + 1);
      next +=
          state.numbers()[age]
              * Math.exp(-year.totalMortality()[age])
              * state.maturity()[older]
              * state.spawningWeight()[older];
    }
    return next;
  }

  private static void assertEscapes(LivedYear year, double spawners, double minimum) {
    if (year.fleetF()[0] == 0) {
      assertThat(spawners).isLessThan(minimum);
    } else {
      assertMeets(spawners, minimum);
    }
  }

  /** Production is the year class's gain in weight plus the weight of all that die. */
  @Test
  void yieldEqualsProductionWithTheExactMeanBiomass() {
    AWKWARD.underRule(
        "{type: equal_production, from_age: 4}",
        year -> {
          double[] weight = year.state().stockWeight();
          double biomass = 1;
          double landed = 0;
          double grown = 0;
          for (int age = 2; age < 9; age++) {
            double z = year.totalMortality()[age];
            double end = biomass * weight[age + 1] / weight[age] * Math.exp(-z);
            double mean = (end - biomass) / Math.log(end / biomass);
            landed += landingRate(year, age) * mean;
            grown += end - biomass + z * mean;
            biomass = end;
          }
          assertMeets(landed, grown);
        });
  }

  @Test
  void patriarchesYieldEqualsProduction() {
    AWKWARD.underRule(
        "{type: equal_production, from_age: 4, mean_biomass: arithmetic}",
        year -> {
          double[] weight = year.state().stockWeight();
          double biomass = 1;
          double landed = 0;
          double grown = 0;
          for (int age = 2; age < 9; age++) {
            double end =
                biomass * weight[age + 1] / weight[age] * Math.exp(-year.totalMortality()[age]);
            landed += landingRate(year, age) * (biomass + end) / 2;
            grown += Math.log(weight[age + 1] / weight[age]) * (biomass + end) / 2;
            biomass = end;
          }
          assertMeets(landed, grown);
        });
  }

  /** Patriarche's (1976) Table 5 as a stock; his catch of 725,640 kg should have been 532,171. */
  @Test
  void patriarchesQuotaScalesLastYearsLandings() {
    Trial table =
        Trial.of(
            String.format(
                Locale.ROOT,
                """
                ages: {first: 3, last: 6}
                natural_mortality: [0.29, 0.30, 0.45, 0.45]
                growth: {type: fixed, weight: [1, %s, %s, %s]}
                maturity: {type: at_age, values: 1}
                recruitment: {type: mean, sigma: 0, recruits: 2e6}
                fleets:
                  net: {share: 1, selectivity: {type: at_age, values: [0.53, 1.13, 0.35, 0.35]}}
                initial: {f: 1.13}
                history: {fleets: {net: {totals: {year: [1972], landings: [725640]}}}}
                """,
                Math.exp(0.45),
                Math.exp(0.45 + 0.32),
                Math.exp(0.45 + 0.32 + 0.26)),
            1);

    table.underRule(
        "{type: equal_production, from_age: 3, scale_landings: true, mean_biomass: arithmetic}",
        year -> assertThat(year.totalYield()).isCloseTo(532171, within(0.5)));
  }

  @Test
  void theSturgeonRuleLandsTheRecruitsToTheFishableStock() {
    NOISY.underRule(
        "{type: recruit_harvest, multiplier: 0.3}",
        year -> assertMeets(fishLanded(year), 0.3 * year.state().numbers()[1]));
    NOISY.underRule(
        "{type: recruit_harvest, recruit_fraction: 0.048}",
        year ->
            assertMeets(
                fishLanded(year), 0.048 * Arrays.stream(year.state().numbers()).skip(1).sum()));
  }

  @Test
  void aTruncatedAgeStructureCutsF() {
    Set<Boolean> reduced = new HashSet<>();

    NOISY.underRule(
        "{type: age_truncation, f: 0.3, old_age: 9, trigger: 0.35, limit: 0.05}",
        year -> {
          StockState state = year.state();
          double[] mature = new double[10];
          Arrays.setAll(
              mature,
              age -> state.numbers()[age] * state.maturity()[age] * state.spawningWeight()[age]);
          double old = Arrays.stream(mature, 7, 10).sum() / Arrays.stream(mature).sum();
          assertMeets(year.highestFishing(), 0.3 * Math.max(0, Math.min(1, (old - 0.05) / 0.3)));
          reduced.add(old < 0.35);
        });
    assertThat(reduced).containsOnly(true, false);
  }

  @Test
  void aFormulaSetsItsF() {
    NOISY.underRule(
        "{type: formula, f: '0.4 * min(1, ssb / trigger)', constants: {trigger: 8e4}}",
        year ->
            assertMeets(year.highestFishing(), 0.4 * Math.min(1, year.spawners().biomass() / 8e4)));
  }

  @Test
  void aRuleMeetsItsTargetUnderASizeLimitThatStartsLater() {
    List<Double> youngLanded = new ArrayList<>();

    NOISY
        .with("growth.length", "[200, 300, 400, 470, 530, 570, 600, 620, 640, 650]")
        .run(
            "{assessment: perfect, rule: {type: constant_spr, spr: 0.4}, size_limits: [{minimum: 500, release_mortality: 0.2, from_year: 6}]}",
            1,
            (year, decision) -> {
              assertMeets(spr(year), 0.4);
              youngLanded.add(landingRate(year, 1) / year.fishingMortality()[1]);
            });
    assertThat(youngLanded.get(4)).isEqualTo(1);
    assertThat(youngLanded.get(5)).isLessThan(1e-6);
  }
}
