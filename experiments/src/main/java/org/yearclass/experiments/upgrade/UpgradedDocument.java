package org.yearclass.experiments.upgrade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
public record UpgradedDocument(Node document, List<Line> lines) {

  /**
   * A value and its place.
   *
   * @param keys from the top of the file, each of which may itself hold dots
   * @param value null if the key is taken away
   */
  public record Line(List<String> keys, @Nullable Node value, String meaning) {
    private static final int LONGEST_MAP = 60;

    /** The path and its value, as a file would have them. */
    public String text() {
      String path = String.join(".", keys);
      if (value == null) {
        return path + " is left out";
      }
      String text = YamlText.inline(value);
      return path + ": " + (value.isMap() && text.length() > LONGEST_MAP ? "{...}" : text);
    }

    /** The same in another place. */
    Line at(List<String> place) {
      return new Line(place, value, meaning);
    }
  }

  /** Adds lines to a document. */
  static UpgradedDocument of(Node document, List<Line> lines) {
    Node changed = document;
    for (Line line : lines) {
      changed = with(changed, "", line.keys(), line.value());
    }
    return new UpgradedDocument(Migrations.current(changed), lines);
  }

  /** The same with further lines. */
  public UpgradedDocument and(List<Line> more) {
    return new UpgradedDocument(
        of(document, more).document(), Stream.concat(lines.stream(), more.stream()).toList());
  }

  /** A stock that is only named becomes the base of one that holds the value. */
  private static Node with(Node node, String name, List<String> keys, @Nullable Node value) {
    if (keys.isEmpty()) {
      return Objects.requireNonNull(value).file().isEmpty() ? value.from(node) : value;
    }

    String key = keys.get(0);
    if (value == null && keys.size() == 1) {
      return node.keeping(other -> !other.equals(key));
    }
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

  static List<String> keysIn(String path) {
    return List.of(path.split("\\.", -1));
  }

  static List<String> joined(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }
}
