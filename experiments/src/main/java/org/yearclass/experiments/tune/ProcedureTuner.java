package org.yearclass.experiments.tune;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.yearclass.experiments.scenarios.ClosedFishery;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;
import org.yearclass.metrics.Objective;

/**
 * Tunes the parameters of the procedure at a position, on one set of scenarios.
 *
 * @param steps gives each trial's saved results, or has them made
 */
record ProcedureTuner(
    Scenarios scenarios,
    TuningScenarios judged,
    int position,
    List<TunedParameter> parameters,
    TuningWords words,
    TrialRunner runner,
    Function<Supplier<byte[]>, byte[]> steps) {
  /**
   * Searches, and checks the answer on fresh draws.
   *
   * @param isPriced whether the slope of yield on risk will be wanted at the answer
   * @param progress takes a line for each trial
   */
  TuningResult tune(boolean isPriced, Consumer<String> progress) {
    Goal goal = words.goal();
    String name = scenarios.sweep().procedures().get(position);
    Sizes sizes = Sizes.upTo(replicates(), judged.weights().size());
    Trials trials =
        new Trials(
            parameters,
            sizes,
            goal.tolerance(),
            (size, values) -> {
              List<Trial> made = trials(values, sizes.replicates().subList(0, size + 1));
              progress.accept(
                  (size == sizes.full()
                          ? ""
                          : "on the first " + sizes.replicates(size) + " replicates only, ")
                      + words.line(name, parameters, made.get(size)));
              return made;
            });
    Objective aim = goal.aim();
    Answer found =
        aim == null
            ? null
            : aim.isBound()
                ? new TargetSearch(trials, aim).meet()
                : Search.best(trials, aim, goal.bounds());
    if (isPriced && found != null && found.reached()) {
      EqualRisk.binding(found.trial(), goal, replicates())
          .ifPresent(bound -> EqualRisk.flank(trials, found.trial(), bound));
    }
    List<Trial> frontier = goal.frontier().isEmpty() ? List.of() : Frontier.trace(trials, goal);
    // Those further trials may have bettered it.
    Answer answer = aim == null || aim.isBound() ? found : trials.answer(aim, goal.bounds());
    List<String> ifClosed = List.of();
    if (answer != null && !answer.trial().keepsTo(goal.levels())) {
      Trial closed = whole(List.of(), Map.of("procedures." + name, ClosedFishery.WRITTEN), false);
      ifClosed = OutOfReach.explain(words, answer.trial(), closed, scenarios.get(judged.first()));
    }
    Trial fresh =
        answer != null && answer.reached()
            ? whole(answer.trial().values(), changes(answer.trial().values()), true)
            : null;
    return new TuningResult(
        name,
        parameters,
        judged,
        replicates(),
        answer,
        fresh,
        trials.all(),
        trials.small(),
        frontier,
        trials.areAlike(),
        ifClosed);
  }

  /** For each of some columns, a setting's values by replicate on the draws of the search. */
  double[] byReplicate(Trial trial, List<Integer> columns) {
    TrialRunner.Setting setting =
        new TrialRunner.Setting(position, judged, changes(trial.values()), false);
    return Trial.numbers(steps.apply(() -> Trial.toBytes(runner.byReplicate(setting, columns))));
  }

  private int replicates() {
    return scenarios.get(judged.first()).top().replicates();
  }

  private Map<String, Node> changes(List<Double> values) {
    return TuningChecks.changes(parameters, values);
  }

  /** Values that are each in range may still not go together, as a limit above its trigger. */
  private List<Trial> trials(List<Double> values, List<Integer> replicates) {
    Map<String, Node> changes = changes(values);
    boolean allowed =
        parameters.size() == 1
            || new Problems().attempt(() -> scenarios.with(judged.first(), changes)) != null;
    return allowed
        ? simulate(values, changes, false, replicates)
        : Collections.nCopies(
            replicates.size(), new Trial(values, List.of(), List.of(), List.of()));
  }

  private Trial whole(List<Double> values, Map<String, Node> changes, boolean fresh) {
    return simulate(values, changes, fresh, List.of(replicates())).get(0);
  }

  private List<Trial> simulate(
      List<Double> values, Map<String, Node> changes, boolean fresh, List<Integer> replicates) {
    TrialRunner.Setting setting = new TrialRunner.Setting(position, judged, changes, fresh);
    return Trial.of(
        values, steps.apply(() -> Trial.toBytes(runner.run(setting, values, replicates))));
  }
}
