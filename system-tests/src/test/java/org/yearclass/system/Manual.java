package org.yearclass.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.core.testing.Prerequisites;

/** The pages of the manual, and their fenced blocks. */
public final class Manual {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

  private Manual() {}

  /** A block of code in a page. */
  public record Fenced(String language, String text) {}

  /** The README and every page under docs. */
  public static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Prerequisites.root().resolve("docs"))) {
      return Stream.concat(
              Stream.of(Prerequisites.root().resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** The blocks of a page, in order. */
  public static List<Fenced> blocks(Path page) throws IOException {
    return FENCE
        .matcher(Files.readString(page))
        .results()
        .map(found -> new Fenced(found.group(1), found.group(2)))
        .toList();
  }
}
