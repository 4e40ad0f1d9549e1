package org.yearclass.experiments.internal.results;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;

/** The tables that are being written into a folder; closes them all. */
final class OpenTables implements AutoCloseable {
  private final Path folder;
  private final boolean isLake;
  private final List<TableWriter> open = new ArrayList<>();

  OpenTables(Path folder, boolean isLake) {
    this.folder = folder;
    this.isLake = isLake;
  }

  boolean isLake() {
    return isLake;
  }

  TableWriter open(String file, Stream<Column> columns) {
    TableWriter table = TableWriter.open(folder.resolve(file), columns.toList());
    open.add(table);
    return table;
  }

  /**
   * Opens a table whose first column is the scenario. In a lake the stock follows, here and below.
   */
  TableWriter byScenario(String file, Stream<Column> columns) {
    return open(file, Stream.concat(RowKey.columns(false, isLake), columns));
  }

  /** Opens a table whose first columns are the scenario and the procedure. */
  TableWriter byProcedure(String file, Stream<Column> columns) {
    return open(file, Stream.concat(RowKey.columns(true, isLake), columns));
  }

  @Override
  public void close() {
    RuntimeException first = null;
    for (TableWriter table : open) {
      try {
        table.close();
      } catch (UncheckedIOException | IllegalStateException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
