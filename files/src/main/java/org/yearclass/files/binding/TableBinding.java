package org.yearclass.files.binding;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.Place;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;
import org.yearclass.files.tables.CellNumbers;
import org.yearclass.files.tables.InlineTables;
import org.yearclass.files.tables.Table;

/** Reads the table that a key names, and gives what the key would hold if written inline. */
final class TableBinding {
  private static final Pattern FILE_NAME =
      Pattern.compile(".*\\.[A-Za-z]{2,5}|.*[A-Za-z.][/\\\\].*");

  /** A table as its key would hold it inline. */
  private record Inlined(Node node, List<Finding> findings) {}

  private final DocumentWalk binding;
  private final InputFiles files;

  TableBinding(DocumentWalk binding, InputFiles files) {
    this.binding = binding;
    this.files = files;
  }

  static boolean namesTable(Node node) {
    Node table = node.entries().get("table");
    return node.isText()
        ? FILE_NAME.matcher(node.text()).matches() && !CellNumbers.isMissing(node.text())
        : table != null && !table.isList();
  }

  @Nullable Node column(Place place, Scope scope) {
    return inline(place, "column", scope, TableNodes::column);
  }

  @Nullable Node byAge(Place place, Scope scope) {
    return inline(place, "age", scope, TableNodes::byAge);
  }

  @Nullable Node byYear(Place place, Scope scope) {
    return inline(place, "year", scope, TableNodes::byYear);
  }

  @Nullable Node byYearAndAge(Place place, Scope scope) {
    return inline(place, "year and age", scope, TableNodes::byYearAndAge);
  }

  private @Nullable Node inline(
      Place place, String by, Scope scope, Function<TableNodes, Node> convert) {
    TableReference reference = reference(place);
    if (reference == null) {
      return null;
    }
    return reading(
        place,
        () -> {
          Table table = read(place, reference, scope);
          List<?> key = List.of(place.node().resolve(reference.table()), reference, by, scope);
          TableNodes nodes = new TableNodes(table, scope);
          Inlined inlined =
              files.once(
                  key, Inlined.class, () -> new Inlined(convert.apply(nodes), nodes.findings()));
          inlined.findings().forEach(finding -> binding.report(place, finding));
          return inlined.node();
        });
  }

  /** Binds a {@link Table} or a {@link NumberTable}: a file, or columns written inline. */
  @Nullable BoundValue whole(Place place, ValueType type, AllowedRange bounds, Scope scope) {
    List<?> key = List.of(place.node(), place.origin(), type, bounds, scope);
    BoundValue known = files.known(key, BoundValue.class);
    BoundValue bound = known == null ? readWhole(place, type, bounds, scope) : known;
    return bound == null ? null : files.once(key, BoundValue.class, () -> bound);
  }

  private @Nullable BoundValue readWhole(
      Place place, ValueType type, AllowedRange bounds, Scope scope) {
    Node node = place.node();
    Table table;
    if (node.isText() || namesTable(node)) {
      TableReference reference = reference(place);
      table = reference == null ? null : reading(place, () -> read(place, reference, scope));
    } else if (node.entries().isEmpty()) {
      return binding.expected(place, "a table's path, or column names each with its list");
    } else {
      table = binding.problems().attempt(() -> InlineTables.read(place));
    }
    if (table == null) {
      return null;
    }
    return reading(
        place,
        () -> {
          table.checkBounds(bounds);
          Object value = type.javaType().equals(Table.class) ? table : table.toNumberTable();
          return BoundValue.fixed(value, table.toNode().from(node));
        });
  }

  private @Nullable TableReference reference(Place place) {
    Node node = place.node();
    return node.isText()
        ? new TableReference(node.text(), null, null, null, null, null, null)
        : binding.settings(place, TableReference.class, files);
  }

  private Table read(Place place, TableReference reference, Scope scope) {
    Node namer =
        place.node().isText() ? place.node() : Objects.requireNonNull(place.node().get("table"));
    return files
        .table(namer, reference.table(), reference.options())
        .choosing(reference.column(), scope.units());
  }

  /** Runs a step, and reports the table's mistakes after the place that names it. */
  private <T> @Nullable T reading(Place place, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      e.problems().forEach(problem -> binding.fail(place, problem));
      return null;
    }
  }
}
