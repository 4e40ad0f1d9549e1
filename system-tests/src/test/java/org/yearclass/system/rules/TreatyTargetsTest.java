package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.system.rules.Arithmetic.annualMortality;
import static org.yearclass.system.rules.Arithmetic.assertMeets;
import static org.yearclass.system.rules.Arithmetic.managedYield;
import static org.yearclass.system.rules.Arithmetic.overSchedule;
import static org.yearclass.system.rules.Arithmetic.spr;
import static org.yearclass.system.rules.Trial.AWKWARD;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.yearclass.core.dynamics.LivedYear;

/** Under a perfect assessment, the treaty rules meet their targets in the operating model. */
class TreatyTargetsTest {
  private static final String TROUT = "{type: ssbr_target, annual_mortality: 0.45, from_age: 4, ";

  @Test
  void theWhitefishCapIsReached() {
    AWKWARD.underRule(
        "{type: mortality_cap, annual_mortality: 0.4, minimum_spr: 0.05}",
        year -> {
          assertMeets(annualMortality(year), 0.4);
          assertMeets(year.yieldOf(0) / managedYield(year), 0.3);
        });
  }

  @Test
  void theSprFloorCutsTheCap() {
    AWKWARD.underRule(
        "{type: mortality_cap, annual_mortality: 0.65, minimum_spr: 0.3}",
        year -> {
          assertMeets(spr(year), 0.3);
          assertThat(annualMortality(year)).isLessThan(0.65);
          assertMeets(year.yieldOf(0) / managedYield(year), 0.3);
        });
  }

  @Test
  void theStricterOfTheTwoBindsAsTheRatesChange() {
    Set<Boolean> floorBinds = new HashSet<>();

    AWKWARD
        .with("natural_mortality_change", "{sigma: 0.2}")
        .underRule(
            "{type: mortality_cap, annual_mortality: 0.5, minimum_spr: 0.22, from_age: 4}",
            year -> {
              double highestZ = Arrays.stream(year.totalMortality(), 2, 10).max().orElseThrow();
              assertMeets(Math.max(highestZ / Math.log(2), 0.22 / spr(year)), 1);
              assertMeets(year.yieldOf(0) / managedYield(year), 0.3);
              floorBinds.add(spr(year) < 0.22001);
            });
    assertThat(floorBinds).containsOnly(true, false);
  }

  @Test
  void youngFishWithAHighMCloseTheFisheryUnlessExempt() {
    Trial trial = AWKWARD.with("natural_mortality.1", "0.9");

    trial.underRule(
        "{type: mortality_cap, annual_mortality: 0.5}",
        year -> assertThat(managedYield(year)).isZero());
    trial.underRule(
        "{type: mortality_cap, annual_mortality: 0.5, from_age: 4}",
        year ->
            assertMeets(
                Arrays.stream(year.totalMortality(), 2, 10).max().orElseThrow(), Math.log(2)));
  }

  @Test
  void theTroutTargetAndTheAllocationAreMetTogether() {
    AWKWARD.underRule(
        TROUT + "allocation: {state: {share: 0.9, fleets: [sport]}, gill_net: {share: 0.1}}}",
        year -> {
          assertMeets(overSchedule(year, 0.45, 4), 1);
          assertMeets(year.yieldOf(0) / managedYield(year), 0.9);
        });
  }

  @Test
  void aPartyLandsTheSmallerOfItsShareAndItsCap() {
    String allocation =
        "allocation: {sport: {share: 0.6, at_most: 14000}, gill_net: {share: 0.4}}}";
    Set<Boolean> capped = new HashSet<>();
    Consumer<LivedYear> allocated =
        year -> {
          assertMeets(year.yieldOf(0), Math.min(14000, 0.6 * managedYield(year)));
          capped.add(0.6 * managedYield(year) > 14000);
        };

    AWKWARD.underRule(
        TROUT + allocation, allocated.andThen(year -> assertMeets(overSchedule(year, 0.45, 4), 1)));
    AWKWARD.underRule(
        "{type: mortality_cap, annual_mortality: 0.45, " + allocation,
        allocated.andThen(year -> assertMeets(annualMortality(year), 0.45)));
    assertThat(capped).containsOnly(true, false);
  }

