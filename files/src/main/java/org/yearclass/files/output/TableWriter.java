package org.yearclass.files.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes a table cell by cell, in memory that does not grow with its rows. The same cells give the
 * same bytes. Failures to write are thrown as {@link UncheckedIOException}.
 *
 * <pre>{@code
 * try (TableWriter table = TableWriter.open(file, List.of(Column.text("fleet"), Column.number("f")))) {
 *   table.text("trap_net").number(0.3).endRow();
 * }
 * }</pre>
 */
public final class TableWriter implements AutoCloseable {
  private final Column[] columns;
  private final Cells cells;
  private int next;
  private boolean closed;

  private TableWriter(List<Column> columns, Cells cells) {
    this.columns = columns.toArray(Column[]::new);
    this.cells = cells;
  }

  /** Creates or replaces a file: Parquet if its name ends in {@code .parquet}, otherwise CSV. */
  public static TableWriter open(Path file, List<Column> columns) {
    try {
      OutputStream out = Files.newOutputStream(file);
      return file.toString().endsWith(".parquet") ? parquet(out, columns) : csv(out, columns);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes CSV in UTF-8 to a stream, which {@link #close} closes. */
  public static TableWriter csv(OutputStream out, List<Column> columns) {
    return new TableWriter(columns, new CsvCells(out, columns));
  }

  /** Writes Parquet to a stream, which {@link #close} closes. */
  public static TableWriter parquet(OutputStream out, List<Column> columns) {
    return new TableWriter(columns, new ParquetCells(new BufferedOutputStream(out), columns));
  }

  public TableWriter text(String value) {
    cells.text(advance(Column.Type.TEXT), value);
    return this;
  }

  public TableWriter integer(int value) {
    cells.integer(advance(Column.Type.INTEGER), value);
    return this;
  }

  /** A number; NaN is a missing value. */
  public TableWriter number(double value) {
    int column = advance(Column.Type.NUMBER);
    if (Double.isNaN(value)) {
      cells.missing(column);
    } else {
      cells.number(column, value);
    }
    return this;
  }

  public TableWriter flag(boolean value) {
    cells.flag(advance(Column.Type.FLAG), value);
    return this;
  }

  /** A cell of any type without a value: NA in CSV, null in Parquet. */
  public TableWriter missing() {
    cells.missing(advance());
    return this;
  }

  /** Ends a row, which must have a cell for every column. */
  public void endRow() {
    if (next != columns.length) {
      throw new IllegalStateException("the row has no cell for " + columns[next].name());
    }
    next = 0;
    try {
      cells.endRow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int advance(Column.Type type) {
    int column = advance();
    if (columns[column].type() != type) {
      throw new IllegalStateException(type + " given for " + columns[column]);
    }
    return column;
  }

  private int advance() {
    if (next == columns.length) {
      throw new IllegalStateException("the row has more than " + columns.length + " cells");
    }
    return next++;
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      cells.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (next != 0) {
      throw new IllegalStateException("the last row was not ended");
    }
  }
}
