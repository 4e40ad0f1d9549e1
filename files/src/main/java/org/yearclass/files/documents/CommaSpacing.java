package org.yearclass.files.documents;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches a YAML list for commas inside numbers. YAML reads {@code [0,5, 0,7]} as four numbers and
 * {@code [1,200, 950]} as three; what gives them away is that only some commas have a space after.
 */
final class CommaSpacing {
  private String last = "";
  private int lastLine = -1;
  private int lastEnd;
  private boolean spaced;
  private @Nullable String joined;
  private boolean zeroLed;

  void add(Node item, int line, int start, int end) {
    String text = item.isNumber() ? item.text() : "";
    if (line == lastLine && !text.isEmpty() && !last.isEmpty()) {
      if (start > lastEnd + 1) {
        spaced = true;
      } else if (last.matches("-?\\d+") && text.matches("\\d+([eE].*)?|\\d{3}\\.\\d+")) {
        joined = joined == null ? last + "," + text : joined;
        zeroLed |= text.matches("0\\d.*");
      }
    }
    last = text;
    lastLine = line;
    lastEnd = end;
  }

  /** The message for a list that may not say what its writer meant. */
  Optional<String> suspect() {
    if (joined == null || !(spaced || zeroLed)) {
      return Optional.empty();
    }
    return Optional.of(
        joined
            + " may be one number or two; write numbers with a decimal point and no thousands"
            + " separator, and put a space after each comma between them");
  }
}
