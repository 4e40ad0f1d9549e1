package org.yearclass.files.pages;

import java.util.Map;
import java.util.stream.Stream;

/**
 * The room that a text takes at most. The widths are those of DejaVu Sans, rounded up, since a
 * reader's browser may fall back on that wide font.
 */
final class TextSize {
  /** How much wider bold letters are. */
  static final double BOLD = 1.15;

  /** In ems. Other letters count as 1, and ideographs and pictures as more. */
  private static final Map<String, Double> WIDTHS =
      Map.of(
          "'ijl", 0.28,
          " ,.IJ", 0.32,
          "/:;f-", 0.37,
          "()[]t!r", 0.41,
          "\"*_`–“”sz?c", 0.53,
          "LFkvxyPTYaeo", 0.615,
          "0123456789ESbdghnpqu", 0.64,
          "KABVXZCR", 0.7,
          "UNH&DGOQw+<=>✓✗±×", 0.84);

  private TextSize() {}

  /** The lines of a text that is wrapped at its spaces, given sizes in pixels. */
  static int lines(String text, double fontSize, double width) {
    double room = width / fontSize;
    int lines = text.isEmpty() ? 0 : 1;
    double used = 0;
    for (String word : text.split(" ", -1)) {
      double length = ems(word);
      if (used > 0 && used + length > room) {
        lines++;
        used = 0;
      }
      // A word that is longer than a line breaks anywhere.
      for (used += length; used > room; used -= Math.max(1, room - 1)) {
        lines++;
      }
      used += ems(' ');
    }
    return lines;
  }

  /** The width in ems that a text needs if no word is to be broken. */
  static double longestWord(String text) {
    return Stream.of(text.split(" ", -1)).mapToDouble(TextSize::ems).max().orElse(0);
  }

  private static double ems(String word) {
    return word.codePoints().mapToDouble(TextSize::ems).sum();
  }

  private static double ems(int letter) {
    for (Map.Entry<String, Double> group : WIDTHS.entrySet()) {
      if (group.getKey().indexOf(letter) >= 0) {
        return group.getValue();
      }
    }
    return letter < 0x2e80 ? 1 : 1.3;
  }
}
