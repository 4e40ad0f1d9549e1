package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.metrics.MetricValue;
import org.yearclass.experiments.metrics.Objective;
import org.yearclass.files.output.Numbers;

/**
 * All that was learnt of one procedure on one set of scenarios.
 *
 * @param answer null if only a frontier was wanted
 * @param fresh the answer's setting on draws that the search never met; null if the goal was not
 *     reached
 * @param trials by the first parameter
 * @param frontier empty if none was wanted
 */
record TuningResult(
    String procedure,
    List<TunedParameter> parameters,
    TuningScenarios judged,
    @Nullable Answer answer,
    @Nullable Trial fresh,
    List<Trial> trials,
    List<Trial> frontier) {

  /** The same results for scenarios that differ only in other procedures. */
  TuningResult on(TuningScenarios other) {
    return new TuningResult(procedure, parameters, other, answer, fresh, trials, frontier);
  }

  /**
   * What to call an answer that is out of reach. Of trials that miss alike, none is the nearest.
   */
  String nearness(Goal goal) {
    Objective aim = goal.aim();
    ToDoubleFunction<Trial> miss =
        trial -> aim != null && aim.isBound() ? trial.distance(aim) : trial.miss(goal.bounds());
    double least = miss.applyAsDouble(Objects.requireNonNull(answer).trial());
    long alike = trials.stream().filter(trial -> miss.applyAsDouble(trial) == least).count();
    return alike > 1 ? alike + " trials miss alike, such as" : "nearest";
  }

  /** A trial's setting, and its metrics that the goal looks at. */
  static String describe(List<TunedParameter> parameters, Trial trial, Goal goal) {
    return IntStream.range(0, parameters.size())
            .mapToObj(i -> parameters.get(i).path() + " = " + Numbers.format(trial.values().get(i)))
            .collect(Collectors.joining(", "))
        + (trial.isAllowed() ? " gives " + metrics(trial, goal) : " is not allowed");
  }

  static String metrics(Trial trial, Goal goal) {
    return goal.shown().stream()
        .map(
            objective ->
                objective.metric().name()
                    + " = "
                    + Numbers.format(trial.value(objective), 5)
                    + " (SE "
                    + Numbers.format(trial.metrics().get(objective.column()).standardError(), 2)
                    + ")")
        .collect(Collectors.joining(", "));
  }

  /**
   * The bounds that fresh draws break by more than chance. The search's own draws erred as much as
   * they do, so the error of the gap is the root of two times theirs.
   */
  List<Objective> unconfirmed(Goal goal, int replicates) {
    return fresh == null
        ? List.of()
        : goal.levels().stream()
            .filter(
                bound -> {
                  MetricValue result = fresh.metrics().get(bound.column());
                  return !bound.holds(result.value())
                      && !bound.isInDoubt(
                          new MetricValue(result.value(), Math.sqrt(2) * result.standardError()),
                          replicates);
                })
            .toList();
  }

  /** What the fresh draws showed; empty if there were none. */
  String check(Goal goal, int replicates) {
    if (fresh == null) {
      return "";
    }
    List<Objective> broken = unconfirmed(goal, replicates);
    String verdict =
        goal.levels().isEmpty()
            ? ""
            : !broken.isEmpty()
                ? ", which breaks "
                    + broken.stream().map(Objective::text).collect(Collectors.joining(" and "))
                    + " by more than chance: the answer was fitted to its own draws, so tune with more replicates"
                : fresh.keepsTo(goal.levels())
                    ? ", which keeps to the bound"
                    : ", which is past the bound, but within Monte Carlo error";
    return "on fresh draws, " + metrics(fresh, goal) + verdict;
  }

  /** An answer that fresh draws do not bear out, and a frontier that no trial lies on. */
  List<Finding> findings(Goal goal, int replicates) {
    List<Finding> findings = new ArrayList<>();
    String place = "procedures." + procedure;
    if (!unconfirmed(goal, replicates).isEmpty()) {
      findings.add(
          new Finding("answer_not_confirmed", place, check(goal, replicates), Finding.GRAVE));
    }
    if (!goal.frontier().isEmpty() && frontier.isEmpty()) {
      findings.add(
          new Finding(
              "no_frontier",
              place,
              "it has no frontier: no trial keeps to the constraints with both metrics defined",
              Finding.GRAVE));
    }
    return findings;
  }
}
