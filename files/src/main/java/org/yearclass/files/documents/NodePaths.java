package org.yearclass.files.documents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;

/** Follows dotted paths through nodes. A key may itself hold dots, as in {@code F0.1}. */
public final class NodePaths {
  private NodePaths() {}

  public static String join(String path, String key) {
    return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
  }

  /** Whether two paths are the same, or one lies within the other. */
  public static boolean overlap(String one, String other) {
    return (one + ".").startsWith(other + ".") || (other + ".").startsWith(one + ".");
  }

  /** The position in a list that a key stands for, or -1. */
  public static int position(String key) {
    boolean digits =
        !key.isEmpty() && key.length() < 9 && key.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits ? Integer.parseInt(key) : -1;
  }

  static @Nullable Node at(Node node, String path) {
    if (path.isEmpty()) {
      return node;
    }
    String key = firstKey(node, path);
    Node child = node.get(key);
    return child == null ? null : at(child, rest(path, key));
  }

  /** The last value on a path that exists and was written in a file, or else the start. */
  public static Node nearest(Node node, String path) {
    String key = firstKey(node, path);
    Node child = path.isEmpty() ? null : node.get(key);
    Node found = child == null ? node : nearest(child, rest(path, key));
    return found.file().isEmpty() ? node : found;
  }

  /** Sets the value at {@code path}, or removes it if null; {@code done} is the path so far. */
  static Node with(Node node, String done, String path, @Nullable Node value) {
    if (path.isEmpty()) {
      return value == null ? Node.NULL : value;
    }
    String key = firstKey(node, path);
    String rest = rest(path, key);
    Node child = node.get(key);
    Node blamed = value == null || value.file().isEmpty() ? node : value;
    boolean container = node.isList() || node.isMap() || node.isNull() || isTypeName(node, key);
    if (!container || (node.isList() && child == null)) {
      String holds = done + " holds " + node.describe();
      String counted = node.isList() ? ", whose positions count from 0" : "";
      throw new InputException(
          blamed.problem(join(done, path), "no such value: " + holds + counted));
    }
    Node changed =
        rest.isEmpty()
            ? value
            : with(child == null ? Node.NULL.from(blamed) : child, join(done, key), rest, value);
    if (node.isList()) {
      List<Node> items = new ArrayList<>(node.items());
      items.set(position(key), changed == null ? Node.NULL : changed);
      return Node.list(items).from(node);
    }
    Map<String, Node> entries = new LinkedHashMap<>(spelledOut(node).entries());
    if (changed == null) {
      entries.remove(key);
    } else {
      entries.put(key, changed);
    }
    return Node.map(entries).from(node);
  }

  /** A component's bare name as {@code {type: name}}; anything else as it is. */
  public static Node spelledOut(Node node) {
    return node.isText() ? Node.map(Map.of("type", node)).from(node) : node;
  }

  private static boolean isTypeName(Node node, String key) {
    return node.isText() && position(key) < 0 && node.text().matches("\\w+");
  }

  static void collect(Node node, String path, List<String> paths) {
    for (String key : node.keys()) {
      paths.add(join(path, key));
      collect(Objects.requireNonNull(node.get(key)), join(path, key), paths);
    }
  }

  /** The longest start of the path that is a key of the node, or else its first part. */
  public static String firstKey(Node node, String path) {
    int first = path.indexOf('.');
    if (first < 0) {
      return path;
    }
    for (int end = path.length(); end > first; end = path.lastIndexOf('.', end - 1)) {
      if (node.entries().containsKey(path.substring(0, end))) {
        return path.substring(0, end);
      }
    }
    return path.substring(0, first);
  }

  private static String rest(String path, String key) {
    return path.substring(Math.min(path.length(), key.length() + 1));
  }
}
