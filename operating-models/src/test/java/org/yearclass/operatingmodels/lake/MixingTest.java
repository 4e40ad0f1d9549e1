package org.yearclass.operatingmodels.lake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.operatingmodels.lake.LakeTrial.FISH;
import static org.yearclass.operatingmodels.lake.LakeTrial.NORTH;
import static org.yearclass.operatingmodels.lake.LakeTrial.SOUTH;
import static org.yearclass.operatingmodels.lake.LakeTrial.WEIGHT;
import static org.yearclass.operatingmodels.lake.LakeTrial.killed;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.loop.TrueYear;

/** Populations that are fished in each other's units, against Baranov's equation. */
class MixingTest {
  private static final String MIXING = "mixing: {north: {south: 0.3}, south: {north: 0.15}}";

  @Test
  void aUnitLandsItsOwnFishAndItsVisitorsEachAtTheirOwnWeightAndMortality() {
    List<TrueYear> year = LakeTrial.of(1, MIXING).exert(0.5, 0.1);

    assertThat(year.get(NORTH).inUnit().totalYield())
        .isCloseTo(0.7 * killed(NORTH, 0.5) + 0.15 * killed(SOUTH, 0.5), within(1e-8));
    assertThat(year.get(SOUTH).inUnit().totalYield())
        .isCloseTo(0.3 * killed(NORTH, 0.1) + 0.85 * killed(SOUTH, 0.1), within(1e-8));
  }

  @Test
  void aPopulationsTotalYieldIsWhatAllUnitsLandOfIt() {
    assertThat(LakeTrial.of(1, MIXING).exert(0.5, 0.1).get(NORTH).ofPopulation().totalYield())
        .isCloseTo(0.7 * killed(NORTH, 0.5) + 0.3 * killed(NORTH, 0.1), within(1e-8));
  }

  @Test
  void aUnitsQuotaIsTakenFromAllTheFishThatAreThere() {
    List<TrueYear> year =
        LakeTrial.of(1, MIXING).take(0.7 * killed(NORTH, 0.4) + 0.15 * killed(SOUTH, 0.4), 0);

    assertThat(year.get(NORTH).inUnit().fleetF()[0]).isCloseTo(0.4, within(1e-8));
    assertThat(year.get(SOUTH).inUnit().totalYield()).isZero();
    assertThat(year.get(SOUTH).ofPopulation().deaths().fishing())
        .isCloseTo(0.15 * 6500 * 0.4 / 0.6 * (1 - Math.exp(-0.6)), within(1e-5));
  }

  @Test
  void aPopulationsSpawnersAndSurvivorsAreSummedOverTheUnitsWhereItWasFished() {
    LakeTrial trial = LakeTrial.of(2, MIXING);
    DoubleUnaryOperator alive = time -> 0.7 * Math.exp(-0.8 * time) + 0.3 * Math.exp(-0.4 * time);

    assertThat(trial.exert(0.5, 0.1).get(NORTH).ofPopulation().spawners().biomass())
        .isCloseTo(
            MathArrays.linearCombination(FISH[NORTH], WEIGHT[NORTH]) * alive.applyAsDouble(0.75),
            within(1e-8));
    assertThat(trial.exert(0, 0).get(NORTH).ofPopulation().state().numbers())
        .containsExactly(
            new double[] {3000, 6000 * alive.applyAsDouble(1), 9000 * alive.applyAsDouble(1)},
            within(1e-8));
  }

  @Test
  void onlyTheAgesAndYearsThatTravelMeetTheOtherUnitsFishing() {
    LakeTrial trial = LakeTrial.of(2, "mixing.north.south: {1: [0, 0.5, 1], 2: [0, 0, 0]}");
    double closed = Math.exp(-0.3);
    double fished = Math.exp(-0.9);

    assertThat(trial.exert(0, 0.6).get(NORTH).ofPopulation().survival())
        .containsExactly(new double[] {closed, (closed + fished) / 2, fished}, within(1e-12));
    assertThat(trial.exert(0, 0.6).get(NORTH).ofPopulation().survival())
        .containsExactly(new double[] {closed, closed, closed}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mixing.north.north: 0.6  | mixing.north       | expected shares that sum to 1, found 0.9
      mixing.north.west: 0.1   | mixing.north.west  | expected one of the stocks (north, south)
      north.refuge.share: 0.2  | mixing.north.south | make the refuge a unit of its own
      """)
  void mixingThatCannotBeIsRefusedWithItsKey(String change, String key, String cause) {
    assertThatThrownBy(() -> LakeTrial.of(1, MIXING, change))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            InvalidParameterException.class, refusal -> assertThat(refusal.key()).isEqualTo(key));
  }
}
