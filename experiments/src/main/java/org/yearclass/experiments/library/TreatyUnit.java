package org.yearclass.experiments.library;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The figures that Bence and Ebener (2002) publish for one management unit: a row of {@code
 * treaty-units.csv}, whose columns docs/stocks.md describes.
 */
final class TreatyUnit {
  private static final String FILE = "treaty-units.csv";

  // The reader of users' tables would add a fifth of a second to start-up. Only the last
  // column, the note, may hold commas or be quoted.
  private static final List<String> LINES = StockLibrary.resource(FILE).lines().toList();
  private static final List<String> COLUMNS = List.of(LINES.get(0).split(","));

  private static final int WHITEFISH_FIRST_AGE = 3;
  private static final int WHITEFISH_PLUS_GROUP = 12;
  private static final int TROUT_PLUS_GROUP = 15;
  private static final int TROUT_MEAN_TO_AGE = 11;
  private static final int YOUNGEST_IN_BIOMASS = 3;

  enum Lake {
    SUPERIOR("Lake Superior", "MI-5"),
    HURON("Lake Huron", "MH-1"),
    MICHIGAN("Lake Michigan", "MM-123");

    final String title;
    final String troutModel;

    Lake(String title, String troutModel) {
      this.title = title;
      this.troutModel = troutModel;
    }
  }

  private final List<String> cells;

  private TreatyUnit(String line) {
    cells = List.of(line.split(",", COLUMNS.size()));
  }

  /** The stock names of all the units, in the table's order. */
  static List<String> names() {
    return LINES.stream().skip(1).map(line -> line.substring(0, line.indexOf(','))).toList();
  }

  /** The unit with one of the {@link #names}. */
  static TreatyUnit named(String name) {
    return new TreatyUnit(LINES.get(1 + names().indexOf(name)));
  }

  /** A cell as it is written, which keeps the published digits; empty if it is blank. */
  String text(String column) {
    return cells.get(COLUMNS.indexOf(column)).replace("\"", "");
  }

  boolean has(String column) {
    return !text(column).isEmpty();
  }

  /** A figure that must not be blank. */
  double number(String column) {
    if (!has(column)) {
      throw new IllegalStateException(FILE + " has no " + column + " for " + text("name"));
    }
    return Double.parseDouble(text(column));
  }

  int age(String column) {
    return (int) number(column);
  }

  /** Where in the report some figures stand, in brackets. */
  String source(String... columns) {
    List<String> fromText = List.of(text("from_text").split(" "));
    long count = Stream.of(columns).filter(fromText::contains).count();
    if (count == 0) {
      return "(Summary)";
    }
    return count == columns.length ? "(text)" : "(Summary, text)";
  }

  /** The report's name for it, such as WFM-03. */
  String code() {
    return text("name").replaceFirst("-(whitefish|lake-trout)$", "").toUpperCase(Locale.ROOT);
  }

  Lake lake() {
    return switch (code().substring(0, code().indexOf('-'))) {
      case "WFS", "MI" -> Lake.SUPERIOR;
      case "WFH", "MH" -> Lake.HURON;
      case "WFM", "MM" -> Lake.MICHIGAN;
      default -> throw new IllegalStateException(code() + " is in none of the three lakes");
    };
  }

  /** The most similar stock that has its own file. */
  String model() {
    return isWhitefish() ? "WFH-01" : lake().troutModel;
  }

  boolean isWhitefish() {
    return text("name").endsWith("-whitefish");
  }

  /** The report counts hatchery fish as yearlings, and wild fish at age 3 or 4. */
  boolean isStocked() {
    return age("recruit_age") == 1;
  }

  /** All whitefish have the same ages, even where the report first counts them at age 4. */
  int firstAge() {
    return isWhitefish() ? WHITEFISH_FIRST_AGE : age("recruit_age");
  }

  int lastAge() {
    return isWhitefish() ? WHITEFISH_PLUS_GROUP : TROUT_PLUS_GROUP;
  }

  /** The oldest age in the published means of mortality. */
  int meanToAge() {
    return isWhitefish() ? lastAge() : TROUT_MEAN_TO_AGE;
  }

  /** The youngest age in the published biomass. */
  int biomassFromAge() {
    return Math.max(YOUNGEST_IN_BIOMASS, age("recruit_age"));
  }

  /** Those that fished here. */
  List<String> fleets() {
    return Stream.of("gill_net", "trap_net", "commercial", "sport")
        .filter(fleet -> has(fleet + "_f"))
        .toList();
  }
}
