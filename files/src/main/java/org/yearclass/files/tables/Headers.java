package org.yearclass.files.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;

/** Finds the row of headings among titles and notes. */
final class Headers {
  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|k?g|t|mt|tonnes?|lbs?|pounds|[mc]?m|in|inch(es)?|y|yrs?|years?|%|-|/y(ea)?r|n|no\\.?|numbers?|fish",
          Pattern.CASE_INSENSITIVE);

  private Headers() {}

  /** The position of the headings: the first row that spans the numbers below it. */
  static int find(List<Row> rows, Origin origin, @Nullable Integer line) {
    if (line != null) {
      return IntStream.range(0, rows.size())
          .filter(i -> rows.get(i).line() == line)
          .findFirst()
          .orElseThrow(
              () -> origin.refuse(line, "expected the headings on this line, found nothing"));
    }
    int width = usualWidth(rows);
    int header = 0;
    while (header + 1 < rows.size()
        && !hasUnitsBelow(rows, header)
        && isTitle(rows.get(header), rows.get(header + 1), width)) {
      header++;
    }
    Row found = rows.get(header);
    if (needsHeadings(found)) {
      throw origin.refuse(found.line(), "expected a row of column headings above the numbers");
    }
    return header;
  }

  /** Whether a row is all numbers, and they are not ages or years. */
  static boolean needsHeadings(Row row) {
    return row.filled().stream().allMatch(CellNumbers::isNumberOrMissing) && !countsUp(row);
  }

  /** The commonest extent of the rows with numbers, and of two as common, the greater. */
  private static int usualWidth(List<Row> rows) {
    int[] counts = new int[InputLimits.COLUMNS + 2];
    rows.stream().limit(1000).filter(Row::hasNumber).forEach(row -> counts[row.extent()]++);
    int usual = 1;
    for (int width = 1; width < counts.length; width++) {
      usual = counts[width] > 0 && counts[width] >= counts[usual] ? width : usual;
    }
    return usual;
  }

  private static boolean isTitle(Row row, Row next, int width) {
    boolean spans = row.extent() >= width - 1 && row.filled().size() >= Math.min(2, width - 1);
    boolean keyed = hasKey(row);
    boolean nextIsHeadings =
        hasKey(next)
            ? !isUnits(next) || !spans
            : countsUp(next) || (!isData(next) && !isUnits(next));
    if (keyed && spans && row.extent() >= width) {
      // "Age" above a row of ages, with "Year" beside either, is a heading in two tiers.
      return hasKey(next) && !isUnits(next) && next.filled().size() >= row.filled().size();
    }
    if (countsUp(row) && row.extent() >= width - 1 && !hasKey(next)) {
      return false;
    }
    if (nextIsHeadings) {
      boolean blankCorner = next.cell(0).isEmpty();
      return !(spans && countsUp(next) && !hasKey(next) && !blankCorner);
    }
    return isUnits(next) && !spans;
  }

  private static boolean hasKey(Row row) {
    return row.cells().stream().anyMatch(cell -> cell.length() < 40 && Labels.isKey(cell));
  }

  private static boolean isData(Row row) {
    return row.hasNumber() || row.filled().stream().anyMatch(CellNumbers::isMissing);
  }

  /** Whether a row is successive ages or years and nothing else. */
  private static boolean countsUp(Row row) {
    int[] labels = row.filled().stream().mapToInt(Labels::number).sorted().toArray();
    return labels.length > 1
        && labels[0] >= 0
        && IntStream.range(0, labels.length).allMatch(i -> labels[i] == labels[0] + i);
  }

  /** Whether the row below the headings holds their units. */
  static boolean isFollowedByUnits(List<Row> rows, int header) {
    return header + 1 < rows.size()
        && (isUnits(rows.get(header + 1)) || hasUnitsBelow(rows, header));
  }

  /**
   * Any words between a full row of headings and the numbers are units, if those headings name the
   * years or ages, or one of the words is a known unit.
   */
  private static boolean hasUnitsBelow(List<Row> rows, int header) {
    if (header + 2 >= rows.size()) {
      return false;
    }
    Row headings = rows.get(header);
    Row words = rows.get(header + 1);
    Row first = rows.get(header + 2);
    boolean full = headings.filled().size() >= Math.max(2, first.extent()) && !isData(headings);
    boolean aboveNumbers =
        first.hasNumber()
            && !words.hasNumber()
            && !words.filled().stream().allMatch(CellNumbers::isMissing)
            && IntStream.range(0, words.extent())
                .allMatch(
                    i ->
                        CellNumbers.isMissing(words.cell(i))
                            || (Labels.number(words.cell(i)) < 0
                                && CellNumbers.isNumberOrMissing(first.cell(i))));
    return full
        && aboveNumbers
        && (hasKey(headings)
            ? !hasKey(words)
                || words.filled().stream().filter(Labels::isKey).allMatch(UNIT.asMatchPredicate())
            : !hasKey(words) && words.filled().stream().anyMatch(UNIT.asMatchPredicate()));
  }

  /** Whether a row holds only known units, such as "(kg)". */
  private static boolean isUnits(Row row) {
    List<String> filled = row.filled();
    return filled.stream().allMatch(UNIT.asMatchPredicate())
        && (row.cells().size() > 1 || !CellNumbers.isMissing(row.cell(0)));
  }
}
