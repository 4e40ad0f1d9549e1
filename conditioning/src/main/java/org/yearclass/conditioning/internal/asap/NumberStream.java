package org.yearclass.conditioning.internal.asap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.internal.text.NumberLine;
import org.yearclass.conditioning.internal.text.NumberLines;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;

/**
 * Reads numbers in order, as AD Model Builder does: line ends and comments mean nothing. One lost
 * number would then shift all the rest, so the layout is watched too. A table that is written a row
 * to a line must be so throughout, and any error also names the first place where the numbers fell
 * out of step with the lines.
 */
final class NumberStream {
  private final String file;
  private final NumberLines lines;
  private int line;
  private int position;
  private int lineOfLast;
  private @Nullable String firstOddity;

  NumberStream(String file, String text) {
    this.file = file;
    this.lines = new NumberLines(file, text);
  }

  /** The line of the number read last. */
  NumberLine place() {
    return lines.get(lineOfLast);
  }

  /** The line of the next number, if there is one. */
  Optional<NumberLine> remainder() {
    return lines.find(line);
  }

  double number(AllowedRange range, String what) {
    return list(1, range, what)[0];
  }

  int whole(int least, int most, String what) {
    return (int) number(AllowedRange.whole(least, most), what);
  }

  /** A switch, which is on when it is 1. */
  boolean flag(String what) {
    return number(AllowedRange.whole(-1, 1), what) == 1;
  }

  /** Values that may stand on one line or on many. */
  double[] list(int count, AllowedRange range, String what) {
    int start = line;
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] =
          next(range, count == 1 ? what : what + ", value " + (i + 1) + " of " + count, i == 0);
    }
    if (position > 0) {
      note(
          lines.get(start),
          what + ": expected " + numbers(count) + " and then the end of a line, found more");
    }
    return values;
  }

  /** A row of a table and the line on which it starts. */
  record Row(double[] values, NumberLine line) {}

  /** A table, whose rows are named in messages by {@code rowName}. */
  List<Row> rows(
      int rows, int columns, AllowedRange range, String what, IntFunction<String> rowName) {
    boolean rowPerLine = position == 0 && 2 * linesHolding(columns, rows) > rows && columns > 1;
    List<Row> table = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      String name = what + ", " + rowName.apply(row);
      NumberLine start = current(range, name);
      if (rowPerLine && start.words().size() != columns) {
        throw withOddity(
            start.error(
                "%s (row %s of %s): expected %s, found %s"
                    .formatted(name, row + 1, rows, numbers(columns), start.words().size())));
      }
      double[] values = new double[columns];
      for (int column = 0; column < columns; column++) {
        values[column] = next(range, name + ", column " + (column + 1), row == 0 && column == 0);
      }
      table.add(new Row(values, start));
    }
    if (position > 0) {
      note(
          place(),
          "%s: expected %s rows of %s to end with a line, found more"
              .formatted(what, rows, numbers(columns)));
    }
    return table;
  }

  private long linesHolding(int columns, int rows) {
    return IntStream.range(line, line + rows)
        .filter(lines::has)
        .mapToObj(lines::get)
        .filter(each -> each.words().size() == columns)
        .count();
  }

  private NumberLine current(AllowedRange range, String what) {
    if (!lines.has(line)) {
      int last = lines.lastNumber();
      throw withOddity(
          new InputException(
              "%s:%s: %s: expected %s, found the end of the file"
                  .formatted(file, last, what, range.wording())));
    }
    return lines.get(line);
  }

  private double next(AllowedRange range, String what, boolean startsBlock) {
    NumberLine current = current(range, what);
    if (position == 0 && current.afterComment() && !startsBlock) {
      note(
          current,
          what + ": expected this before the comment above, which seems to start the next block");
    }
    double value;
    try {
      value = current.value(position, range, what);
    } catch (InputException e) {
      throw withOddity(e);
    }
    lineOfLast = line;
    if (++position == current.words().size()) {
      line++;
      position = 0;
    }
    return value;
  }

  private void note(NumberLine where, String message) {
    if (firstOddity == null) {
      firstOddity = where.placed(message + "; the numbers may be out of step from here on");
    }
  }

  private InputException withOddity(InputException error) {
    if (firstOddity == null) {
      return error;
    }
    List<String> problems = new ArrayList<>(List.of(firstOddity));
    problems.addAll(error.problems());
    return new InputException(problems);
  }

  private static String numbers(int count) {
    return count + (count == 1 ? " number" : " numbers");
  }
}
