package org.yearclass.experiments.library;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.yearclass.files.output.Numbers;

/** Lays out a stock file, with a comment on the source of each value. */
final class StockText {
  private static final int WIDTH = 100;
  private static final int COMMENT_COLUMN = 31;

  private final StringBuilder text = new StringBuilder();

  static String list(double[] values) {
    return Arrays.stream(values)
        .mapToObj(Numbers::format)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** A whole number with commas between its thousands, in any locale. */
  static String grouped(double value) {
    return String.format(Locale.ROOT, "%,d", Math.round(value));
  }

  void line(String line) {
    text.append(line).append('\n');
  }

  void comment(String words) {
    wrap("# ", "# ", words);
  }

  /** A key and its value, with the mark beside them if it fits, or else above. */
  void marked(String entry, String mark) {
    String beside = entry + " ".repeat(Math.max(2, COMMENT_COLUMN - entry.length())) + "# " + mark;
    if (beside.length() <= WIDTH) {
      line(beside);
      return;
    }
    String indent = " ".repeat(entry.length() - entry.stripLeading().length());
    wrap(indent + "# ", indent + "# ", mark);
    wrap(indent, indent + "  ", entry.strip());
  }

  private void wrap(String firstMargin, String laterMargin, String words) {
    String margin = firstMargin;
    String rest = words;
    while (margin.length() + rest.length() > WIDTH) {
      int space = rest.lastIndexOf(' ', WIDTH - margin.length());
      line(margin + rest.substring(0, space));
      rest = rest.substring(space + 1);
      margin = laterMargin;
    }
    line(margin + rest);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
