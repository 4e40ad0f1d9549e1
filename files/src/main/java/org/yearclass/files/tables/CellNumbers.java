package org.yearclass.files.tables;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.yearclass.files.documents.Scalars;

/** Reads the number in a table's cell, with either decimal mark and any thousands separator. */
public final class CellNumbers {
  private static final int LONGEST = 100;
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "n.a.", "<na>", "nan", "null", "none", ".", "-", "--", "\u2013",
          "\u2014");
  private static final Pattern POINT = pattern(",", "\\.");
  private static final Pattern COMMA = pattern(".", ",");
  private static final Pattern IGNORED = Pattern.compile("[_' %]");

  private CellNumbers() {}

  /**
   * Groups are of three digits, or of two before the last three as in India; none starts with 0.
   */
  private static Pattern pattern(String separator, String mark) {
    String grouped = "[1-9]\\d{0,2}([" + separator + " '_])(?:\\d{3}\\1|\\d{2}\\1)*\\d{3}";
    return Pattern.compile(
        "[-+]?(?:(?:"
            + grouped
            + "|\\d+)(?:"
            + mark
            + "\\d*)?|"
            + mark
            + "\\d+)(?:[eE][-+]?\\d{1,3})?(?: ?%)?");
  }

  public static boolean isMissing(String cell) {
    return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell is a number under one decimal mark or the other. */
  static boolean looksNumeric(String cell) {
    return !Double.isNaN(read(cell, TableOptions.Decimal.POINT))
        || !Double.isNaN(read(cell, TableOptions.Decimal.COMMA));
  }

  static boolean isNumberOrMissing(String cell) {
    return isMissing(cell) || looksNumeric(cell);
  }

  /** The number in a cell, or NaN. A percentage is read as a proportion, as a spreadsheet does. */
  static double read(String cell, TableOptions.Decimal decimal) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return Double.NaN;
    }
    boolean point = decimal == TableOptions.Decimal.POINT;
    if (Scalars.isPlain(cell, point ? '.' : ',')) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    String text = cell.replace('\u2212', '-').replace('\u2019', '\'');
    if (!(point ? POINT : COMMA).matcher(text).matches()) {
      return Double.NaN;
    }
    String plain =
        IGNORED.matcher(text.replace(point ? "," : ".", "")).replaceAll("").replace(',', '.');
    double number =
        text.endsWith("%")
            ? new BigDecimal(plain).scaleByPowerOfTen(-2).doubleValue()
            : Double.parseDouble(plain);
    return Double.isFinite(number) ? number : Double.NaN;
  }
}
