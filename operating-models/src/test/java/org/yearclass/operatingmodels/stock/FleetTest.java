package org.yearclass.operatingmodels.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.core.loop.TrueYear;

class FleetTest {
  private static final String[] TWO = {
    "fleets.net.share: 0.5",
    "fleets.hook: {share: 0.5, catchability: 0.01, selectivity: {type: at_age, values: [0, 0, 1, 1, 1]}}"
  };
  private static final int LONG = 10_000;

  private static double[] selectivity(String curve) {
    return Trial.of(1, "fleets.net.selectivity: " + curve).rest().selectivity(0);
  }

  @Test
  void aDomeByLengthIsAveragedOverTheSpreadOfLengths() {
    // A normal curve averaged over a normal spread is a wider normal curve.
    double[] found =
        selectivity("{type: dome, by: length, peak: 320, left_width: 80, right_width: 80}");
    for (int age = 1; age <= 5; age++) {
      double variance = 6400 + 100.0 * age * age;
      assertThat(found[age - 1])
          .isCloseTo(
              80 / Math.sqrt(variance) * Math.exp(-0.5 * Math.pow(100 * age - 320, 2) / variance),
              within(1e-6));
    }
  }

  @Test
  void curvesByAgeMeetTheirFormulas() {
    Moments.assertRelative(
        selectivity("{type: dome, peak: 3, left_width: 1, right_width: 2}"),
        new double[] {Math.exp(-2), Math.exp(-0.5), 1, Math.exp(-0.125), Math.exp(-0.5)},
        1e-14);
    double[] doubled =
        selectivity(
            "{type: double_logistic, midpoint: 2, slope: 1, descending_midpoint: 4, descending_slope: 1}");
    assertThat(doubled[2]).isCloseTo(1, within(1e-12));
    assertThat(doubled[1])
        .isCloseTo(0.5 / (1 + Math.exp(-2)) * Math.pow(1 + Math.exp(-1), 2), within(1e-12));
    assertThat(selectivity("{type: logistic, by: length, midpoint: 300, slope: 0.03}")[2])
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void aSlotLimitLandsTheLegalFishAndKillsSomeOfTheRest() {
    StockState state =
        Trial.of(
                1,
                "fleets.net: {selectivity: {type: at_age, values: 0.8}, minimum_length: 290, maximum_length: 430, retention: 0.9, release_mortality: 0.25}")
            .rest();
    for (int age = 1; age <= 5; age++) {
      double kept =
          0.8 * 0.9 * new NormalDistribution(100.0 * age, 10.0 * age).probability(290, 430);
      assertThat(state.landedSelectivity(0)[age - 1]).isCloseTo(kept, within(1e-6));
      assertThat(state.selectivity(0)[age - 1]).isCloseTo(kept + 0.25 * (0.8 - kept), within(1e-6));
    }
  }

  @Test
  void aMinimumSizeLandsTheHeavierFishOfAnAge() {
    double length = 600 * (1 - Math.exp(-0.9));
    StockState state =
        Trial.of(
                1,
                "growth: {type: von_bertalanffy, l_inf: 600, k: 0.3, weight_coefficient: 0.01, weight_exponent: 1}",
                "fleets.net.minimum_length: " + length)
            .rest();
    // The upper half of a normal curve has its mean sqrt(2 / pi) SD above the middle.
    assertThat(state.catchWeight(0)[2])
        .isCloseTo(0.01 * length * (1 + 0.1 * Math.sqrt(2 / Math.PI)), withinPercentage(1e-3));
  }

  @Test
  void aProceduresSizeLimitReplacesTheFleetsOwnBeforeTheTruthIsSeen() {
    OperatingModel model =
        Stocks.model(4, "growth.length_cv: 0", "fleets.net.minimum_length: 200", TWO[0], TWO[1]);
    List<SizeLimit> limits =
        List.of(
            new SizeLimit(null, 300.0, null, 4, List.of("net")),
            new SizeLimit(400.0, null, 0.5, 2, List.of("net")));
    Trial trial =
        new Trial(
            model, 1, new Demands(Set.of(DataKind.TRUTH), Set.of(Quantity.AGE_STRUCTURE), limits));
    double[][] expected = {
      {0, 1, 1, 1, 1}, {0.5, 0.5, 0.5, 1, 1}, {0.5, 0.5, 0.5, 1, 1}, {1, 1, 1, 0, 0}
    };
    for (int year = 0; year < 4; year++) {
      StockState seen = trial.observe().truth().state();
      assertThat(seen.selectivity(0)).containsExactly(expected[year]);
      assertThat(seen.selectivity(1)).containsExactly(0, 0, 1, 1, 1);
      trial.take(10);
    }
  }

  @Test
  void aBycatchFleetFishesItsEffortWhateverTheLimit() {
    Trial trial =
        Trial.of(
            2,
            "fleets.chub: {effort: [10, 30], catchability: 0.01, selectivity: {type: at_age, values: 1}}");
    assertThat(trial.take(0).ofPopulation().fleetF())
        .containsExactly(new double[] {0, 0.1}, within(1e-15));
    LivedYear second = trial.take(500).ofPopulation();
    assertThat(second.fleetF()[1]).isCloseTo(0.3, within(1e-15));
    assertThat(second.yieldOf(0)).isCloseTo(500, within(1e-6));
  }

  @Test
  void catchabilityDriftsAndRisesAsTheStockFalls() {
    Trial trial =
        Trial.of(
            6,
            "fleets.net.catchability: 0.01",
            "fleets.net.catchability_change: {trend: 0.05, density_power: 0.5}");
    double first = trial.exert(50).ofPopulation().state().biomass();
    for (int year = 1; year < 6; year++) {
      LivedYear truth = trial.exert(50).ofPopulation();
      assertThat(truth.fleetF()[0])
          .isCloseTo(
              0.5 * Math.pow(1.05, year) * Math.sqrt(first / truth.state().biomass()),
              withinPercentage(1e-10));
    }
  }

  @Test
  void catchabilityNoiseAndStepsHaveTheirMoments() {
    Moments.assertLognormal(
        Trial.of(LONG, "fleets.net.catchability_change: {sigma: 0.3, autocorrelation: 0.6}")
            .series(LONG, state -> state.catchability()[0]),
        1,
        0.3,
        0.6);
    double[] walk =
        Trial.of(LONG, "fleets.net.catchability_change.step_sigma: 0.05")
            .series(LONG, state -> state.catchability()[0]);
    Moments.assertLognormal(
        IntStream.range(1, LONG).mapToDouble(i -> walk[i] / walk[i - 1]).toArray(), 1, 0.05, 0);
  }

  @Test
  void aRefugeKeepsItsFishFromTheFleets() {
    double[] numbers =
        Trial.of(1, "refuge: {share: 0.3, exposure: 0.2}", "initial.f: 0.5").rest().numbers();
    assertThat(numbers[2]).isCloseTo(700 * Math.exp(-2 * 0.7), within(1e-9));
    assertThat(numbers[7]).isCloseTo(300 * Math.exp(-2 * 0.3), within(1e-9));
    double[] given =
        Trial.of(1, "refuge.share: 0.3", "initial: {numbers: 100, f: 0.5}").rest().numbers();
    assertThat(given[1] + given[6]).isCloseTo(100, within(1e-12));
    assertThat(given[6] / given[1]).isCloseTo(3 / (7 * Math.exp(-0.5)), within(1e-12));
  }

  @Test
  void theCapOnFLeavesARecordedShortfall() {
    TrueYear byYield = Trial.of(1, "implementation.max_f: 1", "initial.numbers: 100").take(1e4);
    TrueYear byEffort = Trial.of(1, "implementation.max_f: 1", "initial.numbers: 100").exert(2);
    double landed = 1500 * (1 - Math.exp(-1.2)) / 1.2;
    assertThat(byYield.ofPopulation().highestFishing()).isCloseTo(1, within(1e-12));
    assertThat(byYield.shortfall()).isCloseTo(1e4 - landed, within(1e-7));
    assertThat(byEffort.shortfall())
        .isCloseTo(1500 * 2 * (1 - Math.exp(-2.2)) / 2.2 - landed, within(1e-7));
  }

  @Test
  void aCapOnEffortHoldsOneFleetAndTheOtherStillTakesItsLimit() {
    TrueYear year = Trial.of(1, TWO[0], TWO[1], "implementation.max_effort: {hook: 5}").take(6000);
    assertThat(year.ofPopulation().fleetF()[1]).isCloseTo(0.05, within(1e-15));
    assertThat(year.ofPopulation().yieldOf(0)).isCloseTo(3000, within(1e-5));
    assertThat(year.shortfall())
        .isPositive()
        .isCloseTo(3000 - year.ofPopulation().yieldOf(1), within(1e-5));
    assertThat(
            Trial.of(1, TWO[0], TWO[1], "implementation.max_effort: {hook: 5}")
                .exert(0.1, 9)
                .ofPopulation()
                .fleetF())
        .containsExactly(new double[] {0.1, 0.05}, within(1e-15));
  }

  @Test
  void aFleetThatIsOverItsCapOnlyBecauseOfAnotherIsLetGo() {
    double needed = Trial.of(1, TWO[0], TWO[1]).take(8000).ofPopulation().fleetF()[1] / 0.01;
    LivedYear capped =
        Trial.of(
                1,
                TWO[0],
                TWO[1],
                "implementation.max_effort: {net: 0.01, hook: " + 0.99 * needed + "}")
            .take(8000)
            .ofPopulation();
    assertThat(capped.yieldOf(1)).isCloseTo(4000, within(1e-5));
  }

  @Test
  void implementationErrorHasItsMomentsAndUnreportedCatchIsInNoReport() {
    Trial trial =
        Trial.sampled(
            LONG,
            "implementation: {bias: 1.1, sigma: 0.2, autocorrelation: 0.3, unreported: 0.5}",
            "sampling: {catch_sigma: 0, sample_size: 0}",
            "history.years: 0");
    double[] reported = trial.observe().fleet(0).landings();
    double[] yields =
        IntStream.range(0, LONG)
            .mapToDouble(i -> trial.take(100).ofPopulation().totalYield())
            .toArray();
    Moments.assertLognormal(yields, 165, 0.2, 0.3);
    assertThat(StatUtils.sum(reported))
        .isCloseTo(StatUtils.sum(yields) / 1.5, withinPercentage(1e-9));
  }
}
