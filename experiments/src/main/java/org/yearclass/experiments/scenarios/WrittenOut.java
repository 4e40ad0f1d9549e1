package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.documents.YamlText;

/**
 * An experiment or a stock of an earlier format, with all that it took for granted written out.
 *
 * @param lines those that were added
 */
public record WrittenOut(Node document, List<Line> lines) {

  /**
   * A value and its place.
   *
   * @param keys from the top of the file, each of which may itself hold dots
   */
  public record Line(List<String> keys, Node value, String meaning) {
    /** The path and its value, as a file would have them. */
    public String text() {
      return String.join(".", keys) + ": " + (value.isMap() ? "{...}" : YamlText.inline(value));
    }
  }

  /** Adds lines to a document. */
  static WrittenOut of(Node document, List<Line> lines) {
    Node changed = document;
    for (Line line : lines) {
      changed = with(changed, "", line.keys(), line.value());
    }
    return new WrittenOut(Migrations.current(changed), lines);
  }

  /** The same with further lines. */
  WrittenOut and(List<Line> more) {
    return new WrittenOut(
        of(document, more).document(), Stream.concat(lines.stream(), more.stream()).toList());
  }

  /** A stock that is only named becomes the base of one that holds the value. */
  private static Node with(Node node, String name, List<String> keys, Node value) {
    if (keys.isEmpty()) {
      return value.file().isEmpty() ? value.from(node) : value;
    }

    String key = keys.get(0);
    Node child = Objects.requireNonNullElse(node.get(key), Node.NULL.from(node));
    Node changed = with(child, key, keys.subList(1, keys.size()), value);
    if (node.isList()) {
      List<Node> items = new ArrayList<>(node.items());
      items.set(NodePaths.position(key), changed);
      return Node.list(items).from(node);
    }
    Map<String, Node> entries = new LinkedHashMap<>(node.entries());
    if (node.isText()) {
      entries.put(name.endsWith("recruitment") ? "type" : StockSource.BASE, node);
    }
    entries.put(key, changed);
    return Node.map(entries).from(node);
  }

  static List<String> joined(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }
}
