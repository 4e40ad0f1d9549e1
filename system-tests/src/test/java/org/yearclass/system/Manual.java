package org.yearclass.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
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

  /** The README and every page under docs, in the order of the README's contents. */
  public static List<Path> pages() throws IOException {
    Path readme = Prerequisites.root().resolve("README.md");
    String text = Files.readString(readme);
    String contents = text.substring(text.indexOf("## Manual"));
    try (Stream<Path> docs = Files.list(Prerequisites.root().resolve("docs"))) {
      List<Path> pages = docs.filter(page -> page.toString().endsWith(".md")).toList();
      assertThat(contents).contains(pages.stream().map(Manual::link).toList());
      return Stream.concat(
              Stream.of(readme),
              pages.stream().sorted(Comparator.comparingInt(page -> contents.indexOf(link(page)))))
          .toList();
    }
  }

  private static String link(Path page) {
    return "(docs/" + page.getFileName() + ")";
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
