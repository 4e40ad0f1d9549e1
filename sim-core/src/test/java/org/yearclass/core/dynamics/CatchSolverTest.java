package org.yearclass.core.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.testing.States;

class CatchSolverTest {
  /** Baranov's equation, written apart from the code under test. */
  private static double baranov(StockState state, double[] fleetF, int fleet) {
    double sum = 0;
    for (int age = 0; age < state.cells(); age++) {
      double z = state.naturalMortality()[age] + state.lampreyMortality()[age];
      for (int other = 0; other < fleetF.length; other++) {
        z += fleetF[other] * state.selectivity(other)[age];
      }
      sum +=
          state.numbers()[age]
              * state.catchWeight(fleet)[age]
              * fleetF[fleet]
              * state.landedSelectivity(fleet)[age]
              * -Math.expm1(-z)
              / z;
    }
    return sum;
  }

  private static double[] equalShares(int fleets) {
    return DoubleStream.generate(() -> 1.0 / fleets).limit(fleets).toArray();
  }

  @Property(seed = "1", tries = 400)
  void recoversTheFishingThatMadeTheYieldsFromAnyStart(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int fleets,
      @ForAll @DoubleRange(min = 0.01, max = 2.5) double level) {
    StockState state = States.arbitrary(seed, 9, equalShares(fleets));
    SplittableRandom random = new SplittableRandom(seed);
    FishedStock fished = new FishedStock(state);
    CatchSolver solver = new CatchSolver(fished);
    for (int year = 0; year < 3; year++) {
      double[] fleetF = random.doubles(fleets, 0, level / fleets).toArray();
      double[] limits =
          IntStream.range(0, fleets).mapToDouble(fleet -> baranov(state, fleetF, fleet)).toArray();
      assertThat(solver.take(limits, 3)).isZero();
      assertThat(fished.fleetF()).containsExactly(fleetF, within(1e-9));
      for (int fleet = 0; fleet < fleets; fleet++) {
        assertThat(fished.landings().of(fleet)).isCloseTo(limits[fleet], withinPercentage(1e-9));
        assertThat(baranov(state, fished.fleetF(), fleet))
            .isCloseTo(limits[fleet], withinPercentage(1e-9));
      }
    }
  }

  @Property(seed = "2", tries = 300)
  void anUnreachableLimitStopsAtTheCapAndKeepsTheShares(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int fleets,
      @ForAll @DoubleRange(min = 0.1, max = 6) double cap) {
    StockState state = States.arbitrary(seed, 9, equalShares(fleets));
    double[] limits = new SplittableRandom(seed).doubles(fleets, 1e8, 1e9).toArray();
    FishedStock fished = new FishedStock(state);
    double shortfall = new CatchSolver(fished).take(limits, cap);
    assertThat(fished.highestFishing()).isCloseTo(cap, within(1e-9));
    assertThat(shortfall + fished.totalYield())
        .isCloseTo(DoubleStream.of(limits).sum(), withinPercentage(1e-8));
    for (int fleet = 0; fleet < fleets; fleet++) {
      assertThat(baranov(state, fished.fleetF(), fleet) / limits[fleet])
          .isCloseTo(fished.landings().of(0) / limits[0], withinPercentage(1e-7));
    }
  }

  @Property(seed = "3", tries = 100)
  void everyFishSurvivesOrDiesOfOneSource(@ForAll long seed) {
    StockState state = States.arbitrary(seed, 7, 0.5, 0.5);
    double before = DoubleStream.of(state.numbers()).sum();
    FishedStock fished = new FishedStock(state);
    new CatchSolver(fished).take(new double[] {2e5, 3e5}, 3);
    double deaths =
        fished.mortality().deaths(state.naturalMortality())
            + fished.mortality().deaths(state.lampreyMortality())
            + fished.mortality().deaths(fished.fishingMortality());
    Cohorts.advance(fished, 0);
    assertThat(DoubleStream.of(state.numbers()).sum() + deaths)
        .isCloseTo(before, withinPercentage(1e-10));
  }

