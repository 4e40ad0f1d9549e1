package org.yearclass.experiments.tune;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.internal.formats.MovedPaths;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.output.Legible;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.Version;

/**
 * The experiment with its tuned values in place, as a file that runs from the folder of the tuning.
 */
final class TunedExperiment {
  static final String FILE = "experiment.yaml";
  static final String OUT_OF_REACH = "OUT OF REACH; ";

  private TunedExperiment() {}

  /**
   * Its text; empty where swept scenarios each have their own answer, which no one file can hold.
   *
   * @param oneAnswer whether each procedure has one setting for all scenarios
   */
  static Optional<String> text(
      Node document,
      List<TuningResult> results,
      boolean oneAnswer,
      Sweep sweep,
      Goal goal,
      Path folder)
      throws IOException {
    if (!oneAnswer && !sweep.isNamed()) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder("# Tuned by Yearclass to " + goal.text() + ".\n");
    for (TuningResult result : results) {
      Answer answer = Objects.requireNonNull(result.answer());
      String line =
          (oneAnswer ? "" : result.judged().label() + ": ")
              + (answer.reached() ? "" : OUT_OF_REACH)
              + describe(result.parameters(), answer.trial(), goal);
      text.append("# ").append(line.replaceAll("\\s+", " ")).append('\n');
    }
    Node tuned = tuned(document, results, oneAnswer, sweep);
    return Optional.of(text + YamlText.of(new MovedPaths(folder).in(tuned)));
  }

  /** A setting and the goal's metrics, by the names that the file has for them. */
  private static String describe(List<TunedParameter> parameters, Trial trial, Goal goal) {
    return IntStream.range(0, parameters.size())
            .mapToObj(i -> parameters.get(i).path() + " = " + Numbers.format(trial.values().get(i)))
            .collect(Collectors.joining(", "))
        + goal.shown().stream()
            .map(
                each ->
                    each.metric().name() + " = " + Legible.number(trial.value(each), each.level()))
            .collect(Collectors.joining(", ", " gives ", ""));
  }

  /**
   * The record that `advise` reads. Like the manifest of a run it holds the experiment whole, so
   * that it means the same after the data have been brought up to date.
   */
  static Node record(
      CheckedExperiment experiment, List<TuningResult> results, boolean oneAnswer, Sweep sweep) {
    List<Node> missed =
        results.stream()
            .filter(result -> !Objects.requireNonNull(result.answer()).reached())
            .map(result -> Node.of(result.procedure()))
            .toList();
    return Node.map(Map.of("format", Node.of(Documents.FORMAT)))
        .with("version", Node.of(Version.current()))
        .with(Tuning.OUT_OF_REACH, Node.list(missed))
        .with(
            "experiment",
            tuned(Documents.stored(experiment.document()), results, oneAnswer, sweep));
  }

  private static Node tuned(
      Node document, List<TuningResult> results, boolean oneAnswer, Sweep sweep) {
    Node tuned = document.without("tune").without("$schema");
    for (TuningResult result : results) {
      Map<String, Node> changes =
          TuningChecks.changes(
              result.parameters(), Objects.requireNonNull(result.answer()).trial().values());
      tuned =
          sweep.isNamed()
                  && (!oneAnswer || sweep.size() == 1)
                  && !result.judged().label().equals(ReferenceSet.LABEL)
              ? inScenario(tuned, result.judged().label(), changes)
              : tuned.withAll(changes);
    }
    return Migrations.current(tuned);
  }

  private static Node inScenario(Node document, String name, Map<String, Node> changes) {
    Map<String, Node> scenarios =
        new LinkedHashMap<>(Objects.requireNonNull(document.get("scenarios")).entries());
    Map<String, Node> own = new LinkedHashMap<>(scenarios.getOrDefault(name, Node.NULL).entries());
    own.putAll(changes);
    scenarios.put(name, Node.map(own));
    return document.with("scenarios", Node.map(scenarios));
  }
}
