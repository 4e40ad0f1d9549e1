package org.yearclass.files.documents;

import java.util.regex.Pattern;
import org.yearclass.files.input.Origin;

/** Reads an unquoted value as a user means it: numbers are decimal, and {@code no} is a word. */
public final class Scalars {
  private static final int LONGEST_NUMBER = 400;
  private static final String DIGITS = "\\d++(?:_\\d++)*+";
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?(?:"
              + DIGITS
              + "(?:\\.(?:"
              + DIGITS
              + ")?)?|\\."
              + DIGITS
              + ")(?:[eE][-+]?\\d++)?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?\\.(?:nan|inf|na(?:\\.\\w+)?)", Pattern.CASE_INSENSITIVE);

  private Scalars() {}

  /** The number that a text spells, which may overflow, or NaN if it spells none. */
  public static double number(String text) {
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return Double.NaN;
    }
    if (text.length() <= LONGEST_NUMBER && isPlain(text, '.')) {
      return Double.parseDouble(text);
    }
    String ascii = text.replace('\u2212', '-');
    if (ascii.length() > LONGEST_NUMBER || !NUMBER.matcher(ascii).matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(ascii.replace("_", ""));
  }

  /**
   * Whether a text is only digits, with at most one decimal mark among them, as most numbers are.
   */
  public static boolean isPlain(String text, char mark) {
    int at = text.indexOf(mark, 1);
    for (int i = 0; i < text.length(); i++) {
      if (i != at && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return at < text.length() - 1;
  }

  static boolean isNotFinite(String text) {
    return NOT_FINITE.matcher(text).matches() || Double.isInfinite(number(text));
  }

  static Node read(String text, Origin origin) {
    return switch (text) {
      case "", "~", "null", "Null", "NULL" -> Node.scalar(Node.Kind.NULL, text, Double.NaN, origin);
      case "true", "True", "TRUE" -> Node.of(true).from(origin);
      case "false", "False", "FALSE" -> Node.of(false).from(origin);
      default -> {
        double number = number(text);
        yield Double.isFinite(number)
            ? Node.scalar(Node.Kind.NUMBER, text.replace('\u2212', '-'), number, origin)
            : Node.of(text).from(origin);
      }
    };
  }
}
