package org.yearclass.scripts.internal.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.files.documents.Node;

/**
 * Writes numbers, texts, truth values, lists and maps as the driver of a language reads them, with
 * every bit of each number.
 */
final class Literals {
  private Literals() {}

  /** JSON for Python, and an expression for R. */
  static String of(Language language, Object value) {
    Node node = node(value);
    return language == Language.R ? inR(node) : node.toJson();
  }

  private static Node node(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.forEach((name, inner) -> entries.put((String) name, node(inner)));
      return Node.map(entries);
    }
    if (value instanceof List<?> list) {
      return Node.list(list.stream().map(Literals::node).toList());
    }
    if (value instanceof Number number) {
      return Node.of(number.doubleValue());
    }
    return value instanceof Boolean truth ? Node.of(truth) : Node.of((String) value);
  }

  /** R reads hexadecimal numbers exactly, and decimal ones only nearly so. */
  private static String inR(Node node) {
    return switch (node.kind()) {
      case NUMBER -> Double.toHexString(node.number());
      case TEXT -> quoted(node.text());
      case BOOLEAN -> node.text().toUpperCase(Locale.ROOT);
      case NULL -> "NULL";
      case LIST -> vector(node.items());
      case MAP ->
          node.entries().isEmpty()
              ? "list()"
              : "`names<-`("
                  + call("list", node.entries().values().stream().map(Literals::inR))
                  + ","
                  + call("c", node.entries().keySet().stream().map(Literals::quoted))
                  + ")";
    };
  }

  /** Single values of one kind make a vector, and anything else a list. */
  private static String vector(List<Node> items) {
    if (items.isEmpty()) {
      return "logical()";
    }
    boolean alike =
        items.stream()
            .allMatch(
                item -> item.kind() == items.get(0).kind() && !item.isMap() && !item.isList());
    return call(alike ? "c" : "list", items.stream().map(Literals::inR));
  }

  private static String call(String function, Stream<String> arguments) {
    return arguments.collect(Collectors.joining(",", function + "(", ")"));
  }

  private static String quoted(String text) {
    return text.codePoints().mapToObj(Literals::letter).collect(Collectors.joining("", "\"", "\""));
  }

  private static String letter(int code) {
    boolean plain = code >= ' ' && code <= '~' && code != '"' && code != '\\';
    return plain ? Character.toString(code) : "\\U{" + Integer.toHexString(code) + "}";
  }
}
