package org.yearclass.experiments.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.experiments.tune.MadeUpFishery.objective;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;

/** The searches against closed forms. Two metrics stand for any functions of the parameters. */
class SearchTest {
  private static final Objective FIRST = objective("maximise mean_yield");
  private static final Objective SECOND = objective("maximise yield_q10");

  private static Trials trials(
      int parameters,
      double highest,
      double tolerance,
      ToDoubleFunction<List<Double>> first,
      ToDoubleFunction<List<Double>> second) {
    return new Trials(
        IntStream.range(0, parameters)
            .mapToObj(i -> new TunedParameter("x" + i, 0, highest))
            .toList(),
        Sizes.upTo(1, 1),
        tolerance,
        (size, x) ->
            List.of(
                new Trial(
                    x,
                    List.of(
                        new MetricValue(first.applyAsDouble(x), 0),
                        new MetricValue(second.applyAsDouble(x), 0)),
                    List.of(new MetricValue(first.applyAsDouble(x), 0)),
                    List.of())));
  }

  /** The first metric is x (1 - x), and the second is x squared. */
  private static Trials parabola() {
    return trials(1, 0.9, 1e-6, x -> x.get(0) * (1 - x.get(0)), x -> x.get(0) * x.get(0));
  }

  /** Yield has a slope of 4 below the answer's risk, and of 2 above it. */
  private static Trial atRisk(double risk) {
    return new Trial(
        List.of(risk),
        List.of(
            new MetricValue(Math.min(4 * risk, 2 * risk + 0.4), 0), new MetricValue(risk, 0.05)),
        List.of(),
        List.of());
  }

  private static double slopeAmong(Double... risks) {
    return EqualRisk.slope(
        List.of(risks).stream().map(SearchTest::atRisk).toList(), atRisk(0.2), FIRST, SECOND);
  }

  @Test
  void slopeOfYieldOnRiskDoesNotDependOnWhereTheTrialsFell() {
    assertThat(slopeAmong(0.14, 0.21, 0.9)).isCloseTo(3, within(1e-12));
    assertThat(slopeAmong(0.0, 0.19, 0.26)).isCloseTo(3, within(1e-12));
    assertThat(slopeAmong(0.18)).isCloseTo(4, within(1e-12));
    assertThat(slopeAmong(0.2)).isZero();
  }

  @Test
  void oneParameterMeetsClosedForms() {
    assertThat(
            new TargetSearch(parabola(), objective("yield_q10 <= 0.5")).meet().trial().parameter())
        .isBetween(Math.sqrt(0.5) - 1e-6, Math.sqrt(0.5));
    assertThat(Search.best(parabola(), FIRST, List.of()).trial().parameter())
        .isCloseTo(0.5, within(1e-6));
    assertThat(
            Search.best(parabola(), FIRST, List.of(objective("yield_q10 <= 0.09")))
                .trial()
                .parameter())
        .isBetween(0.3 - 1e-6, 0.3);
    assertThat(new TargetSearch(parabola(), objective("mean_yield <= 0.1")).meet().crossings())
        .isEqualTo(2);
    assertThat(Search.best(parabola(), SECOND, List.of()).trial().parameter()).isEqualTo(0.9);
    assertThat(Search.best(parabola(), FIRST, List.of(objective("yield_q10 >= 2"))).reached())
        .isFalse();
  }

  /** The first trials are at 0.225 and 0.3375, and the bounds leave only 0.3 to 0.31. */
  @Test
  void aNarrowWindowBetweenTwoBoundsIsFound() {
    List<Objective> window =
        List.of(objective("mean_yield >= 0.21"), objective("yield_q10 <= 0.0961"));
    assertThat(Search.best(parabola(), FIRST, window).trial().parameter())
        .isBetween(0.31 - 1e-6, 0.31);
    assertThat(Search.best(parabola(), objective("minimise yield_q10"), window).trial().parameter())
        .isBetween(0.3, 0.3 + 1e-6);
    Trials trials = parabola();
    Answer nearest =
        Search.best(trials, FIRST, List.of(window.get(0), objective("yield_q10 <= 0.08")));
    assertThat(nearest.reached()).isFalse();
    assertThat(nearest.trial().parameter()).isCloseTo(Math.sqrt(0.08), within(0.015));
    assertThat(trials.all()).hasSizeLessThan(16);
  }

