package org.yearclass.files.tables;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;

/** Gathers the rows of a file that hold something, up to the limits on a table's size. */
final class Rows {
  private final Origin origin;
  private final List<Row> kept = new ArrayList<>();
  private int cells;

  Rows(Origin origin) {
    this.origin = origin;
  }

  void checkWidth(int line, int width) {
    if (width > InputLimits.COLUMNS) {
      throw origin.refuse(line, "more than the limit of " + InputLimits.COLUMNS + " columns");
    }
  }

  void add(Row row) {
    if (row.extent() == 0) {
      return;
    }
    checkWidth(row.line(), row.cells().size());
    cells += row.cells().size();
    kept.add(row);
    if (cells > InputLimits.CELLS || kept.size() > InputLimits.ROWS) {
      throw origin.refuse(
          row.line(),
          "more than the limit of "
              + InputLimits.ROWS
              + " rows or "
              + InputLimits.CELLS
              + " cells");
    }
  }

  List<Row> all() {
    return kept;
  }
}
