package org.yearclass.experiments.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.experiments.metrics.Objective;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Suggestions;

/**
 * Finds the mistakes in what is to be tuned. Messages start with {@code flag}, which is what named
 * the parameters.
 */
record TuningChecks(Scenarios scenarios, String flag) {
  private static final int MOST_PARAMETERS = 20;

  static Map<String, Node> changes(List<TunedParameter> parameters, List<Double> values) {
    Map<String, Node> changes = new LinkedHashMap<>();
    IntStream.range(0, values.size())
        .forEach(i -> changes.put(parameters.get(i).path(), Node.of(values.get(i))));
    return changes;
  }

  /** The position of the procedure that a parameter lies in. */
  int procedure(TunedParameter parameter) {
    Sweep sweep = scenarios.sweep();
    int procedure = sweep.ownerOf(parameter.path());
    if (procedure < 0) {
      throw new InputException(
          flag
              + ": found "
              + parameter.path()
              + ", expected a path within a procedure"
              + Suggestions.hint(
                  parameter.path(),
                  sweep.procedures().stream()
                      .map(name -> "procedures." + name + ".rule")
                      .toList()));
    }
    return procedure;
  }

  /** Checks the parameters of one procedure. */
  void check(List<TunedParameter> own, Goal goal) {
    if (own.stream().map(TunedParameter::path).distinct().count() < own.size()
        || own.size() > MOST_PARAMETERS) {
      throw new InputException(
          flag
              + ": expected each parameter once, and at most "
              + MOST_PARAMETERS
              + " of one procedure");
    }
    Objective aim = goal.aim();
    if (own.size() > 1 && aim != null && aim.isBound()) {
      throw new InputException(
          flag
              + ": many settings of "
              + own.size()
              + " parameters meet one target; say which is wanted, as with --maximise mean_yield --subject-to '"
              + aim.text()
              + "'");
    }
    own.forEach(this::refuseOverridden);
    if (own.size() == 1) {
      // Both ends, and a value between that need not be whole.
      DoubleStream.of(0, 1, 1 / Math.PI)
          .forEach(
              share ->
                  bind(own, new double[] {share})
                      .ifPresent(
                          mistake -> {
                            throw mistake;
                          }));
      return;
    }
    List<Optional<InputException>> mistakes =
        JointSearch.spread(own.size()).stream().map(shares -> bind(own, shares)).toList();
    if (mistakes.stream().allMatch(Optional::isPresent)) {
      throw mistakes.get(0).orElseThrow();
    }
  }

  /**
   * A weighted scenario with its own value would be tuned on one procedure and run with another.
   */
  private void refuseOverridden(TunedParameter parameter) {
    scenarios
        .referenceSet()
        .filter(ReferenceSet::joinsModels)
        .ifPresent(
            set -> {
              for (int scenario : scenarios.sweep().probes()) {
                if (set.weight(scenario) > 0
                    && scenarios.sweep().pathsOf(scenario).stream()
                        .anyMatch(path -> NodePaths.overlap(path, parameter.path()))) {
                  throw new InputException(
                      flag
                          + ": scenario "
                          + scenarios.sweep().label(scenario)
                          + " sets "
                          + parameter.path()
                          + " itself, so one value cannot serve the whole reference set");
                }
              }
            });
  }

  private Optional<InputException> bind(List<TunedParameter> own, double[] shares) {
    Map<String, Node> changes =
        changes(
            own,
            IntStream.range(0, shares.length).mapToObj(i -> own.get(i).at(shares[i])).toList());
    try {
      scenarios.sweep().probes().forEach(scenario -> scenarios.with(scenario, changes));
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(
          new InputException(
              e.problems().stream()
                  .map(
                      problem ->
                          flag
                              + ": "
                              + problem.substring(Math.max(0, problem.indexOf("procedures."))))
                  .toList()));
    }
  }
}
