package org.yearclass.experiments.tune;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.PickedYear;

/**
 * All that was learnt of one procedure on one set of scenarios.
 *
 * @param replicates those of a full trial
 * @param answer null if only a frontier was wanted
 * @param fresh the answer's setting on draws that the search never met; null if the goal was not
 *     reached
 * @param trials the full ones, by the first parameter
 * @param small the trials that were never made full, by their replicates
 * @param frontier empty if none was wanted
 * @param areAlike whether every setting gave the same results
 * @param ifClosed sentences on what a closed fishery would do for a goal that is out of reach
 */
record TuningResult(
    String procedure,
    List<TunedParameter> parameters,
    TuningScenarios judged,
    int replicates,
    @Nullable Answer answer,
    @Nullable Trial fresh,
    List<Trial> trials,
    Map<Integer, List<Trial>> small,
    List<Trial> frontier,
    boolean areAlike,
    List<String> ifClosed) {

  /** The same results for scenarios that differ only in other procedures. */
  TuningResult on(TuningScenarios other) {
    return new TuningResult(
        procedure,
        parameters,
        other,
        replicates,
        answer,
        fresh,
        trials,
        small,
        frontier,
        areAlike,
        ifClosed);
  }

  /** The trials that miss the goal by as much as the answer does, itself among them. */
  long missAlike(Goal goal) {
    Objective aim = goal.aim();
    ToDoubleFunction<Trial> miss =
        trial -> aim != null && aim.isBound() ? trial.distance(aim) : trial.miss(goal.bounds());
    double least = miss.applyAsDouble(Objects.requireNonNull(answer).trial());
    return trials.stream().filter(trial -> miss.applyAsDouble(trial) == least).count();
  }

  /**
   * The bounds that fresh draws break by more than chance. The search's own draws erred as much as
   * they do, so the error of the gap is the root of two times theirs.
   */
  List<Objective> unconfirmed(Goal goal) {
    return fresh == null
        ? List.of()
        : goal.levels().stream()
            .filter(
                bound -> {
                  MetricValue result = fresh.metrics().get(bound.column());
                  return !bound.holds(result.value())
                      && !bound.isInDoubt(
                          new MetricValue(result.value(), Math.sqrt(2) * result.standardError()),
                          replicates,
                          PickedYear.NONE);
                })
            .toList();
  }
}
