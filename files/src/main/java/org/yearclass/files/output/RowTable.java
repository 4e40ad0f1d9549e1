package org.yearclass.files.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** A table with a row for each item of a list. Each column says how its cell is read from one. */
public final class RowTable<T> {
  private final List<T> rows;
  private final List<Column> columns = new ArrayList<>();
  private final List<BiConsumer<TableWriter, T>> cells = new ArrayList<>();

  public RowTable(List<T> rows) {
    this.rows = rows;
  }

  public RowTable<T> text(String name, Function<T, String> cell) {
    return column(Column.text(name), (table, row) -> table.text(cell.apply(row)));
  }

  public RowTable<T> integer(String name, ToIntFunction<T> cell) {
    return column(Column.integer(name), (table, row) -> table.integer(cell.applyAsInt(row)));
  }

  public RowTable<T> number(String name, ToDoubleFunction<T> cell) {
    return column(Column.number(name), (table, row) -> table.number(cell.applyAsDouble(row)));
  }

  public RowTable<T> flag(String name, Predicate<T> cell) {
    return column(Column.flag(name), (table, row) -> table.flag(cell.test(row)));
  }

  /** Any other column, which writes one cell for each row. */
  public RowTable<T> column(Column column, BiConsumer<TableWriter, T> cell) {
    columns.add(column);
    cells.add(cell);
    return this;
  }

  /** Creates or replaces a file, as {@link TableWriter#open} does. */
  public void write(Path file) {
    try (TableWriter table = TableWriter.open(file, columns)) {
      for (T row : rows) {
        cells.forEach(cell -> cell.accept(table, row));
        table.endRow();
      }
    }
  }
}
