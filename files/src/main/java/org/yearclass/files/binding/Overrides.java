package org.yearclass.files.binding;

import java.util.LinkedHashMap;
import java.util.Map;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.documents.Scalars;
import org.yearclass.files.tables.Labels;

/** Lays a user's changes over a base. */
public final class Overrides {
  private Overrides() {}

  /**
   * Merges maps key by key. A null removes a key. A list, a distribution, a table, values by year
   * and a component of another {@code type} each replace the base's value whole.
   */
  public static Node apply(Node base, Node changes) {
    if (!changes.isMap()) {
      return changes;
    }
    boolean typeName = base.isText() && !TableBinding.namesTable(base);
    Node old = typeName ? NodePaths.spelledOut(base) : base;
    Map<String, Node> entries =
        new LinkedHashMap<>(replaces(old, changes) ? Map.of() : old.entries());
    changes
        .entries()
        .forEach(
            (key, change) -> {
              Node inherited = entries.get(key);
              if (inherited == null) {
                entries.put(key, change);
              } else if (change.isNull() && !change.text().isEmpty()) {
                entries.remove(key);
              } else if (!change.isNull() || !inherited.isMap()) {
                entries.put(key, apply(inherited, change));
              }
            });
    return Node.map(entries).from(changes);
  }

  private static boolean replaces(Node base, Node changes) {
    Node type = changes.get("type");
    return (type != null && !type.equals(base.get("type")))
        || ScalarBinding.isDistribution(changes)
        || TableBinding.namesTable(changes)
        || isByYear(changes);
  }

  private static boolean isByYear(Node node) {
    return !node.entries().isEmpty()
        && node.entries().values().stream()
            .allMatch(value -> !value.isMap() || ScalarBinding.isDistribution(value))
        && node.entries().keySet().stream().allMatch(key -> Labels.isYear(Scalars.number(key)));
  }
}
