package org.yearclass.files.documents;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.YAMLException;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/** Builds nodes from a parser's tokens, with aliases and merge keys written out. */
final class TreeBuilder {
  /** An anchored value, with the values and the levels that each use of it adds. */
  private record Anchored(Node node, int values, int levels) {}

  private static final Set<String> PLAIN_TAGS =
      Set.of("str", "int", "float", "bool", "null", "map", "seq", "merge");
  private static final String TAG_PREFIX = "tag:yaml.org,2002:";

  private final JsonParser parser;
  private final @Nullable YamlEvents yaml;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private final Problems problems = new Problems();
  private final int mostValues;
  private Origin here;
  private int values;
  private int aliases;
  private int deepest;

  TreeBuilder(JsonParser parser, Origin origin, int mostValues) {
    this.mostValues = mostValues;
    this.parser = parser;
    this.yaml = parser instanceof YamlEvents events ? events : null;
    this.here = origin;
  }

  Node document() throws IOException {
    try {
      if (next() == null) {
        throw here.onLine(0).refuse("the file is empty");
      }
      Node root = value(here);
      while (next() != null) {
        // A last "---" with nothing after it loses nothing.
        if (yaml == null || !yaml.isPlain() || !parser.getText().isEmpty()) {
          throw here.refuse("a second document starts here; a file holds one");
        }
      }
      problems.throwIfAny();
      return root;
    } catch (JsonProcessingException | YAMLException | NumberFormatException e) {
      throw new InputException(syntaxError(e));
    }
  }

  private String syntaxError(Exception failure) {
    String described = yaml == null ? null : YamlEvents.syntaxError(failure, here);
    if (described != null) {
      return described;
    }
    String cause = String.valueOf(failure.getMessage());
    Origin place = here;
    if (failure instanceof JsonProcessingException syntax) {
      cause =
          syntax.getOriginalMessage().replaceAll("\\[Source: [^;]*; line: (\\d+)[^]]*]", "line $1");
      place = syntax.getLocation() == null ? here : here.onLine(syntax.getLocation().getLineNr());
    }
    if (cause.startsWith("Expected a field name")) {
      cause = "a key must be a word or a number, not a list, a map or an alias";
    }
    return place.problem("", "not valid " + (yaml == null ? "JSON: " : "YAML: ") + cause);
  }

  private @Nullable JsonToken next() throws IOException {
    JsonToken token = parser.nextToken();
    if (token != null) {
      here = here.onLine(parser.currentTokenLocation().getLineNr());
    }
    return token;
  }

  /** Reads the value at the current token. A value under a key takes the key's line. */
  private Node value(Origin origin) throws IOException {
    String anchor = yaml == null ? null : yaml.anchor();
    if (yaml != null && yaml.isCurrentAlias()) {
      return alias(parser.getText());
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, 0);
    String tag = tag();
    Node node =
        switch (parser.currentToken()) {
          case START_OBJECT -> map().from(origin);
          case START_ARRAY -> list().from(origin);
          default -> scalar(tag, origin);
        };
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - path.size()));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private String tag() {
    String tag = yaml == null ? null : yaml.tag();
    if (tag == null) {
      return "";
    }
    String name = tag.replace(TAG_PREFIX, "");
    if (!PLAIN_TAGS.contains(name)) {
      report(here, "the tag " + Suggestions.quote(tag) + " is not supported");
    }
    return name;
  }

  private Node scalar(String tag, Origin origin) throws IOException {
    String text = parser.getText();
    boolean quoted =
        yaml == null
            ? parser.currentToken() == JsonToken.VALUE_STRING
            : tag.equals("str") || (tag.isEmpty() && !yaml.isPlain());
    if (quoted) {
      return Node.of(text).from(origin);
    }
    Node node = Scalars.read(text, origin);
    if (node.isText() && (yaml == null || Scalars.isNotFinite(text))) {
      report(origin, "expected a finite number, found " + text);
    }
    return node;
  }

  private Node alias(String name) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      report(here, "the alias *" + name + " has no finished anchor &" + name + " above it");
      return Node.map(Map.of());
    }
    if (++aliases > InputLimits.ALIASES) {
      throw here.refuse("more than the limit of " + InputLimits.ALIASES + " aliases");
    }
    count(anchored.values(), anchored.levels());
    return anchored.node();
  }

  private void count(int more, int levels) {
    values += more;
    deepest = Math.max(deepest, path.size() + levels);
    if (values > mostValues) {
      String counted = aliases > 0 ? " values, with aliases written out" : " values";
      throw here.refuse("more than the limit of " + mostValues + counted);
    }
    if (deepest > InputLimits.DEPTH) {
      throw here.refuse("nested deeper than the limit of " + InputLimits.DEPTH + " levels");
    }
  }

  private Node map() throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      Origin origin = here;
      boolean merge = key.equals("<<") && yaml != null && yaml.isPlain();
      if (yaml != null && yaml.anchor() != null) {
        report(origin, "an anchor belongs after the colon, on the value");
      }
      path.add(key);
      Integer earlier = lines.putIfAbsent(key, origin.line());
      if (earlier != null) {
        report(origin, "duplicate key, first given on line " + earlier);
      }
      next();
      Node value = value(origin);
      if (merge) {
        merge(value, entries, origin);
      } else {
        entries.put(key, value);
      }
      path.remove(path.size() - 1);
    }
    return Node.map(entries);
  }

  /** A map's own keys win over merged ones, and an earlier merged map over a later one. */
  private void merge(Node value, Map<String, Node> entries, Origin origin) {
    for (Node source : value.isList() ? value.items() : List.of(value)) {
      if (!source.isMap()) {
        report(origin, "expected a map to merge, found " + source.describe());
      }
      source.entries().forEach(entries::putIfAbsent);
    }
  }

  private Node list() throws IOException {
    List<Node> items = new ArrayList<>();
    CommaSpacing spacing = new CommaSpacing();
    while (next() != JsonToken.END_ARRAY) {
      path.add(Integer.toString(items.size()));
      Node item = value(here);
      path.remove(path.size() - 1);
      items.add(item);
      if (yaml != null) {
        spacing.add(item, yaml.start().getLine(), yaml.start().getColumn(), yaml.end().getColumn());
      }
    }
    spacing.suspect().ifPresent(cause -> report(here, cause));
    return Node.list(items);
  }

  private void report(Origin origin, String cause) {
    problems.add(origin.problem(String.join(".", path), cause));
  }
}
