package org.yearclass.files.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.NumberTable;
import org.yearclass.core.Units;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/**
 * A table that has been read: named columns of text, which are turned into numbers on request.
 * Names are in lower snake case, and the column of an age or a year is named by the bare number.
 * Immutable.
 */
public final class Table {
  /**
   * Values by age or by year, with ascending keys, NaN for a missing value, and each one's line.
   */
  public record Series(int[] keys, double[] values, int[] lines) {}

  /** Values and their lines by year and then age, both ascending, with NaN for a missing value. */
  public record Grid(int[] years, int[] ages, double[][] values, int[][] lines) {}

  private final Origin origin;
  private final List<Column> columns;
  private final Map<String, Column> byName = new LinkedHashMap<>();
  private final int[] lines;
  private final @Nullable String chosen;
  private final @Nullable Units units;

  Table(
      Origin origin,
      List<Column> columns,
      int[] lines,
      @Nullable String chosen,
      @Nullable Units units) {
    this.units = units;
    this.origin = origin;
    this.columns = List.copyOf(columns);
    this.lines = lines;
    this.chosen = chosen;

    for (Column column : columns) {
      Column other = byName.put(column.name(), column);
      if (other != null) {
        throw origin.refuse(
            "two columns have the same name: "
                + Suggestions.quote(other.heading())
                + " and "
                + Suggestions.quote(column.heading()));
      }
    }
  }

  /** The file's name, for messages. */
  public String name() {
    return origin.file();
  }

  /** The number of rows below the headings. */
  public int rows() {
    return lines.length;
  }

  /** The line of the file on which a row, counted from 0, starts. */
  public int line(int row) {
    return lines[row];
  }

  /** The names of the columns, in order. */
  public List<String> columns() {
    return List.copyOf(byName.keySet());
  }

  /** Whether {@link #find} finds a column. */
  public boolean has(String name) {
    return find(name).isPresent();
  }

