package org.yearclass.files.output;

import java.util.regex.Pattern;

/** A leading apostrophe keeps a spreadsheet from running a cell of a CSV file as a formula. */
public final class SpreadsheetText {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-](\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  private SpreadsheetText() {}

  static String protect(String text) {
    return isFormula(text) ? "'" + text : text;
  }

  /** The text that a cell was written for. */
  public static String original(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean isFormula(String text) {
    return FORMULA.matcher(text).lookingAt() && !SIGNED_NUMBER.matcher(text).matches();
  }
}
