package org.yearclass.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.testing.States;

/**
 * With all ages alike, spawners per recruit are 1 / (1 - exp(-Z)) and yield per recruit is F / Z.
 */
class ReferencePointsTest {
  private static final double M = 0.2;

  private static double spawnersPerRecruit(double z) {
    return 1 / (1 - Math.exp(-z));
  }

  /** Beverton-Holt with alpha 2 and beta 0.001. */
  private static double recruits(double perRecruit) {
    return (2 * perRecruit - 1) / (0.001 * perRecruit);
  }

  @Test
  void referencePointsMatchTheirClosedForms() {
    ReferencePoints points =
        ReferencePoints.of(
            new PerRecruit(States.uniform(5, M, 0.3, 0.7)), ReferencePointsTest::recruits);
    assertThat(points.unfishedSsb())
        .isCloseTo((2 * spawnersPerRecruit(M) - 1) / 0.001, withinPercentage(1e-9));
    assertThat(spawnersPerRecruit(M + points.fishingAtSpr40()))
        .isCloseTo(0.4 * spawnersPerRecruit(M), withinPercentage(1e-8));
    // The slope of F / (M + F) is M / (M + F)^2.
    assertThat(points.fishingAtTenthSlope()).isCloseTo(M * (Math.sqrt(10) - 1), within(1e-4));
    double best =
        IntStream.range(1, 50_000)
            .mapToDouble(i -> i * 1e-4)
            .map(f -> recruits(spawnersPerRecruit(M + f)) * f / (M + f))
            .max()
            .orElseThrow();
    assertThat(points.msy()).isCloseTo(best, withinPercentage(1e-6));
  }

  /** Under density each takes a search of its own, and is most of a scenario's set-up. */
  @Test
  void roundPeakTakesFewEquilibria() {
    AtomicInteger equilibria = new AtomicInteger();
    ExpectedCurve counted =
        perRecruit -> {
          equilibria.incrementAndGet();
          return recruits(perRecruit);
        };

    new MsySearch(new PerRecruit(States.uniform(5, M, 1)), counted).peak();

    assertThat(equilibria.get()).isLessThan(40);
  }

  @Test
  void unfishedLeavesOutLamprey() {
    StockState state = States.uniform(5, M, 1);
    Arrays.fill(state.lampreyMortality(), 0.3);
    PerRecruit perRecruit = new PerRecruit(state);
    assertThat(perRecruit.unfished().spawners().biomass())
        .isCloseTo(spawnersPerRecruit(M), within(1e-12));
    assertThat(perRecruit.at(0.1).spawners().biomass())
        .isCloseTo(spawnersPerRecruit(0.6), within(1e-12));
    assertThat(perRecruit.fishingAtSpr(0.9)).isZero();
  }

  @Test
  void aSummaryGivesTheStatusQuoQuantities() {
    StockState state = States.uniform(4, M, 1);
    state.recentFishingMortality()[0] = 0.3;
    state.landedSelectivity(0)[0] = 0.5;
    Estimate estimate = new Estimate();
    new StateSummary(state, EnumSet.allOf(Quantity.class)).fill(estimate);
    new MsySearch(new PerRecruit(state), ReferencePointsTest::recruits)
        .fill(estimate, EnumSet.allOf(Quantity.class));
    assertThat(estimate.get(Quantity.SSB)).isEqualTo(4000);
    assertThat(estimate.get(Quantity.FISHABLE_NUMBERS)).isEqualTo(3500);
    assertThat(estimate.get(Quantity.TOTAL_MORTALITY)).isCloseTo(0.5, within(1e-15));
    assertThat(estimate.get(Quantity.UNFISHED_SSB))
        .isCloseTo((2 * spawnersPerRecruit(M) - 1) / 0.001, withinPercentage(1e-9));
  }
}
