package org.yearclass.conditioning.internal.lowestoft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.statespace.options.ParameterKind;
import org.yearclass.conditioning.internal.text.NumberLine;
import org.yearclass.conditioning.internal.text.NumberLines;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;

/**
 * The text of a configuration of SAM: a line {@code $name} opens a key, and its value is the lines
 * up to the next.
 */
final class SamFile {
  private static final AllowedRange NUMBER =
      AllowedRange.whole(-9999, 9999, "a whole number or NA");

  private final String file;
  private final Map<String, NumberLine> heads = new LinkedHashMap<>();
  private final Map<String, List<NumberLine>> values = new HashMap<>();

  SamFile(String file, String text) {
    this.file = file;
    List<NumberLine> open = null;
    NumberLines lines = new NumberLines(file, text);
    for (int position = 0; lines.has(position); position++) {
      NumberLine line = lines.get(position);
      if (line.text().startsWith("$")) {
        String key = line.text().substring(1);
        if (!key.matches("\\w+") || heads.put(key, line) != null) {
          throw line.error("expected the name of a key alone on its line, and each key once");
        }
        open = new ArrayList<>();
        values.put(key, open);
      } else if (open == null) {
        throw line.error(
            "expected a key such as $minAge. The layout without such keys, of the SAM that was written in AD Model Builder, is not read; save the configuration with saveConf()");
      } else {
        open.add(line);
      }
    }
    if (heads.isEmpty()) {
      throw new InputException(
          file
              + ": expected keys such as $minAge, found none; to use SAM's defaults, remove the file");
    }
  }

  Set<String> keys() {
    return heads.keySet();
  }

  boolean has(String key) {
    return !lines(key).isEmpty();
  }

  private List<NumberLine> lines(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** Every word of a key, without quotes. */
  List<String> words(String key) {
    return lines(key).stream()
        .flatMap(line -> line.words().stream())
        .map(word -> word.replace("\"", ""))
        .toList();
  }

  /** Every number of a key, with -1 for NA. */
  List<Integer> numbers(String key) {
    return lines(key).stream().flatMap(line -> numbers(key, line).stream()).toList();
  }

  private static List<Integer> numbers(String key, NumberLine line) {
    return IntStream.range(0, line.words().size())
        .mapToObj(
            at ->
                line.words().get(at).equals("NA")
                    ? -1
                    : Math.max(-1, (int) line.value(at, NUMBER, key)))
        .toList();
  }

  /** Every number of a key that may have fractions. */
  List<Integer> roundedDown(String key) {
    return lines(key).stream()
        .flatMap(
            line ->
                IntStream.range(0, line.words().size())
                    .mapToObj(
                        at ->
                            (int)
                                Math.floor(
                                    line.value(at, AllowedRange.from(-9999, 9999, "a year"), key))))
        .toList();
  }

  /** The values of parameters, of which each line has a name and a number. */
  Map<String, Double> named(String key) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (NumberLine line : lines(key)) {
      String name = line.words().get(0);
      if (line.words().size() != 2 || !ParameterKind.isName(name) || named.containsKey(name)) {
        throw line.error(
            key
                + ": expected a parameter and its value, such as logSdLogN_1 -2.3, and each parameter once");
      }
      named.put(
          name, line.value(1, AllowedRange.from(-700, 700, "a number from -700 to 700"), key));
    }
    return named;
  }

  /** The one number of a key, which is above 0. */
  double positive(String key) {
    if (words(key).size() != 1) {
      throw error(key, "expected one number");
    }
    return lines(key).get(0).value(0, AllowedRange.from(1e-300, 1e300, "a number above 0"), key);
  }

  /** A key's first number, or a default without it. */
  int number(String key, int otherwise) {
    return has(key) ? numbers(key).get(0) : otherwise;
  }

  /** A key's numbers, which must be so many; null without it. */
  @Nullable List<Integer> vector(String key, int count, String what) {
    if (has(key) && numbers(key).size() != count) {
      throw error(
          key, "expected " + count + " numbers, " + what + ", found " + numbers(key).size());
    }
    return has(key) ? numbers(key) : null;
  }

  /** One row of a matrix of a given size; null without the key. */
  @Nullable List<Integer> row(String key, int row, int rows, String ofRows, int columns) {
    if (!has(key)) {
      return null;
    }
    if (lines(key).size() != rows) {
      throw error(key, "expected " + rows + " rows, " + ofRows + ", found " + lines(key).size());
    }
    NumberLine line = lines(key).get(row);
    // Real files have a keyCorObs with a column for each age, of which SAM reads all but the last.
    int surplus = key.equals("keyCorObs") ? 1 : 0;
    if (line.words().size() < columns || line.words().size() > columns + surplus) {
      throw line.error(key + ": expected " + columns + " numbers, found " + line.words().size());
    }
    return numbers(key, line).subList(0, columns);
  }

  /** A message about a key, with its place. */
  InputException error(String key, String message) {
    NumberLine head = heads.get(key);
    return head == null
        ? new InputException(file + ": " + key + ": " + message)
        : head.error(key + ": " + message);
  }
}
