package org.yearclass.files.tables;

import java.util.BitSet;
import java.util.List;

/**
 * One row of a file as it was found, with its cells trimmed.
 *
 * @param stored the cells that a workbook holds as numbers, and so has written with a point
 */
record Row(int line, List<String> cells, BitSet stored) {
  private static final BitSet NONE = new BitSet();

  static Row of(int line, List<String> cells) {
    return new Row(line, cells.stream().map(Row::trim).toList(), NONE);
  }

  /**
   * Makes every kind of space a plain one, and drops invisible marks and the spaces at the ends.
   */
  static String trim(String cell) {
    if (cell.chars().allMatch(character -> character >= ' ' && character < 0x7F)) {
      return cell.strip();
    }
    StringBuilder narrow = new StringBuilder();
    // An East Asian keyboard types full-width copies of the ASCII characters.
    cell.chars()
        .forEach(
            wide ->
                narrow.append((char) (wide >= 0xFF01 && wide <= 0xFF5E ? wide - 0xFEE0 : wide)));
    return narrow.toString().replaceAll("\\p{Cf}", "").replaceAll("[\\p{Z}\\s]", " ").strip();
  }

  /**
   * Whether a line is a comment. A spreadsheet's error (#N/A) and a tag's number (#123) are cells.
   */
  static boolean isComment(String start) {
    return start.startsWith("#") && !start.matches("#(N/A|DIV/0!|[A-Z]+[!?]|\\d).*");
  }

  String cell(int position) {
    return position < cells.size() ? cells.get(position) : "";
  }

  /** The number of cells up to the last that holds something. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(CellNumbers::looksNumeric);
  }
}
