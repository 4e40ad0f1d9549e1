package org.yearclass.conditioning.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;

/**
 * One section of a report: the lines before its headings, and its rows. A row is split only when it
 * is read.
 */
final class ReportTable {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");

  /** Rounding in the report can leave a zero so far below it. */
  private static final double ROUNDED_ZERO = -1e-9;

  private final ReportSection part;
  private final Origin origin;
  private final List<Line> preamble = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();
  private List<String> headings = List.of();
  private int headingsLine;

  /** A line whose words are one space apart. */
  final class Line {
    private final int number;
    private final String text;

    Line(int number, String text) {
      this.number = number;
      this.text = text;
    }

    String text() {
      return text;
    }

    List<String> words() {
      return List.of(text.split(" ", -1));
    }

    String word(int position) {
      int start = 0;
      for (int passed = 0; passed < position; passed++) {
        start = text.indexOf(' ', start) + 1;
        if (start == 0) {
          throw refuse("expected at least " + (position + 1) + " values, found " + (passed + 1));
        }
      }
      int end = text.indexOf(' ', start);
      return text.substring(start, end < 0 ? text.length() : end);
    }

    /** The word under the first of some headings that the table has. */
    String word(String... names) {
      return word(column(names));
    }

    boolean hasNumber(int position) {
      return position < words().size() && NUMBER.matcher(word(position)).matches();
    }

    double number(int position) {
      return parsed(word(position), position);
    }

    /** A number that is not negative. */
    double amount(String... names) {
      return amount(word(names), column(names));
    }

    int whole(String... names) {
      return whole(column(names));
    }

    int whole(int position) {
      double value = number(position);
      if (value != Math.rint(value) || Math.abs(value) > InputLimits.YEAR) {
        throw refuse("expected a whole number" + under(position) + ", found " + word(position));
      }
      return (int) value;
    }

    /** The amounts under the ages, from age 0 on. */
    double[] byAge(int ages) {
      requireWidth();
      int first = column("0");
      if (headings.size() - first != ages) {
        throw origin
            .onLine(headingsLine)
            .refuse(
                part.title()
                    + ": expected the ages 0 to "
                    + (ages - 1)
                    + " as headings, as in NUMBERS_AT_AGE");
      }
      List<String> words = words();
      return IntStream.range(first, first + ages)
          .mapToDouble(position -> amount(words.get(position), position))
          .toArray();
    }

    /** A value more or fewer would shift the rest under other headings. */
    Line requireWidth() {
      if (words().size() != headings.size()) {
        throw refuse(
            "expected %s values, one for each heading of line %s, found %s"
                .formatted(headings.size(), headingsLine, words().size()));
      }
      return this;
    }

    private double amount(String word, int position) {
      double value = parsed(word, position);
      if (value < ROUNDED_ZERO) {
        throw refuse(
            "expected a number that is not negative" + under(position) + ", found " + word);
      }
      return Math.max(0, value);
    }

    private double parsed(String word, int position) {
      double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
      if (!Double.isFinite(value)) {
        throw refuse("expected a number" + under(position) + ", found " + Suggestions.quote(word));
      }
      return value;
    }

    private String under(int position) {
      return number > headingsLine && position < headings.size()
          ? " under " + headings.get(position)
          : "";
    }

    InputException refuse(String cause) {
      return origin.onLine(number).refuse(part.title() + ": " + cause);
    }
  }

  /** Starts one at the line of its title. */
  ReportTable(ReportSection part, Origin origin, String title) {
    this.part = part;
    this.origin = origin;
    preamble.add(new Line(origin.line(), title));
  }

  /** Takes the next line that is not blank, or says that the section has ended. */
  boolean add(int number, String text) {
    if (headings.isEmpty() && part.isHeadings(text)) {
      headings = new Line(number, text).words();
      headingsLine = number;
      return true;
    }
    Line line = new Line(number, text);
    if (headings.isEmpty()) {
      return !text.contains(" report:") && preamble.add(line);
    }
    if (text.startsWith("#")) {
      return !text.contains(" report:");
    }
    boolean isRow =
        Character.isDigit(text.charAt(0))
            || part.isLabelledRow(text)
            || (line.words().size() >= headings.size() - 1 && line.hasNumber(2));
    return isRow && rows.add(line);
  }

  boolean hasHeadings() {
    return !headings.isEmpty();
  }

  List<String> headings() {
    return headings;
  }

  boolean has(String name) {
    return headings.stream().anyMatch(name::equalsIgnoreCase);
  }

  int column(String... names) {
    for (String name : names) {
      for (int position = 0; position < headings.size(); position++) {
        if (headings.get(position).equalsIgnoreCase(name)) {
          return position;
        }
      }
    }
    throw origin
        .onLine(headingsLine)
        .refuse(part.title() + ": expected a column named " + names[0]);
  }

  List<Line> rows() {
    return rows;
  }

  /**
   * The first line before the headings that begins with a key, which may be followed by a colon.
   */
  Optional<Line> setting(String key) {
    return preamble.stream()
        .filter(line -> line.word(0).replaceFirst(":$", "").equalsIgnoreCase(key))
        .findFirst();
  }

  /** Its title, and the lines before its headings. */
  List<Line> preamble() {
    return preamble;
  }

  /** A mistake of the whole section, on the line of its title. */
  InputException refuse(String cause) {
    return origin.refuse(part.title() + ": " + cause);
  }
}
