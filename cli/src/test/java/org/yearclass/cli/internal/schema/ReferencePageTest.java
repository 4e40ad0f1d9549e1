package org.yearclass.cli.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.yearclass.conditioning.file.AssessmentFile;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.FileKeys;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.TableReference;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.distributions.Distribution;

/** Reads the page as a user would, from link to link, and compares it with the declared keys. */
class ReferencePageTest {
  private static final Components COMPONENTS = Components.builtIn();
  private static final Map<String, String> SECTIONS = sectionsByAnchor();

  /** A line of a table of keys. */
  private record Line(String key, String value, String fallback, String meaning) {}

  private final Set<Class<?>> reached = new HashSet<>();

  @Test
  void everyKeyIsFoundFromItsSectionWithItsBoundsDefaultAndMeaning() {
    follow(ValueType.of(Experiment.class), "experiment");
    follow(ValueType.of(AssessmentFile.class), "assessment-file");
    follow(ValueType.of(Distribution.class), "distribution");
    follow(ValueType.of(TableReference.class), "table-reference");
    assertThat(reached).containsAll(COMPONENTS.all());
  }

  @Test
  void noTwoTablesShareAHundredCharactersOfMeaning() {
    List<String> anchors = List.copyOf(SECTIONS.keySet());
    List<List<Line>> tables = anchors.stream().map(ReferencePageTest::table).toList();
    for (int later = 0; later < tables.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        assertThat(
                tables.get(later).stream()
                    .filter(tables.get(earlier)::contains)
                    .mapToInt(line -> line.meaning().length())
                    .sum())
            .as("%s and %s", anchors.get(earlier), anchors.get(later))
            .isLessThan(100);
      }
    }
  }

  @Test
  void aSharedKeyThatIsRequiredIsMarkedSoBesideItsLink() {
    assertThat(section("recruitment-ricker"))
        .contains("`sigma` (required), `autocorrelation`, ", "(#recruitment-beverton_holt)");
  }

  private void follow(ValueType type, String anchor) {
    if (type.form() == ValueType.Form.COMPONENT) {
      COMPONENTS
          .of(type.javaType())
          .forEach((name, member) -> follow(ValueType.of(member), anchor + "-" + name));
    } else if (reached.add(type.javaType())) {
      List<RecordType.Key> keys = FileKeys.of(type.javaType());
      List<Line> lines = ownAndShared(anchor);
      assertThat(lines.stream().map(Line::key))
          .as(anchor)
          .containsExactlyInAnyOrderElementsOf(keys.stream().map(RecordType.Key::name).toList());
      keys.forEach(key -> compare(key, line(lines, key.name()), anchor));
    }
  }

  private void compare(RecordType.Key key, Line line, String anchor) {
    assertThat(List.of(line.fallback().replace("`", ""), line.meaning()))
        .as("%s in %s", key.name(), anchor)
        .containsExactly(key.required() ? "required" : key.defaultText(), key.doc());
    assertThat(line.value()).endsWith(key.bounds().describe());
    ValueType held = key.type();
    while (held.form() == ValueType.Form.LIST || held.form() == ValueType.Form.MAP) {
      held = held.held();
    }
    if (held.form() == ValueType.Form.RECORD || held.form() == ValueType.Form.COMPONENT) {
      follow(held, find("\\(#(.*?)\\)", line.value()).get(0).group(1));
    }
  }

  private static List<Line> ownAndShared(String anchor) {
    List<Line> lines = new ArrayList<>(table(anchor));
    for (MatchResult link :
        find(
            "(?:(?m:^)It (?:also )?takes|\\); and) (`.*?) as in \\[.*?]\\(#([^)]*)",
            section(anchor))) {
      find("`(.*?)`", link.group(1))
          .forEach(key -> lines.add(line(table(link.group(2)), key.group(1))));
    }
    return lines;
  }

  private static List<Line> table(String anchor) {
    return find("(?m)^\\| `(\\w+)` \\| (.*?) \\| (.*?) \\| (.*) \\|$", section(anchor)).stream()
        .map(row -> new Line(row.group(1), row.group(2), row.group(3), row.group(4)))
        .toList();
  }

  private static Line line(List<Line> lines, String key) {
    return lines.stream().filter(line -> line.key().equals(key)).findFirst().orElseThrow();
  }

  private static String section(String anchor) {
    return Objects.requireNonNull(SECTIONS.get(anchor), anchor);
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static Map<String, String> sectionsByAnchor() {
    Map<String, String> sections = new LinkedHashMap<>();
    for (String section : Schemas.REFERENCE.text(COMPONENTS).split("(?m)^#+ ", -1)) {
      String heading = section.lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
      sections.put(heading.replaceAll("[^\\w -]", "").replace(' ', '-'), section);
    }
    return sections;
  }
}
