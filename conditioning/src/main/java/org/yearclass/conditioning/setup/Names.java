package org.yearclass.conditioning.setup;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Turns the free text that names a fleet or a survey into a key that files and columns can hold.
 */
public final class Names {
  private final Set<String> taken = new HashSet<>();

  /** A file's name without its extension. */
  public static String ofFile(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.\\w*$", "");
  }

  /** A key in lower snake case that starts with a letter and differs from all given before. */
  public String keyFor(String text, String fallback) {
    String words =
        text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
    String stem =
        words.isEmpty()
            ? fallback
            : Character.isDigit(words.charAt(0)) ? fallback + "_" + words : words;
    String key = stem;
    for (int copy = 2; !taken.add(key); copy++) {
      key = stem + "_" + copy;
    }
    return key;
  }
}