  /**
   * The column that goes by the first of these names to match. Case, spaces and punctuation do not
   * matter, and nor does a unit in brackets: "weight" finds "Weight (kg)".
   */
  public Optional<String> find(String... names) {
    for (String name : names) {
      if (byName.containsKey(name)) {
        return Optional.of(name);
      }
      String wanted = Labels.normalise(name).replace("_", "");
      for (boolean whole : new boolean[] {true, false}) {
        List<String> found = new ArrayList<>();
        for (Column column : columns) {
          String own = whole ? column.name() : Labels.withoutBrackets(column.heading());
          if (own.replace("_", "").equals(wanted)) {
            found.add(column.name());
          }
        }
        if (found.size() > 1) {
          throw origin.refuse("several columns could be " + name + ": " + Suggestions.list(found));
        } else if (found.size() == 1) {
          return Optional.of(found.get(0));
        }
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, for a column that must be there. */
  public String require(String... names) {
    return find(names)
        .orElseThrow(
            () ->
                origin.refuse(
                    "expected a column named "
                        + String.join(" or ", names)
                        + ", found "
                        + Suggestions.list(columns())
                        + Suggestions.guess(names[0], columns())));
  }

  /** A column's cells as they were written, trimmed; empty where one is missing. */
  public List<String> texts(String name) {
    Column column = column(name);
    return IntStream.range(0, rows())
        .mapToObj(row -> column.isMissing(row) ? "" : column.texts()[row])
        .toList();
  }

  /** A column's numbers, with NaN where one is missing. */
  public double[] numbers(String name) {
    Column column = column(name);
    check(
        column,
        row ->
            Double.isNaN(column.numbers()[row]) && !column.isMissing(row)
                ? column.notNumber(row)
                : null);
    return column.numbers().clone();
  }

  /** A column of ages, written like 4, age4, Age 4, X4 or 15+. */
  public int[] ages(String name) {
    int[] ages = labels(name, "an age from 0 to " + InputLimits.AGE, 0, InputLimits.AGE);
    int oldest = IntStream.of(ages).max().orElseThrow();
    Column column = column(name);
    // Some agencies write every age with a plus, for the growth since the last annulus.
    boolean allMarked = Stream.of(column.texts()).allMatch(Labels::isPlusGroup);
    check(
        column,
        row ->
            ages[row] < oldest && !allMarked && Labels.isPlusGroup(column.texts()[row])
                ? Labels.onlyOldest(oldest)
                : null);
    return ages;
  }

  /** Whether the oldest age is written as a plus group, such as 15+, in a cell or a heading. */
  public boolean hasPlusGroup() {
    Stream<String> cells =
        find(Labels.AGE.toArray(String[]::new)).stream().flatMap(name -> texts(name).stream());
    return Stream.concat(columns.stream().map(Column::heading), cells)
        .anyMatch(Labels::isPlusGroup);
  }

  /** A column of calendar years. */
  public int[] years(String name) {
    return labels(name, "a year", -InputLimits.YEAR, InputLimits.YEAR);
  }

  private int[] labels(String name, String expected, int least, int greatest) {
    Column column = column(name);
    int[] labels = new int[rows()];
    check(
        column,
        row -> {
          double number = column.numbers()[row];
          int label = Double.isNaN(number) ? Labels.number(column.texts()[row]) : (int) number;
          labels[row] = label;
          boolean whole = Double.isNaN(number) ? label >= 0 : label == number;
          return whole && label >= least && label <= greatest
              ? null
              : "expected " + expected + ", found " + Suggestions.quote(column.texts()[row]);
        });
    return labels;
  }

  /** A mistake in one cell, with its file, line and column. */
  public InputException problem(int row, String column, String cause) {
    return new InputException(origin.onLine(lines[row]).problem("column " + column, cause));
  }

  /** Values by age: a column of ages beside the values, or ages as the headings of one row. */
  public Series byAge(@Nullable String column) {
    return layouts(column).byAge();
  }

  /** Values by year: a column of years beside the values, or years as the headings of one row. */
  public Series byYear(@Nullable String column) {
    return layouts(column).byYear();
  }

  /** Values by year and age: long, with ages across, or with years across. */
  public Grid byYearAndAge(@Nullable String column) {
    return layouts(column).byYearAndAge();
  }

  /**
   * Every column that holds numbers. Ages such as 15+ become numbers; a column of notes is left.
   */
  public NumberTable toNumberTable() {
    Map<String, double[]> numbers = new LinkedHashMap<>();
    Problems problems = new Problems();
    for (Column column : columns) {
      String name = column.name();
      boolean ages = Labels.AGE.contains(name);
      boolean blank = IntStream.range(0, rows()).allMatch(column::isMissing);
      if (name.equals(Labels.ROW_NAMES)
          ? !column.countsRows()
          : ages || blank || column.hasNumbers()) {
        problems.attempt(
            () ->
                numbers.put(
                    name,
                    ages ? IntStream.of(ages(name)).asDoubleStream().toArray() : numbers(name)));
      }
    }
    problems.throwIfAny();
    return new NumberTable(numbers);
  }

  /** Refuses numbers outside a key's bounds, in the chosen column or else in all but the keys. */
  public void checkBounds(AllowedRange bounds) {
    for (Column column : chosen != null && has(chosen) ? List.of(column(chosen)) : columns) {
      double[] numbers = column.numbers();
      if (!Labels.isKey(column.name()) && !column.name().equals(Labels.ROW_NAMES)) {
        check(
            column,
            row ->
                Double.isNaN(numbers[row]) || bounds.contains(numbers[row])
                    ? null
                    : bounds.refusal(numbers[row]));
      }
    }
  }

  /** The table as a document holds it inline. */
  public Node toNode() {
    return InlineTables.write(columns, chosen);
  }

  /** This table with the column of values that the user chose, and the units that it must have. */
  public Table choosing(@Nullable String column, @Nullable Units expected) {
    return new Table(origin, columns, lines, column, expected);
  }

  /** The rows that share each text of a column, without that column, in the order found. */
  public Map<String, Table> splitBy(String name) {
    Column key = column(name);
    check(key, row -> key.isMissing(row) ? "expected a value, found none" : null);
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < rows(); row++) {
      groups.computeIfAbsent(key.texts()[row], text -> new ArrayList<>()).add(row);
    }
    List<Column> others = columns.stream().filter(each -> !each.name().equals(key.name())).toList();
    Map<String, Table> parts = new LinkedHashMap<>();
    groups.forEach(
        (text, rows) -> {
          List<Column> kept = others.stream().map(column -> column.only(rows)).toList();
          int[] theirLines = rows.stream().mapToInt(row -> lines[row]).toArray();
          parts.put(text, new Table(origin, kept, theirLines, chosen, units));
        });
    return parts;
  }

  public Layouts layouts(@Nullable String column) {
    return new Layouts(this, chosen == null ? column : chosen, chosen != null, units);
  }

  /** A mistake in the table as a whole. */
  public InputException refuse(String cause) {
    return origin.refuse(cause);
  }

  public Origin origin() {
    return origin;
  }

  Column column(String name) {
    return Objects.requireNonNull(byName.get(require(name)));
  }

  /** Reports every row for which {@code cause} gives one. */
  private void check(Column column, IntFunction<@Nullable String> cause) {
    Problems problems = new Problems();
    for (int row = 0; row < rows() && problems.count() <= InputLimits.PROBLEMS; row++) {
      String found = cause.apply(row);
      if (found != null) {
        problem(row, column.name(), found).problems().forEach(problems::add);
      }
    }
    problems.throwIfAny();
  }
}
