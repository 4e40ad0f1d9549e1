package org.yearclass.experiments.internal.wording;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.output.Numbers;

/** What a key holds, in the words that follow "is". */
final class ValueWords {
  private static final int MOST_LISTED = 4;

  /** The values by year that do nothing before their first year. */
  private static final Pattern CHANGE = Pattern.compile("changes\\.|control\\.multiplier");

  private ValueWords() {}

  static boolean isDistribution(Node node) {
    return node.valueAt(Distribution.KEY).isText();
  }

  /** Whether the list that it holds has a value for each age. */
  static boolean goesByAge(Key key) {
    return key.is(Form.BY_AGE)
        || (key.is(Form.BY_YEAR_AND_AGE) && key.node().items().stream().noneMatch(Node::isList))
        || (key.isItem() && Objects.requireNonNull(key.parent()).is(Form.BY_YEAR_AND_AGE));
  }

  static String of(Key key, Namer namer) {
    Node node = AttachedFile.shortened(key.value());
    KeyWords words = namer.of(key);
    double number = key.is(Form.TEXT) ? Double.NaN : node.numberOrQuoted();
    if (!Double.isNaN(number)) {
      return key.is(Form.INTEGER) && words.unit().isEmpty()
          ? Numbers.format(number)
          : words.value(number);
    } else if (key.is(Form.BOOLEAN) || node.kind() == Node.Kind.BOOLEAN) {
      return node.text().matches("(?i)true|yes|on") ? "on" : "off";
    } else if (!key.typeName().isEmpty()) {
      return Prose.quoted(Prose.choice(key.typeName()));
    } else if (isDistribution(node)) {
      return drawn(key, namer);
    } else if (!node.isList() && !node.isMap()) {
      return Prose.quoted(
          key.is(Form.CHOICE) || key.name().equals("type")
              ? Prose.choice(node.text())
              : node.text());
    }
    List<String> parts = node.keys();
    if (parts.isEmpty()) {
      return "empty";
    }
    boolean isFlat =
        parts.stream()
            .map(node::get)
            .map(Objects::requireNonNull)
            .noneMatch(part -> part.isList() || part.isMap());
    if (!isFlat || parts.size() > MOST_LISTED || key.is(Form.TABLE)) {
      return ranging(key, node, words);
    }
    List<String> values = new ArrayList<>();
    for (String part : parts) {
      values.add(
          of(key.holding(node).child(part), namer) + (node.isMap() ? when(key, part, parts) : ""));
    }
    String last = values.get(values.size() - 1);
    for (int i = 0; node.isList() && i < values.size() - 1; i++) {
      values.set(i, Prose.withoutUnitOf(last, values.get(i)));
    }
    if (!node.isList() || parts.size() == 1) {
      return Prose.all(values);
    }
    return Prose.all(values)
        + (key.is(Form.BY_YEAR) ? " in successive years, and then stays so" : over(key, node));
  }

  /** A year's value holds until the next. The first holds before its year too, but in a change. */
  private static String when(Key key, String part, List<String> parts) {
    if (NodePaths.position(part) < 0) {
      return " for " + Prose.spaced(part);
    } else if (!key.is(Form.BY_YEAR) && !key.is(Form.BY_YEAR_AND_AGE)) {
      return " in " + part;
    }
    boolean isFirst =
        parts.stream().allMatch(other -> NodePaths.position(other) >= NodePaths.position(part));
    return !isFirst || CHANGE.matcher(key.shape()).find()
        ? " from " + part
        : parts.size() == 1 ? "" : " at first";
  }

  private static String drawn(Key key, Namer namer) {
    List<String> terms =
        key.node().keys().stream()
            .filter(name -> !name.equals(Distribution.KEY) && !key.node().valueAt(name).isNull())
            .map(
                name ->
                    name.replaceFirst("^(min|max)$", "$1imum")
                            .replaceFirst("^sd$", "SD")
                            .replaceFirst("^cv$", "CV")
                        + " "
                        + of(key.child(name), namer))
            .toList();
    return "drawn for each replicate from a %s distribution with %s"
        .formatted(key.node().valueAt(Distribution.KEY).text(), Prose.all(terms));
  }

  /** Many numbers are given by their range. */
  private static String ranging(Key key, Node node, KeyWords words) {
    List<Node> leaves = leaves(node).toList();
    if (key.is(Form.TABLE) || node.get("table") != null) {
      return "given by a table";
    } else if (leaves.isEmpty() || !leaves.stream().allMatch(Node::isNumber)) {
      return "given"
          + (over(key, node).isEmpty() ? " in " + node.keys().size() + " parts" : over(key, node));
    }
    DoubleSummaryStatistics all = leaves.stream().mapToDouble(Node::number).summaryStatistics();
    boolean areWhole = key.is(Form.LIST) && key.child("0").is(Form.INTEGER);
    String least = areWhole ? Numbers.format(all.getMin()) : words.value(all.getMin());
    String most = areWhole ? Numbers.format(all.getMax()) : words.value(all.getMax());
    String range =
        least.equals(most) ? most : "between " + Prose.withoutUnitOf(most, least) + " and " + most;
    return over(key, node).isEmpty()
        ? "given by " + leaves.size() + " values " + (least.equals(most) ? "of " : "") + range
        : range + over(key, node);
  }

  static Stream<Node> leaves(Node node) {
    return (node.isList() || node.isMap()) && !isDistribution(node)
        ? Stream.concat(node.items().stream(), node.entries().values().stream())
            .flatMap(ValueWords::leaves)
        : Stream.of(node);
  }

  private static String over(Key key, Node node) {
    if (node.isList() && goesByAge(key)) {
      return ", by age";
    }
    return key.is(Form.BY_YEAR)
        ? ", by year"
        : key.is(Form.BY_YEAR_AND_AGE) ? ", by year and age" : "";
  }
}
