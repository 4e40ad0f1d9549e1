package org.yearclass.files.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.files.documents.Node;

/**
 * The reverse of binding: writes a record of parameters as the node that binds to it again. It goes
 * by the same declarations as the binder, so a key that is added to a record cannot be forgotten.
 * Keys at their defaults are left out.
 *
 * @param ages the ages of every value by age
 * @param firstYear the year in which a list by year starts; values are written by calendar year
 * @param lastYear the last year whose value matters
 */
public record RecordWriter(Ages ages, int firstYear, int lastYear) {
  /** The node of a record. */
  public Node write(Object record) {
    Map<String, Node> entries = new LinkedHashMap<>();
    RecordType type = RecordType.of(record.getClass());
    for (int i = 0; i < type.keys().size(); i++) {
      RecordType.Key key = type.keys().get(i);
      Object value = type.valueOf(record, i);
      Node node = value == null ? null : write(value, key.type());
      if (node != null && !node.equals(key.defaultValue())) {
        entries.put(key.name(), node);
      }
    }
    return Node.map(entries);
  }

  /** The node of a component, with its {@code type}. */
  public Node component(Object component) {
    Map<String, Node> entries = new LinkedHashMap<>();
    entries.put("type", Node.of(Components.nameOf(component.getClass())));
    entries.putAll(write(component).entries());
    return Node.map(entries);
  }

  private Node write(Object value, ValueType type) {
    return switch (type.form()) {
      case REAL -> Node.of(((Number) value).doubleValue());
      case INTEGER -> Node.of(((Number) value).longValue());
      case BOOLEAN -> Node.of((boolean) value);
      case TEXT -> Node.of((String) value);
      case CHOICE -> Node.of(((Enum<?>) value).name().toLowerCase(Locale.ROOT));
      case BY_AGE -> byAge((ByAge) value);
      case BY_YEAR -> byYear(year -> Node.of(((ByYear) value).at(year, firstYear)));
      case BY_YEAR_AND_AGE -> byYear(year -> byAge(((ByYearAndAge) value).at(year, firstYear)));
      case LIST ->
          Node.list(((List<?>) value).stream().map(item -> write(item, type.held())).toList());
      case MAP -> map((Map<?, ?>) value, type.held());
      case RECORD, FILE -> write(value);
      case COMPONENT -> component(value);
      case RAW -> (Node) value;
      case TABLE, PLAIN ->
          throw new IllegalArgumentException("no stock holds a value of the form " + type.form());
    };
  }

  private Node map(Map<?, ?> values, ValueType held) {
    Map<String, Node> entries = new LinkedHashMap<>();
    values.forEach((name, value) -> entries.put((String) name, write(value, held)));
    return Node.map(entries);
  }

  private Node byAge(ByAge values) {
    return Node.list(DoubleStream.of(values.values(ages)).mapToObj(Node::of).toList());
  }

  /** Each value under the year from which it holds; a single one stands alone. */
  private Node byYear(IntFunction<Node> inYear) {
    Map<String, Node> changes = new LinkedHashMap<>();
    Node held = Node.NULL;
    for (int year = firstYear; year <= lastYear; year++) {
      Node value = inYear.apply(year);
      if (!value.equals(held)) {
        changes.put(Integer.toString(year), value);
      }
      held = value;
    }
    return changes.size() == 1 ? held : Node.map(changes);
  }
}
