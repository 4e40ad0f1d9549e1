package org.yearclass.conditioning.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.output.Numbers;

/**
 * One line of a file of bare numbers, without its comment.
 *
 * @param file the file's name, for messages
 * @param number the line's place in the file, from 1
 * @param afterComment whether a comment line stands between it and the data line before
 */
public record NumberLine(
    String file, int number, String text, List<String> words, boolean afterComment) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][-+]?+\\d{1,4})?+");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\h\\x1a]+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d++,\\d++");
  private static final int LONGEST_QUOTE = 30;

  /**
   * A line of a text; its own text is empty if it holds only blanks and a comment from {@code #}
   * on.
   */
  static NumberLine of(String file, int number, String line, boolean afterComment) {
    int comment = line.indexOf('#');
    if ((comment < 0 ? line.length() : comment) > InputLimits.LINE_LENGTH) {
      throw new InputException(
          "%s:%s: expected a line of at most %s characters"
              .formatted(file, number, InputLimits.LINE_LENGTH));
    }
    String data =
        BLANKS.matcher(comment < 0 ? line : line.substring(0, comment)).replaceAll(" ").strip();
    return new NumberLine(file, number, data, words(data), afterComment);
  }

  /** Commas part the numbers only where no blank does, so that a decimal comma is never split. */
  private static List<String> words(String data) {
    List<String> cells = Stream.of(data.split(",")).map(String::strip).toList();
    boolean byCommas =
        data.contains(",")
            && !cells.isEmpty()
            && cells.stream().noneMatch(cell -> cell.contains(" "));
    return byCommas ? cells : List.of(data.split(" "));
  }

  /** Whether a word is a number, in decimal or Fortran notation. */
  public boolean isNumber(int position) {
    return position < words.size() && NUMBER.matcher(words.get(position)).matches();
  }

  /** The number at a position from 0, which must lie in a range. */
  public double value(int position, AllowedRange range, String what) {
    if (position >= words.size()) {
      throw error(what + ": expected " + range.wording() + ", found the end of the line");
    }
    String word = words.get(position);
    double value =
        isNumber(position)
            ? Double.parseDouble(word.replace('d', 'e').replace('D', 'e'))
            : Double.NaN;
    if (!range.contains(value)) {
      String hint =
          DECIMAL_COMMA.matcher(word).matches()
              ? "; write decimals with a point and no thousands separator"
              : "";
      throw error(what + ": expected " + range.wording() + ", found " + quote(word) + hint);
    }
    return value;
  }

  private static String quote(String word) {
    String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }

  /** A message with this line's place before it. */
  public String placed(String message) {
    return file + ":" + number + ": " + message;
  }

  /** A finding about this line. */
  public Finding finding(String kind, String text, double weight) {
    return new Finding(kind, file + ":" + number, text, weight);
  }

  /** A number on this line that is not what was expected. */
  public InputException unexpected(String what, String expected, double found) {
    return error(what + ": expected " + expected + ", found " + Numbers.format(found));
  }

  /** A mistake on this line. */
  public InputException error(String message) {
    return new InputException(placed(message));
  }
}
