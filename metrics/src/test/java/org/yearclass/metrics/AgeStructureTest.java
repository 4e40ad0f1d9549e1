package org.yearclass.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Cases worked by hand. */
class AgeStructureTest {

  @Test
  void fourEqualAgesAreFourEffectiveOnes() {
    assertThat(AgeStructure.effectiveAges(4 * 7, 4 * 49)).isEqualTo(4);
    assertThat(AgeStructure.diversity(4 * 7, 4 * 7 * Math.log(7)))
        .isCloseTo(Math.log(4), within(1e-15));
  }

  @Test
  void theBreadthOfAnEmptyStockIsUndefined() {
    assertThat(new double[] {AgeStructure.effectiveAges(0, 0), AgeStructure.diversity(0, 0)})
        .containsOnly(Double.NaN);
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
  void dropAndRecoveryAreMeasuredAgainstTheTwinWithoutAFailure() {
    double[] ofTwin = {1, 1, 1, 0.7, 0.4, 0.6, 0.89, 0.95, 0.85};

    assertThat(FailureResponse.of(year -> ofTwin[year], 2, ofTwin.length))
        .isEqualTo(new FailureResponse(0.6, 5, true));
    assertThat(FailureResponse.of(year -> ofTwin[year], 2, 7))
        .isEqualTo(new FailureResponse(0.6, 5, false));
    assertThat(FailureResponse.of(year -> 1, 2, 7)).isEqualTo(new FailureResponse(0, 0, true));
  }
}
