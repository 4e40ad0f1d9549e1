package org.yearclass.conditioning.internal.lowestoft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.TextLines;

/**
 * The first lines of a file below its title, by which its kind is told.
 *
 * @param lines without blank ones and comments; none if it cannot be read as text
 */
record FileHead(Path file, List<String> lines) {
  private static final int LINES = 40;
  private static final String GAP = "[\\s,]+";
  private static final Pattern TABLE = Pattern.compile("(?s)\\d+" + GAP + "(\\d{1,3})\\b.*");
  private static final Pattern SPAN = Pattern.compile("(?s)\\d+" + GAP + "\\d+\\b.*");
  private static final Pattern FOUR_NUMBERS =
      Pattern.compile("(?s)([\\d.]+" + GAP + "){3}[\\d.]+.*");

  static FileHead of(Path file) {
    List<String> lines = new ArrayList<>();
    try {
      TextLines.read(
          file,
          (number, line) -> {
            String data = line.replaceFirst("#.*|\\x1a", "").strip();
            if (number > 1 && !data.isEmpty()) {
              lines.add(data);
            }
            return lines.size() < LINES && number < 10 * LINES;
          });
    } catch (InputException unreadable) {
      lines.clear();
    }
    return new FileHead(file, lines);
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  private boolean matches(int line, Pattern form) {
    return line < lines.size() && form.matcher(lines.get(line)).matches();
  }

  /** The type code of a table by year and age; 0 for any other file. */
  int code() {
    Matcher codes = TABLE.matcher(lines.isEmpty() ? "" : lines.get(0));
    return codes.matches() && matches(1, SPAN) && matches(2, SPAN)
        ? Integer.parseInt(codes.group(1))
        : 0;
  }

  /** A count, a name, the years, and two codes with the start and end of a survey. */
  boolean holdsSurveys() {
    return matches(2, SPAN)
        && matches(3, FOUR_NUMBERS)
        && !matches(1, SPAN)
        && lines.get(0).matches("(?s)\\d+\\b.*");
  }

  /** A code for the sex, and then nothing but the names of files. */
  boolean isIndex() {
    return lines.size() > 4
        && lines.get(0).matches("\\d{1,2}")
        && lines.stream().skip(1).noneMatch(line -> line.matches("[-+\\d.,\\s]+|.*: .*"));
  }

  /** The paths that an index lists. */
  List<String> listed() {
    return lines.stream().skip(1).map(line -> line.replace("\"", "").replace('\\', '/')).toList();
  }
}
