package org.yearclass.files.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.files.input.Suggestions;

/**
 * One column of a table.
 *
 * @param heading as it was written
 * @param name in lower snake case
 * @param numbers NaN where a cell is missing or is not a number
 * @param doubt what to tell the user about a cell that looks like a number and was not read as one
 */
record Column(String heading, String name, String[] texts, double[] numbers, String doubt) {

  boolean isMissing(int row) {
    return Double.isNaN(numbers[row]) && CellNumbers.isMissing(texts[row]);
  }

  boolean hasNumbers() {
    return Arrays.stream(texts).anyMatch(CellNumbers::looksNumeric)
        || Arrays.stream(numbers).anyMatch(Double::isFinite);
  }

  /**
   * Whether the cells count 1, 2, 3 and so on from the top, or from 0, as R and pandas number rows.
   */
  boolean countsRows() {
    return (numbers[0] == 0 || numbers[0] == 1)
        && IntStream.range(0, numbers.length).allMatch(row -> numbers[row] == numbers[0] + row);
  }

  /** Why a cell is no number. */
  String notNumber(int row) {
    String found = Suggestions.quote(texts[row]);
    return CellNumbers.looksNumeric(texts[row]) && !doubt.isEmpty()
        ? found + " " + doubt
        : "expected a number, found " + found;
  }

  Column only(List<Integer> rows) {
    return new Column(
        heading,
        name,
        rows.stream().map(row -> texts[row]).toArray(String[]::new),
        rows.stream().mapToDouble(row -> numbers[row]).toArray(),
        doubt);
  }
}
