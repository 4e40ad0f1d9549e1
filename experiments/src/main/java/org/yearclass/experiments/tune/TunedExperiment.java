package org.yearclass.experiments.tune;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.input.Problems;

/**
 * The experiment with its tuned values in place, as a file that runs from the folder of the tuning.
 */
final class TunedExperiment {
  static final String FILE = "experiment.yaml";

  /** Keys whose text names a file or a folder even without a dot or a slash in it. */
  private static final Set<String> FILE_KEYS =
      Set.of("stock", "base", "data", "table", "file", "files");

  private static final Set<String> TEXT_KEYS =
      Set.of("name", "column", "sheet", "text", "function");

  private TunedExperiment() {}

  /**
   * Its text; empty where swept scenarios each have their own answer, which no one file can hold.
   *
   * @param oneAnswer whether each procedure has one setting for all scenarios
   */
  static Optional<String> text(
      Node document, List<Tuned> results, boolean oneAnswer, Sweep sweep, Goal goal, Path folder)
      throws IOException {
    if (!oneAnswer && !sweep.isNamed()) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder("# Tuned by Yearclass to " + goal.text() + ".\n");
    Node tuned = document.without("tune").without("$schema");
    for (Tuned result : results) {
      Answer answer = Objects.requireNonNull(result.answer());
      String line =
          (oneAnswer ? "" : result.judged().label() + ": ")
              + (answer.reached() ? "" : "OUT OF REACH; " + result.nearness(goal) + ": ")
              + Tuned.describe(result.parameters(), answer.trial(), goal);
      text.append("# ").append(line.replaceAll("\\s+", " ")).append('\n');
      Map<String, Node> changes =
          TuningChecks.changes(result.parameters(), answer.trial().values());
      tuned =
          sweep.isNamed()
                  && (!oneAnswer || sweep.size() == 1)
                  && !result.judged().label().equals(ReferenceSet.POOLED)
              ? inScenario(tuned, result.judged().label(), changes)
              : inPlace(tuned, changes);
    }
    return Optional.of(text + YamlText.of(rebased(tuned, "", folder.toRealPath())));
  }

  private static Node inPlace(Node document, Map<String, Node> changes) {
    Node changed = document;
    for (Map.Entry<String, Node> change : changes.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue());
    }
    return changed;
  }

  private static Node inScenario(Node document, String name, Map<String, Node> changes) {
    Map<String, Node> scenarios =
        new LinkedHashMap<>(Objects.requireNonNull(document.get("scenarios")).entries());
    Map<String, Node> own = new LinkedHashMap<>(scenarios.getOrDefault(name, Node.NULL).entries());
    own.putAll(changes);
    scenarios.put(name, Node.map(own));
    return document.with("scenarios", Node.map(scenarios));
  }

  /** Rewrites each path of a file as it is seen from another folder. */
  private static Node rebased(Node node, String key, Path folder) throws IOException {
    if (key.equals("stocks") && node.isMap()) {
      Map<String, Node> stocks = new LinkedHashMap<>();
      for (Map.Entry<String, Node> stock : node.entries().entrySet()) {
        stocks.put(stock.getKey(), rebased(stock.getValue(), "stock", folder));
      }
      return Node.map(stocks);
    }
    if (key.equals("parameters")) {
      return node; // A script finds its files by their bare names.
    }
    if (node.isMap()) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
        entries.put(
            entry.getKey(),
            rebased(
                entry.getValue(),
                entry.getKey().substring(entry.getKey().lastIndexOf('.') + 1),
                folder));
      }
      return Node.map(entries);
    }
    if (node.isList()) {
      List<Node> items = new ArrayList<>();
      for (Node item : node.items()) {
        items.add(rebased(item, key, folder));
      }
      return Node.list(items);
    }
    if (!node.isText()
        || TEXT_KEYS.contains(key)
        || !(FILE_KEYS.contains(key) || node.text().matches(".*[./\\\\].*"))) {
      return node;
    }
    Path file = new Problems().attempt(() -> node.resolve(node.text()));
    if (file == null || !Files.exists(file)) {
      return node;
    }
    // The folder is made real, and not the file: a link's own neighbours are what its paths name.
    Path whole = file.toAbsolutePath();
    Path real =
        Files.isDirectory(whole)
            ? whole.toRealPath()
            : Objects.requireNonNull(whole.getParent()).toRealPath().resolve(whole.getFileName());
    boolean relative =
        !Path.of(node.text().replace('\\', '/')).isAbsolute()
            && Objects.equals(real.getRoot(), folder.getRoot());
    return Node.of((relative ? folder.relativize(real) : real).toString().replace('\\', '/'));
  }
}