  /** The first trials reach 0.2475, and x (1 - x) passes 0.2499 from 0.49 to 0.51. */
  @Test
  void aTargetThatOnlyThePeakPassesIsMet() {
    for (String sign : List.of(">=", "<=", "=")) {
      Answer answer =
          new TargetSearch(parabola(), objective("mean_yield " + sign + " 0.2499")).meet();
      assertThat(answer.reached()).isTrue();
      assertThat(answer.trial().parameter()).isCloseTo(0.49, within(1e-6));
      assertThat(answer.crossings()).isEqualTo(2);
    }
    Trials trials = parabola();
    assertThat(new TargetSearch(trials, objective("mean_yield >= 0.251")).meet().reached())
        .isFalse();
    assertThat(trials.all()).hasSizeLessThan(16);
  }

  /** On the unit circle, 3x + 4y is greatest at (0.6, 0.8). */
  @Test
  void severalParametersMeetLagrangesAnswer() {
    Trials trials =
        trials(2, 2, 1e-5, x -> 3 * x.get(0) + 4 * x.get(1), x -> Math.hypot(x.get(0), x.get(1)));
    Answer answer = Search.best(trials, FIRST, List.of(objective("yield_q10 <= 1")));
    assertThat(answer.trial().values().get(0)).isCloseTo(0.6, within(2e-3));
    assertThat(answer.trial().values().get(1)).isCloseTo(0.8, within(2e-3));
    assertThat(answer.trial().value(FIRST)).isBetween(5 - 1e-4, 5 + 1e-9);
  }

  /**
   * A risk from 500 replicates rises in steps of 0.002. The sum of three is greatest, at root 3,
   * where they are equal.
   */
  @Test
  void aStepwiseConstraintDoesNotStallTheSearchOfSeveralParameters() {
    Trials trials =
        trials(
            3,
            2,
            1e-3,
            x -> x.get(0) + x.get(1) + x.get(2),
            x -> Math.ceil(25 * x.stream().mapToDouble(each -> each * each).sum()) / 500);
    Answer answer = Search.best(trials, FIRST, List.of(objective("yield_q10 <= 0.05")));
    assertThat(answer.trial().value(FIRST)).isBetween(0.99 * Math.sqrt(3), Math.sqrt(3));
  }

  /** The bound holds beyond x = 0.6, and within 0.04 of a peak of 6 at (0.12, 0.1). */
  @Test
  void aSmallRegionThatIsFarBetterIsFound() {
    ToDoubleFunction<List<Double>> away = x -> Math.hypot(x.get(0) - 0.12, x.get(1) - 0.1);
    Trials trials =
        trials(
            2,
            1,
            1e-3,
            x -> 1 + Math.max(x.get(0) - 0.2, 5 - 25 * away.applyAsDouble(x)),
            x -> 1 + Math.max(x.get(0) - 0.6, 0.04 - away.applyAsDouble(x)));
    assertThat(
            Search.best(trials, FIRST, List.of(objective("yield_q10 >= 1"))).trial().value(FIRST))
        .isBetween(5.5, 6.0);
  }

  /** The best x + y for a given x^2 + y^2 = r is the root of 2 r. */
  @Test
  void theFrontierLiesOnItsClosedForm() {
    Trials trials =
        trials(
            2, 1, 1e-3, x -> x.get(0) + x.get(1), x -> x.get(0) * x.get(0) + x.get(1) * x.get(1));
    Objective cost = objective("minimise yield_q10");
    List<Trial> front =
        Frontier.trace(trials, new Goal(null, List.of(), List.of(FIRST, cost), 1e-3));
    assertThat(front).hasSizeGreaterThan(15);
    assertThat(front.get(0).value(FIRST)).isCloseTo(0, within(0.01));
    assertThat(front.get(front.size() - 1).value(FIRST)).isEqualTo(2);
    assertThat(front)
        .allSatisfy(
            trial ->
                assertThat(trial.value(FIRST))
                    .isCloseTo(Math.sqrt(2 * trial.value(cost)), within(0.05)));
  }
}
