package org.yearclass.experiments.internal.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.input.TableOptions.Decimal;
import org.yearclass.experiments.internal.input.TableOptions.Delimiter;

/**
 * The decimal mark of one table. A cell such as 0,5 or 1,234.5 can be read one way only, and
 * settles it for those such as 1,234 that can be read both ways.
 *
 * @param mark null if nothing settles it; then only cells that are the same both ways are read
 * @param doubt the end of the message for a cell that is not read
 */
record DecimalMark(@Nullable Decimal mark, String doubt) {
  private static final String HOW = TableOptions.howToSet("decimal", "point") + " (or comma)";

  static DecimalMark of(List<Row> rows, @Nullable Decimal given, @Nullable Delimiter delimiter) {
    if (given != null) {
      return new DecimalMark(given, "is not a number with a decimal " + name(given));
    }
    Map<Decimal, String> evidence = new EnumMap<>(Decimal.class);
    for (Row row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        String cell = row.cell(i);
        if (!row.stored().get(i) && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
          boolean point = !Double.isNaN(CellNumbers.read(cell, Decimal.POINT));
          boolean comma = !Double.isNaN(CellNumbers.read(cell, Decimal.COMMA));
          if (point != comma) {
            evidence.putIfAbsent(
                point ? Decimal.POINT : Decimal.COMMA, cell + " on line " + row.line());
          }
        }
      }
    }
    if (evidence.size() == 2) {
      return new DecimalMark(
          null,
          "is in doubt, since the table has both decimal marks ("
              + String.join(", ", evidence.values())
              + "); use one");
    }
    if (evidence.size() == 1) {
      return new DecimalMark(evidence.keySet().iterator().next(), "");
    }
    // Programs that separate cells with commas or spaces write decimal points.
    boolean commas =
        rows.stream()
            .anyMatch(
                row ->
                    row.cells().stream()
                        .anyMatch(cell -> cell.contains(",") && CellNumbers.looksNumeric(cell)));
    if (delimiter == Delimiter.COMMA
        || (!commas && (delimiter == null || delimiter == Delimiter.SPACE))) {
      return new DecimalMark(Decimal.POINT, "");
    }
    return new DecimalMark(
        null, "may have decimals or thousands, and no other cell settles which; " + HOW);
  }

  private static String name(Decimal mark) {
    return mark.name().toLowerCase(Locale.ROOT);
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
