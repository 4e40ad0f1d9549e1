package org.yearclass.experiments.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;
import org.yearclass.metrics.Objective;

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
      for (double share : new double[] {0, 1, 1 / Math.PI}) {
        bind(own, new double[] {share});
      }
      return;
    }
    List<double[]> spread = JointSearch.spread(own.size());
    if (spread.stream()
        .skip(1)
        .allMatch(shares -> new Problems().attempt(() -> bind(own, shares)) == null)) {
      bind(own, spread.get(0));
    }
  }

  /**
   * A weighted scenario with its own value would be tuned on one procedure and run with another.
   */
  private void refuseOverridden(TunedParameter parameter) {
    Sweep sweep = scenarios.sweep();
    Optional<ReferenceSet> joined = scenarios.referenceSet().filter(ReferenceSet::joinsModels);
    for (int scenario : sweep.probes()) {
      if (joined.filter(set -> set.weight(scenario) > 0).isPresent()
          && sweep.pathsOf(scenario).stream()
              .anyMatch(path -> NodePaths.overlap(path, parameter.path()))) {
        throw new InputException(
            "%s: scenario %s sets %s itself, so one value cannot serve the whole reference set"
                .formatted(flag, sweep.label(scenario), parameter.path()));
      }
    }
  }

  /** Gives the changes at some shares of the ranges, unless a scenario refuses them. */
  private Map<String, Node> bind(List<TunedParameter> own, double[] shares) {
    Map<String, Node> changes =
        changes(
            own,
            IntStream.range(0, shares.length).mapToObj(i -> own.get(i).at(shares[i])).toList());
    try {
      scenarios.sweep().probes().forEach(scenario -> scenarios.with(scenario, changes));
      return changes;
    } catch (InputException e) {
      throw new InputException(
          e.problems().stream()
              .map(each -> flag + ": " + each.substring(Math.max(0, each.indexOf("procedures."))))
              .map(
                  each ->
                      each.contains("expected a whole number")
                          ? each
                              + ". Only a real number can be tuned; compare whole ones in a `sweep`"
                          : each)
              .toList());
    }
  }
}
