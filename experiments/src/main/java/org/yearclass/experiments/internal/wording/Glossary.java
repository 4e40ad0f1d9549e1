package org.yearclass.experiments.internal.wording;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.files.output.Resources;

/** The lines of key-words.txt, whose head explains them. */
final class Glossary {
  /** A component's type may follow any key of a path. */
  private static final String ANY_TYPE = "(?::\\w+)?";

  private static final List<Line> LINES =
      Resources.text(Glossary.class, "key-words.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Glossary::line)
          .toList();

  private static final Map<String, Optional<Entry>> FOUND = new ConcurrentHashMap<>();

  /**
   * What is said of one key.
   *
   * @param scope what is added to the words of the keys below it
   * @param clause what says its whole section at once, or empty
   */
  record Entry(String words, String scope, String unit, String clause) {}

  private record Line(Pattern path, Entry entry) {}

  private Glossary() {}

  private static Line line(String text) {
    List<String> cells = List.of((text + " | | |").split(" \\|", -1));
    String path = cells.get(0).replace("\\w*", "\\w{0,99}").replace("*", "\\*");
    return new Line(
        Pattern.compile("(?:^|(?<=[.:]))" + path.replace(".", ANY_TYPE + "\\.") + ANY_TYPE + "$"),
        new Entry(
            StringUtils.substringBefore(cells.get(1), "+").strip(),
            StringUtils.substringAfter(cells.get(1), "+").strip(),
            cells.get(2).strip(),
            cells.get(3).strip()));
  }

  /** That of a path such as {@code stock.fleets.*.selectivity:logistic.slope}. */
  static Optional<Entry> of(String path) {
    return FOUND.computeIfAbsent(path, Glossary::find);
  }

  private static Optional<Entry> find(String path) {
    // A type is no key: selectivity:fleet is not the key fleet.
    String key = path.replaceFirst(":\\w+$", "");
    for (Line line : LINES) {
      Matcher matcher = line.path().matcher(key);
      if (matcher.find()) {
        MatchResult found = matcher.toMatchResult();
        Entry entry = line.entry();
        return Optional.of(
            new Entry(
                withGroups(entry.words(), found),
                withGroups(entry.scope(), found),
                entry.unit(),
                withGroups(entry.clause(), found)));
      }
    }
    return Optional.empty();
  }

  private static String withGroups(String text, MatchResult found) {
    String filled = text;
    for (int group = 1; group <= found.groupCount(); group++) {
      filled = filled.replace("$" + group, Prose.spaced(String.valueOf(found.group(group))));
    }
    return filled;
  }
}
