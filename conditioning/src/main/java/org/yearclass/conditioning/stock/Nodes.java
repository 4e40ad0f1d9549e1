package org.yearclass.conditioning.stock;

import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;

/** Builds the parts of a stock file, and writes one as YAML. */
final class Nodes {
  /** Far finer than any estimate is known, and short enough to read. */
  private static final int DIGITS = 8;

  private static final String PLAIN_WORD = "[A-Za-z][\\w.-]*|\\d+";

  private Nodes() {}

  /** A number; NaN is a missing cell. */
  static Node number(double value) {
    return Double.isFinite(value) ? Node.of(Numbers.round(value, DIGITS)) : Node.NULL;
  }

  static Node numbers(double... values) {
    return Node.list(DoubleStream.of(values).mapToObj(Nodes::number).toList());
  }

  static Node numbers(int count, IntToDoubleFunction value) {
    return numbers(IntStream.range(0, count).mapToDouble(value).toArray());
  }

  /** A choice, as files spell it. */
  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** Maps as indented blocks, and each list of plain values on one line. */
  static String yaml(Node map) {
    StringBuilder text = new StringBuilder();
    append(map, "", text);
    return text.toString();
  }

  private static void append(Node map, String indent, StringBuilder text) {
    for (Map.Entry<String, Node> entry : map.entries().entrySet()) {
      Node value = entry.getValue();
      text.append(indent).append(inline(Node.of(entry.getKey()))).append(':');
      if (!value.entries().isEmpty()) {
        append(value, indent + "  ", text.append('\n'));
      } else if (value.items().stream()
          .anyMatch(item -> item.isList() || item.isText() || item.isMap())) {
        text.append('\n');
        value
            .items()
            .forEach(item -> text.append(indent).append("  - ").append(inline(item)).append('\n'));
      } else {
        text.append(' ').append(inline(value)).append('\n');
      }
    }
  }

  private static String inline(Node value) {
    if (value.isMap()) {
      return value.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value.isList()) {
      return value.items().stream().map(Nodes::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    return value.isText() && value.text().matches(PLAIN_WORD) ? value.text() : value.toJson();
  }
}
