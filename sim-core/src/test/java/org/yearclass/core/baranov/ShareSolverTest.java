package org.yearclass.core.baranov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.testing.States;

class ShareSolverTest {
  private static final int AGES = 9;
  private static final double BYCATCH_F = 0.05;

  private int evaluations;

  @Test
  void fleetsThatAllButEmptyEachOthersAgesStillGetTheirShares() {
    LongStream.range(0, 300).forEach(this::checkNarrowDomes);
  }

  @Test
  @Tag("slow")
  void fleetsGetTheirSharesInThirtyThousandRandomStocks() {
    LongStream.range(0, 30_000).forEach(this::checkNarrowDomes);
  }

  @Test
  void aBycatchFleetKeepsItsFAndAFleetWithoutAShareStaysInPort() {
    for (long seed = 0; seed < 300; seed++) {
      double[] shares = {Bycatch.SHARE, 0.9, 0, 0.099, 0.001};
      assertThat(checkedEquilibrium(domes(seed, 1, shares), 5, shares)[0]).isEqualTo(BYCATCH_F);
    }
  }

  /** Searches for reference points home in on the f at which one answer gives way to another. */
  @Test
  void sharesAreMetOnBothSidesOfAJumpBetweenAnswers() {
    double[] shares = {0.98, 0.02};
    StockState state = States.uniform(AGES, 0.2, shares);
    // The second fleet kills three ages that it may not land, so its yield has a peak.
    Arrays.fill(state.selectivity(0), 2, AGES, 0);
    Arrays.fill(state.landedSelectivity(0), 2, AGES, 0);
    Arrays.fill(state.selectivity(1), 0, 2, 0);
    Arrays.fill(state.landedSelectivity(1), 0, 5, 0);
    double[] f = {0.1, 2};
    double[] first = DoubleStream.of(f).map(end -> firstPart(state, end, shares)).toArray();
    for (int halving = 0; halving < 45; halving++) {
      double middle = 0.5 * (f[0] + f[1]);
      double found = firstPart(state, middle, shares);
      int side = found > 0.5 ? 0 : 1;
      f[side] = middle;
      first[side] = found;
    }
    assertThat(first[0] - first[1]).isGreaterThan(0.1);
  }

  @Test
  void fleetsOnOverlappingAgesNeedUnderTenEvaluationsOnAverage() {
    for (int seed = 0; seed < 300; seed++) {
      double[] shares = randomShares(seed, 2 + seed % 3, 1);
      checkedEquilibrium(domes(seed, 3, shares), 0.5, shares);
    }
    assertThat(evaluations).isLessThan(10 * 300);
  }

  private double firstPart(StockState state, double f, double[] shares) {
    double[] fleetF = checkedEquilibrium(state, f, shares);
    return fleetF[0] / (fleetF[0] + fleetF[1]);
  }

  private void checkNarrowDomes(long seed) {
    double[] shares = randomShares(seed, 2 + (int) (seed % 4), 10);
    checkedEquilibrium(domes(seed, 1, shares), 5, shares);
  }

  private static double[] randomShares(long seed, int fleets, double logRange) {
    double[] parts =
        new SplittableRandom(~seed).doubles(fleets, -logRange, 0).map(StrictMath::exp).toArray();
    double sum = DoubleStream.of(parts).sum();
    return DoubleStream.of(parts).map(part -> part / sum).toArray();
  }

  private static StockState domes(long seed, double width, double[] shares) {
    StockState state = States.arbitrary(seed, AGES, shares);
    SplittableRandom random = new SplittableRandom(seed).split();
    for (int fleet = 0; fleet < shares.length; fleet++) {
      double peak = random.nextDouble(0, AGES - 1);
      Arrays.setAll(
          state.selectivity(fleet),
          age -> StrictMath.exp(-0.5 * (age - peak) * (age - peak) / (width * width)));
      System.arraycopy(state.selectivity(fleet), 0, state.landedSelectivity(fleet), 0, AGES);
    }
    return state;
  }

  /** Returns the solver's F, once a plain loop over a cohort has found the level and the shares. */
  private double[] checkedEquilibrium(StockState state, double f, double[] shares) {
    FishedStock fished = new FishedStock(state);
    Arrays.fill(fished.fleetF(), BYCATCH_F);
    Runnable evaluation =
        () -> {
          evaluations++;
          Cohorts.settle(fished, 1);
        };
    new ShareSolver(fished.landings(), evaluation).fishAt(f, shares);

    double[] fleetF = fished.fleetF();
    int[] managed = IntStream.range(0, shares.length).filter(i -> !Bycatch.is(shares[i])).toArray();
    double[] yields = new double[shares.length];
    double highest = 0;
    double alive = 1;
    for (int age = 0; age < AGES; age++) {
      double fishing = 0;
      for (int fleet = 0; fleet < shares.length; fleet++) {
        fishing += fleetF[fleet] * state.selectivity(fleet)[age];
      }
      highest = Math.max(highest, fishing);
      double z = state.naturalMortality()[age] + state.lampreyMortality()[age] + fishing;
      double dying = age == AGES - 1 ? alive : -alive * Math.expm1(-z);
      for (int fleet : managed) {
        double landedRate = fleetF[fleet] * state.landedSelectivity(fleet)[age];
        yields[fleet] += dying * landedRate / z * state.catchWeight(fleet)[age];
      }
      alive *= Math.exp(-z);
    }
    assertThat(highest).isCloseTo(f, within(1e-11));
    double total = DoubleStream.of(yields).sum();
    for (int fleet : managed) {
      assertThat(yields[fleet] / total).isCloseTo(shares[fleet], within(1e-9 * shares[fleet]));
    }
    return fleetF;
  }
}
