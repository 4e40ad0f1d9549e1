package org.yearclass.experiments.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.experiments.tune.MadeUpFishery.RISK;
import static org.yearclass.experiments.tune.MadeUpFishery.YIELD;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.metrics.Objective;

/** The searches under Monte Carlo error, against full trials on a fine grid. */
class NoisySearchTest {
  private static final double TOLERANCE = 0.01;

  /** Yield is greatest at 0.6. */
  private static MadeUpFishery fishery(int seed, int scenarios, DoubleUnaryOperator pressure) {
    return new MadeUpFishery(
        seed,
        200,
        scenarios,
        x -> x.get(0) * (1.2 - x.get(0)),
        x -> pressure.applyAsDouble(x.get(0)));
  }

  private static double highestSafe(MadeUpFishery fishery, Objective bound) {
    return IntStream.rangeClosed(0, 500)
        .mapToDouble(step -> step / 500.0)
        .takeWhile(x -> fishery.full(x).keepsTo(List.of(bound)))
        .max()
        .orElseThrow();
  }

  /** Nine even values and four halvings would be 13 full trials. */
  @Test
  void aTargetIsMetByAFullTrialForAThirdOfTheWorkOfHalving() {
    int seeds = 10;
    double work = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      double at = 0.25 + 0.03 * seed;
      MadeUpFishery fishery = fishery(seed, 6, x -> -1.8 + 6 * (x - at));
      Trials trials = fishery.trials(1, TOLERANCE);
      Answer answer = new TargetSearch(trials, RISK).meet();
      assertThat(answer.trial().value(RISK)).isLessThanOrEqualTo(0.05 + 1e-12);
      assertThat(answer.trial().parameter())
          .isCloseTo(highestSafe(fishery, RISK), within(TOLERANCE));
      assertThat(trials.all())
          .contains(answer.trial())
          .allMatch(trial -> trial.equals(fishery.full(trial.parameter())));
      work += fishery.work();
    }
    assertThat(work / seeds).isLessThan(13 / 3.0);
  }

  @Test
  void aBoundOfNoRiskIsTakenToTheEdgeOfItsStair() {
    Objective none = MadeUpFishery.objective("risk3 <= 0");
    MadeUpFishery fishery = fishery(1, 1, x -> -6 + 8 * x);
    double edge = highestSafe(fishery, none);
    assertThat(new TargetSearch(fishery.trials(1, TOLERANCE), none).meet().trial().parameter())
        .isCloseTo(edge, within(TOLERANCE));
    assertThat(Search.best(fishery.trials(1, TOLERANCE), YIELD, List.of(none)).trial().parameter())
        .isCloseTo(edge, within(TOLERANCE));
  }

  /**
   * A true risk of 3% in each year is safe, though the worst year of a small trial often is not.
   */
  @Test
  void smallTrialsNeverPutAGoalOutOfReach() {
    int misleading = 0;
    for (int seed = 1; seed <= 10; seed++) {
      MadeUpFishery fishery = fishery(seed, 1, x -> -1.9);
      boolean isSafe = fishery.full(0.5).keepsTo(List.of(RISK));
      Trials trials = fishery.trials(1, TOLERANCE);
      assertThat(new TargetSearch(trials, RISK).meet().reached()).isEqualTo(isSafe);
      assertThat(Search.best(fishery.trials(1, TOLERANCE), YIELD, List.of(RISK)).reached())
          .isEqualTo(isSafe);
      assertThat(Search.best(fishery.trials(2, TOLERANCE), YIELD, List.of(RISK)).reached())
          .isEqualTo(isSafe);
      misleading += isSafe && !trials.at(1, 0.5).keepsTo(List.of(RISK)) ? 1 : 0;
    }
    assertThat(misleading).isPositive();
  }

  @Test
  void aHumpOverTheTargetGivesItsLowerCrossing() {
    for (int seed = 1; seed <= 5; seed++) {
      MadeUpFishery fishery = fishery(seed, 1, x -> -1.3 - 12 * (x - 0.5) * (x - 0.5));
      Answer answer = new TargetSearch(fishery.trials(1, TOLERANCE), RISK).meet();
      assertThat(answer.crossings()).isEqualTo(2);
      assertThat(answer.trial().parameter())
          .isCloseTo(highestSafe(fishery, RISK), within(TOLERANCE));
    }
  }

  /** The Monte Carlo error of the yield is 1.4%. */
  @Test
  void twoParametersComeWithinHalfAnErrorOfAGrid() {
    for (int seed = 1; seed <= 3; seed++) {
      MadeUpFishery fishery =
          new MadeUpFishery(
              seed,
              200,
              1,
              x -> x.get(0) * (1.6 - x.get(0)) * (1 - 0.3 * x.get(1) * x.get(1)),
              x -> -4 + 5 * x.get(0) - x.get(1));
      double best =
          IntStream.range(0, 101 * 21)
              .mapToObj(point -> fishery.full(point % 101 / 100.0, (point - point % 101) / 2020.0))
              .filter(trial -> trial.keepsTo(List.of(RISK)))
              .mapToDouble(trial -> trial.value(YIELD))
              .max()
              .orElseThrow();
      Trial answer = Search.best(fishery.trials(2, TOLERANCE), YIELD, List.of(RISK)).trial();
      assertThat(answer.keepsTo(List.of(RISK))).isTrue();
      assertThat(answer.value(YIELD)).isGreaterThan(0.993 * best);
    }
  }
}
