package org.yearclass.experiments.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Cases worked by hand. */
class AgeStructureTest {
  @Test
  void meanAgeWeighsEachAgeByItsFish() {
    // (0 x 5 + 1 x 3 + 2 x 2) / 10
    assertThat(AgeStructure.meanPosition(new double[] {5, 3, 2})).isEqualTo(0.7);
  }

  @Test
  void concentrationOfFourAges() {
    AgeStructure.Concentration concentration = new AgeStructure.Concentration();
    concentration.measure(new double[] {3, 1, 4, 2});
    assertThat(concentration.topShare()).isEqualTo(0.4);
    assertThat(concentration.topTwoShare()).isEqualTo(0.7);
    assertThat(concentration.effectiveAges())
        .isCloseTo(1 / (0.09 + 0.01 + 0.16 + 0.04), within(1e-12));
    concentration.measure(new double[] {0, 7, 7, 7});
    assertThat(concentration.effectiveAges()).isEqualTo(3);
    assertThat(concentration.topTwoShare()).isEqualTo(2.0 / 3);
  }

  @Test
  void nothingHasNoConcentration() {
    AgeStructure.Concentration concentration = new AgeStructure.Concentration();
    concentration.measure(new double[3]);
    assertThat(
            new double[] {
              concentration.effectiveAges(),
              concentration.topShare(),
              AgeStructure.meanPosition(new double[3])
            })
        .containsOnly(Double.NaN);
  }

  @Test
  void turnoverIsTheShareOfFishThatWouldHaveToChangeAge() {
    // Shares 0.5, 0.3, 0.2 against 0.2, 0.5, 0.3.
    assertThat(AgeStructure.distance(new double[] {50, 30, 20}, 100, new double[] {2, 5, 3}, 10))
        .isCloseTo(0.3, within(1e-15));
    assertThat(AgeStructure.distance(new double[] {1, 0}, 1, new double[] {0, 9}, 9)).isEqualTo(1);
  }

  @Test
  void theEquilibriumEndsInAPlusGroup() {
    double[] numbers = new double[3];
    assertThat(AgeStructure.equilibrium(new double[] {0.5, 0.5, 0.75}, numbers)).isEqualTo(2.5);
    assertThat(numbers).containsExactly(1, 0.5, 1);
  }

  @Test
  void abiCountsTheFishOlderThanTheAgeNearestNinetyPercent() {
    // Without the youngest, the cumulative shares are 50, 75, 88, 95 and 100%.
    double[] equilibrium = {999, 50, 25, 13, 7, 5};
    assertThat(AgeStructure.firstIndexedAge(equilibrium)).isEqualTo(4);
    double today = AgeStructure.shareFrom(new double[] {5, 60, 24, 10, 4, 2}, 4);
    assertThat(today / AgeStructure.shareFrom(equilibrium, 4)).isCloseTo(0.5, within(1e-15));
  }

  @Test
  void abiStepsBackFromThePlusGroup() {
    // The cumulative shares are 20, 40 and 100%: the last is nearest, so the age before it is
    // taken.
    assertThat(AgeStructure.firstIndexedAge(new double[] {999, 20, 20, 60})).isEqualTo(3);
  }

  @Test
  void dropAndRecoveryAfterTwoFailedYearClasses() {
    double[] output = {90, 110, 100, 70, 40, 60, 89, 95, 10};
    assertThat(FailureResponse.of(year -> output[year], new Span(2, 4), 3, output.length))
        .isEqualTo(new FailureResponse(0.6, 5, true));
    assertThat(FailureResponse.of(year -> output[year], new Span(2, 4), 3, 7))
        .isEqualTo(new FailureResponse(0.6, 5, false));
    assertThat(FailureResponse.of(year -> 100, new Span(2, 4), 3, 7))
        .isEqualTo(new FailureResponse(0, 0, true));
  }
}
