package org.yearclass.files.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.Place;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;

/** A table written in a document: each column's name with its list, and null for a missing cell. */
public final class InlineTables {
  /** The key that, holding a name instead of a list, picks the column of values. */
  private static final String CHOSEN = "column";

  private InlineTables() {}

  public static Table read(Place place) {
    List<Column> columns = new ArrayList<>();
    Problems problems = new Problems();
    Origin origin = place.origin();
    List<Node> first = null;
    String chosen = null;
    for (Map.Entry<String, Node> entry : place.node().entries().entrySet()) {
      Node values = entry.getValue();
      Place column = place.child(entry.getKey(), values);
      if (entry.getKey().equals(CHOSEN) && values.isText()) {
        chosen = values.text();
      } else if (!values.isList()
          || values.items().isEmpty()
          || values.items().stream().anyMatch(cell -> cell.isMap() || cell.isList())) {
        problems.add(
            column.problem("expected a list of this column's cells, found " + values.describe()));
      } else if (first != null && values.items().size() != first.size()) {
        problems.add(
            column.problem(
                "expected "
                    + first.size()
                    + " values, as in the first column, found "
                    + values.items().size()));
      } else {
        first = first == null ? values.items() : first;
        columns.add(column(entry.getKey(), values.items()));
      }
    }
    problems.throwIfAny();
    if (first == null) {
      throw new InputException(place.problem("expected at least one column"));
    }
    int[] lines =
        first.stream().mapToInt(cell -> cell.line() > 0 ? cell.line() : origin.line()).toArray();
    return new Table(origin, columns, lines, chosen, null);
  }

  private static Column column(String heading, List<Node> cells) {
    String[] texts =
        cells.stream().map(cell -> cell.isNull() ? "" : cell.text()).toArray(String[]::new);
    double[] numbers = cells.stream().mapToDouble(Node::number).toArray();
    return new Column(heading, Labels.normalise(heading), texts, numbers, "");
  }

  static Node write(List<Column> columns, @Nullable String chosen) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Column column : columns) {
      List<Node> cells = new ArrayList<>();
      for (int row = 0; row < column.texts().length; row++) {
        double number = column.numbers()[row];
        cells.add(
            column.isMissing(row)
                ? Node.NULL
                : Double.isNaN(number) ? Node.of(column.texts()[row]) : Node.of(number));
      }
      // A heading with dots may be a path, which its plain name would lose.
      boolean isPath =
          column.heading().matches("\\p{L}.*\\..+")
              && Labels.normalise(column.heading()).equals(column.name());
      entries.put(isPath ? column.heading().strip() : column.name(), Node.list(cells));
    }
    if (chosen != null) {
      entries.put(CHOSEN, Node.of(chosen));
    }
    return Node.map(entries);
  }
}
