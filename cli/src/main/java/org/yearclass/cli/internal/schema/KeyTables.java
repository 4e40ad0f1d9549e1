package org.yearclass.cli.internal.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.files.binding.RecordType;

/**
 * Writes the keys of each section of the reference page. Keys that an earlier section describes in
 * the same words, with the same values and default, become a link to it.
 */
final class KeyTables {
  /** Characters of meaning that a link must spare; a shorter one is quicker to read in place. */
  private static final int WORTH_A_LINK = 100;

  /** All that the page says of one key. */
  record Row(String name, String value, boolean required, String defaultText, String meaning) {
    static Row of(RecordType.Key key, String value) {
      return new Row(key.name(), value, key.required(), key.defaultText(), key.doc());
    }

    private String line() {
      String fallback =
          required ? "required" : defaultText.isEmpty() ? "" : "`" + defaultText + "`";
      return Stream.of("`" + name + "`", value, fallback, meaning)
          .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
          .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private String mention() {
      return "`" + name + "`" + (required ? " (required)" : "");
    }
  }

  /** Rows, and the link to the section whose table holds them. */
  private record Described(String link, List<Row> rows) {
    Described among(List<Row> others) {
      return new Described(link, others.stream().filter(rows::contains).toList());
    }

    int length() {
      return rows.stream().mapToInt(row -> row.meaning().length()).sum();
    }

    String mention() {
      return rows.stream().map(Row::mention).collect(Collectors.joining(", ")) + " as in " + link;
    }
  }

  private final List<Described> written = new ArrayList<>();

  /**
   * A section's own table and its links to earlier ones, in Markdown. Later ones may link to it.
   */
  String write(String linkToSection, List<Row> rows) {
    List<Row> own = new ArrayList<>(rows);
    List<String> shared = new ArrayList<>();
    for (var earlier = mostShared(own); earlier.isPresent(); earlier = mostShared(own)) {
      shared.add(earlier.get().mention());
      own.removeAll(earlier.get().rows());
    }
    written.add(new Described(linkToSection, own));
    StringBuilder out = new StringBuilder();
    if (!own.isEmpty()) {
      out.append("\n| key | value | default | meaning |\n|---|---|---|---|\n");
      own.forEach(row -> out.append(row.line()));
    }
    if (!shared.isEmpty()) {
      out.append(own.isEmpty() ? "\nIt takes " : "\nIt also takes ")
          .append(String.join("; and ", shared))
          .append(".\n");
    }
    return out.toString();
  }

  /** What the earlier section that is most alike shares with these rows, if it is worth a link. */
  private Optional<Described> mostShared(List<Row> rows) {
    return written.stream()
        .map(earlier -> earlier.among(rows))
        .max(Comparator.comparingInt(Described::length))
        .filter(shared -> shared.length() >= WORTH_A_LINK);
  }
}
