package org.yearclass.experiments.library;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Resources;

/** The stocks that come with the program, which an experiment names as {@code library:NAME}. */
public final class StockLibrary {
  /** Those that have their own file. Any other is built from the table of treaty units. */
  private static final List<String> WRITTEN =
      List.of(
          "north-shore-whitefish",
          "leland-whitefish",
          "east-traverse-whitefish",
          "wfh-01-whitefish",
          "mi-5-lake-trout",
          "mh-1-lake-trout",
          "mm-123-lake-trout",
          "black-lake-sturgeon");

  private StockLibrary() {}

  /** The names, in the order in which they are listed. */
  public static List<String> names() {
    return Stream.concat(WRITTEN.stream(), TreatyUnit.names().stream()).distinct().toList();
  }

  /** A stock's commented YAML, which names no other file; empty if there is no such stock. */
  public static Optional<String> text(String name) {
    if (WRITTEN.contains(name)) {
      return Optional.of(resource(name + ".yaml"));
    }
    return TreatyUnit.names().contains(name)
        ? Optional.of(TreatyStock.text(TreatyUnit.named(name)))
        : Optional.empty();
  }

  /** The cause of the mistake in a name that the library lacks. */
  static String lacks(String name) {
    return "the library has no stock " + Suggestions.quote(name) + Suggestions.hint(name, names());
  }

  static String resource(String file) {
    return Resources.text(StockLibrary.class, file);
  }
}