  @Test
  void aBycatchFleetKeepsItsFishing() {
    StockState state = States.uniform(3, 0.2, 1, Double.NaN);
    FishedStock fished = new FishedStock(state);
    fished.fleetF()[1] = 0.1;
    new CatchSolver(fished)
        .take(new double[] {3000 * 0.3 / 0.6 * (1 - Math.exp(-0.6)), Double.NaN}, 3);
    assertThat(fished.fleetF()).containsExactly(new double[] {0.3, 0.1}, within(1e-10));
  }

  @Test
  void aTinySelectivityDoesNotLandMoreThanTheLimit() {
    StockState state = States.uniform(3, 0.2, 0.5, 0.5);
    for (int fleet = 0; fleet < 2; fleet++) {
      Arrays.fill(state.selectivity(fleet), 1e-8);
      Arrays.fill(state.landedSelectivity(fleet), 1e-8);
    }
    FishedStock fished = new FishedStock(state);
    double each = 3000 * 0.2 / 0.6 * (1 - Math.exp(-0.6));
    assertThat(new CatchSolver(fished).take(new double[] {each, each}, 3)).isZero();
    assertThat(fished.highestFishing()).isCloseTo(0.4, within(1e-10));
  }

  @Test
  void aVanishingLimitIsNotFishedAtTheCap() {
    FishedStock fished = new FishedStock(States.uniform(3, 0.2, 0.5, 0.5));
    new CatchSolver(fished).take(new double[] {1e-320, 3e-321}, 3);
    assertThat(fished.highestFishing()).isLessThan(1e-200);
  }

  @Test
  void aStockThatDwindlesThroughTheSmallestNumbersIsStillShared() {
    StockState state = States.uniform(3, 0.2, 0.6, 0.4);
    FishedStock fished = new FishedStock(state);
    for (double fish = 1e-248; fish > 1e-252; fish *= 0.9) {
      Arrays.fill(state.numbers(), fish);
      new ShareSolver(fished.landings()).fishAt(2, new double[] {0.6, 0.4});
      assertThat(fished.highestFishing()).isBetween(0.0, 2 + 1e-9);
    }
  }

  @Test
  void anEmptyLakeIsAllShortfall() {
    StockState state = States.uniform(3, 0.2, 1);
    Arrays.fill(state.numbers(), 0);
    FishedStock fished = new FishedStock(state);
    assertThat(new CatchSolver(fished).take(new double[] {50}, 3)).isEqualTo(50);
    assertThat(fished.highestFishing()).isZero();
  }

  @Test
  void aStockThatDiesOnlyOfFishingIsSolved() {
    StockState state = States.uniform(3, 0, 1);
    state.selectivity(0)[0] = 0;
    state.landedSelectivity(0)[0] = 0;
    FishedStock fished = new FishedStock(state);
    new CatchSolver(fished).take(new double[] {500}, 3);
    assertThat(fished.fleetF()[0]).isCloseTo(-Math.log(0.75), within(1e-10));
    assertThat(fished.mortality().meanNumbers()[0]).isEqualTo(1000);
  }

  /**
   * Such stocks can have two answers at one F and none nearby at the next, where searches home in.
   */
  @Property(seed = "6", tries = 400)
  void fleetsOnSeparateAgesThatReleaseFishHaveReferencePoints(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double share = random.nextDouble(0.1, 0.9);
    StockState state = States.arbitrary(seed, 9, share, 1 - share);
    int firstOfSecond = random.nextInt(1, 9);
    for (int fleet = 0; fleet < 2; fleet++) {
      for (int age = 0; age < 9; age++) {
        state.selectivity(fleet)[age] = (age < firstOfSecond ? 0 : 1) == fleet ? 1 : 0;
        state.landedSelectivity(fleet)[age] = state.selectivity(fleet)[age] * random.nextDouble();
      }
    }
    PerRecruit perRecruit = new PerRecruit(state);
    for (double f :
        List.of(
            perRecruit.fishingAtTenthSlope(),
            new MsySearch(perRecruit, output -> 1).fishingAtMsy())) {
      FishedStock equilibrium = perRecruit.at(f);
      double first = baranov(equilibrium.state(), equilibrium.fleetF(), 0);
      double second = baranov(equilibrium.state(), equilibrium.fleetF(), 1);
      assertThat(first / (first + second)).isCloseTo(share, withinPercentage(1e-5));
    }
  }
}
