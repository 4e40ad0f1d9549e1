package org.yearclass.experiments.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.output.SpreadsheetText;

/**
 * A result table with the rows of unwanted scenarios left blank, so that they need not be parsed. A
 * report shows a few dozen of a sweep's thousands. A row with a quotation mark is always kept.
 */
final class ScenarioLines extends Reader {
  private final BufferedReader lines;
  private final Predicate<String> wanted;
  private final StringBuilder kept = new StringBuilder();
  private int position;
  private boolean pastHeader;
  private boolean inQuotes;

  /** The first cell and comma of the last row that was left out. */
  private @Nullable String unwanted;

  ScenarioLines(BufferedReader lines, Predicate<String> wanted) {
    this.lines = lines;
    this.wanted = wanted;
  }

  @Override
  public int read(char[] to, int offset, int length) throws IOException {
    if (position == kept.length()) {
      kept.setLength(0);
      position = 0;
      for (String line = lines.readLine();
          line != null;
          line = kept.length() < length ? lines.readLine() : null) {
        kept.append(keeps(line) ? line : "").append('\n');
      }
    }
    int count = Math.min(length, kept.length() - position);
    kept.getChars(position, position + count, to, offset);
    position += count;
    return kept.isEmpty() ? -1 : count;
  }

  private boolean keeps(String line) {
    boolean isPlainRow = pastHeader && !inQuotes && line.indexOf('"') < 0;
    pastHeader = true;
    if (!isPlainRow) {
      inQuotes ^= line.chars().filter(character -> character == '"').count() % 2 == 1;
      return true;
    }
    if (unwanted != null && line.startsWith(unwanted)) {
      return false;
    }
    int comma = line.indexOf(',');
    if (comma < 0 || wanted.test(SpreadsheetText.original(line.substring(0, comma)))) {
      return true;
    }
    unwanted = line.substring(0, comma + 1);
    return false;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
