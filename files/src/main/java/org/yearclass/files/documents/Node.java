package org.yearclass.files.documents;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;

/**
 * A value of a YAML or JSON document, with the file and line where it was written. Immutable. Two
 * nodes are equal if their values are, in the same order, wherever they were written.
 */
public final class Node {
  /** What a node holds. */
  public enum Kind {
    MAP,
    LIST,
    TEXT,
    NUMBER,
    BOOLEAN,
    NULL
  }

  /** The value {@code null}. */
  public static final Node NULL = scalar(Kind.NULL, "null", Double.NaN, Origin.NONE);

  private final Kind kind;
  private final Map<String, Node> entries;
  private final List<Node> items;
  private final @Nullable String spelling;
  private final double number;
  private final Origin origin;
  private int hash;

  private Node(
      Kind kind,
      Map<String, Node> entries,
      List<Node> items,
      @Nullable String spelling,
      double number,
      Origin origin) {
    this.kind = kind;
    this.entries = entries;
    this.items = items;
    this.spelling = spelling;
    this.number = number;
    this.origin = origin;
  }

  static Node scalar(Kind kind, @Nullable String spelling, double number, Origin origin) {
    return new Node(kind, Map.of(), List.of(), spelling, number, origin);
  }

  /** A finite number. */
  public static Node of(double number) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("a document cannot hold " + number);
    }
    return scalar(Kind.NUMBER, null, number, Origin.NONE);
  }

  /** A whole number, kept to its last digit. */
  public static Node of(long number) {
    return scalar(Kind.NUMBER, Long.toString(number), (double) number, Origin.NONE);
  }

  /** True or false. */
  public static Node of(boolean value) {
    return scalar(Kind.BOOLEAN, Boolean.toString(value), Double.NaN, Origin.NONE);
  }

  /** A text. */
  public static Node of(String text) {
    return scalar(Kind.TEXT, text, Double.NaN, Origin.NONE);
  }

  /** A map, in the order given. */
  public static Node map(Map<String, Node> entries) {
    Map<String, Node> copy = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    return new Node(Kind.MAP, copy, List.of(), "", Double.NaN, Origin.NONE);
  }

  /** A list. */
  public static Node list(List<Node> items) {
    return new Node(Kind.LIST, Map.of(), List.copyOf(items), "", Double.NaN, Origin.NONE);
  }

  /** This value at the file and line of another. */
  public Node from(Node other) {
    return from(other.origin);
  }

  public Node from(Origin place) {
    return new Node(kind, entries, items, spelling, number, place);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isText() {
    return kind == Kind.TEXT;
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  public boolean isNull() {
    return kind == Kind.NULL;
  }

  /** A map's entries in the order written; empty for any other kind. */
  public Map<String, Node> entries() {
    return entries;
  }

  /** A list's items; empty for any other kind. */
  public List<Node> items() {
    return items;
  }

  /** What {@link #get} takes: a map's keys, or the positions in a list. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(entries.keySet());
    items.forEach(item -> keys.add(Integer.toString(keys.size())));
    return keys;
  }

  /** A single value as it was written; empty for a map or a list. */
  public String text() {
    return spelling == null ? Numbers.format(number) : spelling;
  }

  /** The number, or NaN for any other kind. */
  public double number() {
    return number;
  }

  /** The number, in quotes or not, or NaN. */
  public double numberOrQuoted() {
    return isText() ? Scalars.number(text().strip()) : number;
  }

  /** The file's name for messages; empty for a value that no file holds. */
  public String file() {
    return origin.file();
  }

  /** The line, from 1; 0 for a value that no file holds. */
  public int line() {
    return origin.line();
  }

  Origin origin() {
    return origin;
  }

  /** A mistake in this value, as {@code file:line: path: cause}. */
  public String problem(String path, String cause) {
    return origin.problem(path, cause);
  }

  /** A mistake at a path below this value, on the line of as much of the path as was written. */
  public String problemAt(String path, String cause) {
    return NodePaths.nearest(this, path).problem(path, cause);
  }

  /** The same, to be thrown. */
  public InputException refusalAt(String path, String cause) {
    return new InputException(problemAt(path, cause));
  }

  /** A path that this value's file names, with either kind of slash, seen from that file. */
  public Path resolve(String name) {
    try {
      return origin.folder().resolve(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw origin.refuse(Suggestions.quote(name) + " cannot be a file's name: " + e.getReason());
    }
  }

  /** The value under one key of a map, or at one position of a list, counted from 0. */
  public @Nullable Node get(String key) {
    if (!isList()) {
      return entries.get(key);
    }
    int position = NodePaths.position(key);
    return position >= 0 && position < items.size() ? items.get(position) : null;
  }

  /** The value at a dotted path such as {@code fleets.trap.values.0}; this one for "". */
  public @Nullable Node at(String path) {
    return NodePaths.at(this, path);
  }

  /** The same, with {@link #NULL} where nothing is written. */
  public Node valueAt(String path) {
    return Objects.requireNonNullElse(at(path), NULL);
  }

  /** A copy with a value set at a path. Maps that the path lacks are made. */
  public Node with(String path, Node value) {
    return NodePaths.with(this, "", path, value);
  }

  /** A copy without the key at a path; this node if there is none. */
  public Node without(String path) {
    return at(path) == null ? this : NodePaths.with(this, "", path, null);
  }

  /** A copy with values set at several paths, in order. */
  public Node withAll(Map<String, Node> byPath) {
    Node changed = this;
    for (Map.Entry<String, Node> each : byPath.entrySet()) {
      changed = changed.with(each.getKey(), each.getValue());
    }
    return changed;
  }

  /** A map with each value changed, given its key; any other kind as it is. */
  public Node withValues(BiFunction<String, Node, Node> change) {
    Map<String, Node> changed = new LinkedHashMap<>(entries);
    changed.replaceAll(change);
    return isMap() ? map(changed).from(this) : this;
  }

  /** A list with each item changed; any other kind as it is. */
  public Node withItems(UnaryOperator<Node> change) {
    return isList() ? list(items.stream().map(change).toList()).from(this) : this;
  }

  /** A map of those entries whose keys are wanted. */
  public Node keeping(Predicate<String> wanted) {
    Map<String, Node> kept = new LinkedHashMap<>(entries);
    kept.keySet().removeIf(wanted.negate());
    return map(kept).from(this);
  }

  /** The path of every value below this one, in order. */
  public List<String> paths() {
    List<String> paths = new ArrayList<>();
    NodePaths.collect(this, "", paths);
    return paths;
  }

  /** JSON on one line. */
  public String toJson() {
    return JsonText.of(this, false);
  }

  /** Indented JSON, with each list of plain values on one line. */
  public String toPrettyJson() {
    return JsonText.of(this, true);
  }

  /** The value in a few words, for a message. */
  public String describe() {
    return switch (kind) {
      case MAP -> entries.isEmpty() ? "an empty map" : "a map";
      case LIST -> "a list of " + items.size();
      case TEXT -> Suggestions.quote(text());
      case NULL -> "nothing";
      case NUMBER, BOOLEAN -> text();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Node node) || kind != node.kind || hashCode() != node.hashCode()) {
      return false;
    }
    return switch (kind) {
      case MAP -> List.copyOf(entries.entrySet()).equals(List.copyOf(node.entries.entrySet()));
      case LIST -> items.equals(node.items);
      case NUMBER -> number == node.number && JsonText.number(this).equals(JsonText.number(node));
      case TEXT, BOOLEAN -> text().equals(node.text());
      case NULL -> true;
    };
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known =
          switch (kind) {
            case MAP -> 1 + entries.hashCode();
            case LIST -> items.hashCode();
            case NUMBER -> Double.hashCode(number + 0.0);
            case TEXT, BOOLEAN -> text().hashCode();
            case NULL -> 2;
          };
      hash = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return toJson();
  }
}
