package org.yearclass.files.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.tables.TableOptions.Decimal;
import org.yearclass.files.tables.TableOptions.Delimiter;

/**
 * The decimal mark of one column. A cell such as 0,5 or 1,234.5 can be read one way only, and
 * settles it for those such as 1,234 that can be read both ways: first in its own column, then in
 * the columns that have no such cell.
 *
 * @param mark null if nothing settles it; then only cells that are the same both ways are read
 * @param doubt the end of the message for a cell that is not read
 */
record DecimalMark(@Nullable Decimal mark, String doubt) {
  private static final Pattern THREE_DECIMALS = Pattern.compile("-?(0|\\d{4,})[.,]\\d{3}");
  private static final DecimalMark UNSETTLED =
      new DecimalMark(
          null,
          "may have decimals or thousands, and no other cell settles which; "
              + TableOptions.howToSet("decimal", "point")
              + " (or comma)");

  /** The mark of each of a table's columns. */
  static List<DecimalMark> of(
      List<Row> rows, int width, @Nullable Decimal given, @Nullable Delimiter delimiter) {
    if (given != null) {
      String name = given.name().toLowerCase(Locale.ROOT);
      return Collections.nCopies(
          width, new DecimalMark(given, "is not a number with a decimal " + name));
    }
    List<Map<Decimal, String>> byColumn = new ArrayList<>();
    Map<Decimal, String> shared = new EnumMap<>(Decimal.class);
    for (int column = 0; column < width; column++) {
      byColumn.add(evidence(rows, column));
      if (isAllNumbers(rows, column)) {
        byColumn.get(column).forEach(shared::putIfAbsent);
      }
    }
    DecimalMark borrowed = shared.isEmpty() ? customary(rows, delimiter) : shown(shared);
    DecimalMark otherwise = isWeak(borrowed.mark(), rows, delimiter) ? UNSETTLED : borrowed;
    return byColumn.stream().map(own -> own.isEmpty() ? otherwise : shown(own)).toList();
  }

  /**
   * Where semicolons separate cells, 164.300 is usually thousands, even beside a column with 18.86.
   * A mark that goes against the delimiter passes to other columns only if a cell such as 0.320
   * shows that the table is written to three decimals.
   */
  private static boolean isWeak(
      @Nullable Decimal mark, List<Row> rows, @Nullable Delimiter delimiter) {
    boolean unusual =
        (delimiter == Delimiter.SEMICOLON && mark == Decimal.POINT)
            || (delimiter == Delimiter.COMMA && mark == Decimal.COMMA);
    return unusual
        && rows.stream()
            .flatMap(row -> row.cells().stream())
            .noneMatch(THREE_DECIMALS.asMatchPredicate());
  }

  /** For each mark, the first cell of a column that can be read with it alone. */
  private static Map<Decimal, String> evidence(List<Row> rows, int column) {
    Map<Decimal, String> evidence = new EnumMap<>(Decimal.class);
    for (Row row : rows) {
      String cell = row.cell(column);
      if (!row.stored().get(column) && (cell.contains(".") || cell.contains(","))) {
        boolean point = !Double.isNaN(CellNumbers.read(cell, Decimal.POINT));
        boolean comma = !Double.isNaN(CellNumbers.read(cell, Decimal.COMMA));
        if (point != comma) {
          evidence.putIfAbsent(
              point ? Decimal.POINT : Decimal.COMMA, cell + " on line " + row.line());
        }
      }
    }
    return evidence;
  }

  private static boolean isAllNumbers(List<Row> rows, int column) {
    return rows.stream().allMatch(row -> CellNumbers.isNumberOrMissing(row.cell(column)));
  }

  private static DecimalMark shown(Map<Decimal, String> evidence) {
    return evidence.size() == 1
        ? new DecimalMark(evidence.keySet().iterator().next(), "")
        : new DecimalMark(
            null,
            "is in doubt, since the table has both decimal marks ("
                + String.join(", ", evidence.values())
                + "); use one");
  }

  /** Programs that separate cells with commas or spaces write decimal points. */
  private static DecimalMark customary(List<Row> rows, @Nullable Delimiter delimiter) {
    boolean commas =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> cell.contains(",") && CellNumbers.looksNumeric(cell));
    boolean point =
        delimiter == Delimiter.COMMA
            || (!commas && (delimiter == null || delimiter == Delimiter.SPACE));
    return point ? new DecimalMark(Decimal.POINT, "") : UNSETTLED;
  }

  /** The number in a cell, or NaN. */
  double read(String cell) {
    if (mark != null) {
      return CellNumbers.read(cell, mark);
    }
    double point = CellNumbers.read(cell, Decimal.POINT);
    return point == CellNumbers.read(cell, Decimal.COMMA) ? point : Double.NaN;
  }
}
