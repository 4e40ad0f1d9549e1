package org.yearclass.experiments.scenarios;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.Problems;

/** Writes out an experiment's defaults, as far as all its scenarios keep their meaning. */
final class ResolvedExperiment {
  private ResolvedExperiment() {}

  /**
   * The first scenario with its defaults, and then the sweep. What holds for the first scenario
   * need not hold for another: its ages, its years, the model that its stock suggests. So each form
   * is tried on the scenarios, and the file's own form stands in the sections that need it.
   *
   * @param whole the file, with stocks and tables in place of their names
   */
  static Node of(Node whole, Scenarios scenarios) {
    Sweep sweep = scenarios.sweep();
    Node first = scenarios.get(0).resolved();
    // Defaults of one type are unknown keys to another.
    List<String> varied =
        sweep.paths().stream().map(path -> path.replaceFirst("\\.type$", "")).toList();
    List<List<String>> forms =
        LakeDocument.isLake(whole)
            ? List.of(
                List.of("procedures", "metrics"),
                List.of(LakeDocument.STOCKS, "procedures", "metrics"))
            : List.of(
                List.of(), List.of("procedures"), List.of("stock"), List.of("stock", "procedures"));
    for (List<String> sections : forms) {
      Supplier<Node> form =
          () -> restore(restore(restore(first, whole, varied), whole, sections), whole, Sweep.KEYS);
      if (Boolean.TRUE.equals(new Problems().attempt(() -> meansTheSame(form.get(), scenarios)))) {
        return Descriptions.restored(form.get(), whole);
      }
    }
    return whole;
  }

  private static boolean meansTheSame(Node form, Scenarios scenarios) {
    Scenarios again = scenarios.reading(form);
    return scenarios.sweep().probes().stream()
        .allMatch(probe -> meaning(again.get(probe)).equals(meaning(scenarios.get(probe))));
  }

  private static List<Node> meaning(Scenario scenario) {
    return Stream.concat(
            Stream.of(scenario.resolved()),
            scenario.stocks().stream().map(stock -> stock.beliefs().stock().resolved()))
        .toList();
  }

  private static Node restore(Node resolved, Node whole, List<String> paths) {
    Node restored = resolved;
    for (String path : paths) {
      Node written = whole.at(path);
      if (written != null) {
        restored = restored.with(path, written);
      } else if (restored.at(path) != null && !isInList(restored, path)) {
        restored = restored.without(path);
      }
    }
    return restored;
  }

  private static boolean isInList(Node document, String path) {
    return document.valueAt(path.substring(0, Math.max(0, path.lastIndexOf('.')))).isList();
  }
}
