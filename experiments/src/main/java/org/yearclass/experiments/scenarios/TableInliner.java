package org.yearclass.experiments.scenarios;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputException;

/**
 * Learns from bound scenarios what each table's name stands for, and writes the values in its
 * place.
 */
final class TableInliner {
  private final IdentityHashMap<Node, Node> values = new IdentityHashMap<>();

  private final Set<Node> inFile = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Takes the document whose tables are to be written out. */
  TableInliner(Node document) {
    remember(document);
  }

  private void remember(Node node) {
    if (node.isMap()) {
      inFile.add(node);
    }
    node.entries().values().forEach(this::remember);
    node.items().forEach(this::remember);
  }

  /** Walks each part of a scenario as written beside the same resolved. */
  void learn(Scenario scenario) {
    for (ScenarioStock stock : scenario.stocks()) {
      learn(stock.document(), stock.resolved(), "");
      learn(stock.beliefs().written(), stock.beliefs().stock().resolved(), "stock");
    }
    Optional.ofNullable(scenario.lake())
        .ifPresent(lake -> learn(scenario.document(), lake.resolved(), ""));
    for (Map.Entry<String, Template<LakeTerms>> terms : scenario.terms().entrySet()) {
      String path = "procedures." + terms.getKey();
      learn(
          scenario.document().valueAt(path),
          terms.getValue().resolved().without(LakeTerms.BY_STOCK),
          path);
    }
  }

  private void learn(Node written, Node resolved, String path) {
    if (namesTable(written, resolved)) {
      // A table that only a scenario names has no place in the document to be written to.
      if (written.isMap() && !inFile.contains(written)) {
        throw new InputException(
            written.problem(
                path,
                "a table's keys cannot be varied one by one: vary "
                    + path
                    + " itself, with values such as {table: FILE, column: NAME}"));
      }
      Node before = values.put(written, resolved);
      if (before != null && !before.equals(resolved)) {
        throw new InputException(
            written.problem(
                path,
                "this table gives other values in scenarios with other ages or years; give each scenario its own"));
      }
    } else if (written.isMap() && resolved.isMap()) {
      for (Map.Entry<String, Node> child : written.entries().entrySet()) {
        Node twin = resolved.get(child.getKey());
        if (twin != null) {
          learn(child.getValue(), twin, NodePaths.join(path, child.getKey()));
        }
      }
    } else if (written.isMap() && resolved.items().size() == 1) {
      learn(written, resolved.items().get(0), path); // One item may stand for a list.
    } else if (written.isList()
        && resolved.isList()
        && written.items().size() == resolved.items().size()) {
      for (int i = 0; i < written.items().size(); i++) {
        learn(written.items().get(i), resolved.items().get(i), path + "." + i);
      }
    }
  }

  private static boolean namesTable(Node written, Node resolved) {
    return written.isText()
        ? !resolved.isText() && !resolved.valueAt("type").isText()
        : written.valueAt("table").isText() && resolved.get("table") == null;
  }

  /** A document with every table that was learnt written out. */
  Node inline(Node node) {
    Node known = values.get(node);
    return known != null
        ? known
        : node.withItems(this::inline).withValues((key, child) -> inline(child));
  }
}
