package org.yearclass.experiments.internal.results;

import java.util.stream.Stream;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.metrics.MetricColumns;

/**
 * What the rows of one part of a scenario's results begin with.
 *
 * @param stock the part's name; empty for a single stock, whose tables have no such column
 * @param part its position among the parts
 */
public record RowKey(String scenario, String stock, int part) {
  /** The columns, for a lake or a single stock. */
  static Stream<Column> columns(boolean byProcedure, boolean isLake) {
    return Stream.of("scenario", byProcedure ? "procedure" : "", isLake ? "stock" : "")
        .filter(name -> !name.isEmpty())
        .map(Column::text);
  }

  /** Whether it is that of a lake as a whole. */
  boolean isWholeLake() {
    return stock.equals(MetricColumns.LAKE);
  }

  /** Writes those cells, in a table that has no procedure among them. */
  public TableWriter begin(TableWriter table) {
    return withStock(table.text(scenario));
  }

  TableWriter begin(TableWriter table, String procedure) {
    return withStock(table.text(scenario).text(procedure));
  }

  /** Writes the stock's cell, if there is one. */
  TableWriter withStock(TableWriter table) {
    return stock.isEmpty() ? table : table.text(stock);
  }
}