  @Test
  void aCapHoldsWhereTheOtherPartyCanLandNothing() {
    new Trial(AWKWARD.stock(), 3)
        .with("fleets.sport.selectivity.values", "[0, 0, 0, 0, 0, 0, 0, 0, 0, 1]")
        .with("initial", "{numbers: [1e5, 7e4, 5e4, 3e4, 2e4, 0, 0, 0, 0, 0]}")
        .underRule(
            TROUT + "allocation: {sport: {share: 0.4}, gill_net: {share: 0.6, at_most: 500}}}",
            year -> assertMeets(year.yieldOf(1), 500));
  }

  @Test
  void whereClosureMissesTheTargetTheFloorApplies() {
    Trial infested = AWKWARD.with("lamprey.mortality", "0.5");
    String floor = "floor: {type: constant_catch, catch: 10}}";

    for (String rule : List.of(TROUT, "{type: mortality_cap, annual_mortality: 0.45, ")) {
      Trial brief =
          new Trial(
              infested.with("recruitment", "{type: mean, sigma: 0, recruits: 1e5}").stock(), 5);
      brief.underRule(rule + "}", year -> assertThat(managedYield(year)).isZero());
      brief.underRule(rule + floor, year -> assertMeets(managedYield(year), 10));
      brief.underRule(
          rule + "allocation: {sport: {share: 0.9, at_most: 8}, gill_net: {share: 0.1}}, " + floor,
          year -> {
            assertMeets(year.yieldOf(0), 8);
            assertMeets(year.yieldOf(1), 2);
          });
    }
  }

  @Test
  void limitsOnEffortMeetTheSameTarget() {
    AWKWARD.run(
        "{assessment: perfect, rule: " + TROUT + "}, constraints: [{type: effort_limit}]}",
        1,
        (year, decision) -> {
          assertThat(decision.limits().byEffort()).isTrue();
          assertMeets(decision.limits().effortOf(1) * 1e-3, year.fleetF()[1]);
          assertMeets(overSchedule(year, 0.45, 4), 1);
        });
  }

  @Test
  void thePhaseInConvertsEffortAndAddsItsBuffer() {
    Trial steady = steady();
    double[] base = new double[2];
    steady.underRule(
        "{type: recent_effort}", year -> System.arraycopy(year.fleetF(), 0, base, 0, 2));
    assertMeets(Math.max(base[0] * 0.9 + base[1] + 0.02 * 0.2, base[0] + 0.9 * base[1]), 0.25);
    String converted =
        "{type: recent_effort, fleets: {gill_net: {remaining: 0.4, converted_to: sport, conversion_rate: 10";
    double[] projected = new double[1];

    steady.underRule(
        converted + "}}}",
        year -> {
          assertMeets(year.fleetF()[1], 0.4 * base[1]);
          assertMeets(year.fleetF()[0], base[0] + 1e-5 * 10 * 0.6 * base[1] / 1e-3);
          projected[0] = year.yieldOf(1);
        });
    steady.underRule(
        converted + ", buffer: 0.2}}}", year -> assertMeets(year.yieldOf(1), 1.2 * projected[0]));
  }

  @Test
  void thePhaseInCanScaleLandingsOrFixAFleetsLimit() {
    Trial steady = steady();
    double[] projected = new double[2];
    steady.underRule("{type: recent_effort}", year -> projected[0] = year.fleetF()[0]);
    steady.underRule(
        "{type: recent_effort, fleets: {gill_net: {remaining: 0.4}}}",
        year -> projected[1] = year.yieldOf(1));

    // At equilibrium the base landings are the projected yield, so only their reporting differs.
    steady
        .with("sampling.reported_share", "0.5")
        .underRule(
            "{type: recent_effort, fleets: {gill_net: {remaining: 0.4, scale_landings: true}}}",
            year -> assertMeets(year.yieldOf(1), 0.5 * projected[1]));
    steady.underRule(
        "{type: recent_effort, fleets: {gill_net: {catch: 30000}}}",
        year -> {
          assertMeets(year.yieldOf(1), 30000);
          assertMeets(year.fleetF()[0], projected[0]);
        });
  }

  /** One year from an equilibrium with exact reports. */
  private static Trial steady() {
    return new Trial(AWKWARD.stock(), 1)
        .with("recruitment.sigma", "0")
        .with("history", "{f: [0.25, 0.25, 0.25]}")
        .with("sampling", "{catch_sigma: 0, effort_sigma: 0}");
  }
}
