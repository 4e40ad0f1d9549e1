package org.yearclass.files.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Units;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/** Finds the ages, the years and the values of a table, whether it is long, wide or transposed. */
public final class Layouts {
  /** One value; the year or the age is 0 where the table has none. */
  private record Entry(int year, int age, double value, int line) {}

  private final Table table;
  private final @Nullable String chosen;
  private final boolean byUser;
  private final @Nullable Units units;
  private final List<String> numbered;
  private final @Nullable String ageColumn;
  private final @Nullable String yearColumn;
  private final boolean agesAcross;
  private final boolean yearsAcross;

  /**
   * Works out the layout.
   *
   * @param chosen the column of values, if one is named
   * @param byUser whether the user named it, so that it must be there even in a wide table
   */
  Layouts(Table table, @Nullable String chosen, boolean byUser, @Nullable Units units) {
    this.byUser = byUser;
    this.table = table;
    this.chosen = chosen;
    this.units = units;
    String age = table.find(Labels.AGE.toArray(String[]::new)).orElse(null);
    String year = table.find(Labels.YEAR.toArray(String[]::new)).orElse(null);
    // A chosen column is the only one wanted, even if others are headed by numbers.
    boolean oneColumn = (age != null && year != null) || (chosen != null && table.has(chosen));
    this.numbered =
        oneColumn
            ? List.of()
            : table.columns().stream().filter(name -> NodePaths.position(name) >= 0).toList();
    boolean calendar =
        numbered.stream().anyMatch(name -> NodePaths.position(name) > InputLimits.AGE);
    // In the corner of a wide table, "Year" may name the headings beside it and not the rows below.
    boolean corner = table.rows() == 1 && !numbered.isEmpty();
    if (corner && age != null && !calendar && Labels.number(table.texts(age).get(0)) < 0) {
      age = null;
    } else if (corner && year != null && calendar) {
      year = null;
    }
    this.yearsAcross = !numbered.isEmpty() && year == null && (age != null || calendar);
    this.agesAcross = !numbered.isEmpty() && !yearsAcross;
    String rowNames = table.find(Labels.ROW_NAMES).orElse(null);
    if (rowNames != null && age == null && year == null && !isRowCounter(table.column(rowNames))) {
      boolean years =
          agesAcross || (!yearsAcross && table.column(rowNames).numbers()[0] > InputLimits.AGE);
      year = years ? rowNames : null;
      age = years ? null : rowNames;
    }
    this.ageColumn = age;
    this.yearColumn = year;
  }

  /** Row names that only number the rows, or are words, say nothing of age or year. */
  private static boolean isRowCounter(Column rowNames) {
    return rowNames.countsRows() || Labels.number(rowNames.texts()[0]) < 0;
  }

  public boolean hasAges() {
    return ageColumn != null || agesAcross;
  }

  public boolean hasYears() {
    return yearColumn != null || yearsAcross;
  }

  public Table.Series byAge() {
    Table.Grid grid = grid(true, false);
    if (grid.years().length > 1) {
      throw table.refuse(
          "expected one value for each age, found " + grid.years().length + " years of them");
    }
    return new Table.Series(grid.ages(), grid.values()[0], grid.lines()[0]);
  }

  public Table.Series byYear() {
    Table.Grid grid = grid(false, true);
    if (grid.ages().length > 1) {
      throw table.refuse(
          "expected one value for each year, found " + grid.ages().length + " ages in each");
    }
    return new Table.Series(
        grid.years(),
        Stream.of(grid.values()).mapToDouble(row -> row[0]).toArray(),
        Stream.of(grid.lines()).mapToInt(row -> row[0]).toArray());
  }

  public Table.Grid byYearAndAge() {
    return grid(true, true);
  }

  private Table.Grid grid(boolean needsAges, boolean needsYears) {
    // One row under the headings 1, 2, 3 is by whichever is asked for.
    boolean swapped = needsYears && !needsAges && agesAcross && yearColumn == null;
    if ((needsAges && !hasAges()) || (needsYears && !hasYears() && !swapped)) {
      String key = needsAges && !hasAges() ? "age" : "year";
      throw table.refuse(
          "expected a column named "
              + key
              + ", or "
              + key
              + "s as headings; found "
              + Suggestions.list(table.columns()));
    }
    checkHeadings();
    List<Entry> entries = entries(yearsAcross || swapped);
    int[] years = entries.stream().mapToInt(Entry::year).distinct().sorted().toArray();
    int[] ages = entries.stream().mapToInt(Entry::age).distinct().sorted().toArray();
    if (ages[ages.length - 1] > InputLimits.AGE
        || (long) years.length * ages.length > InputLimits.CELLS) {
      throw table.refuse(
          "expected ages up to "
              + InputLimits.AGE
              + ", and at most "
              + InputLimits.CELLS
              + " pairs of year and age");
    }
    double[][] values = new double[years.length][ages.length];
    int[][] lines = new int[years.length][ages.length];
    Stream.of(values).forEach(row -> Arrays.fill(row, Double.NaN));
    Problems problems = new Problems();
    Set<List<Integer>> seen = new HashSet<>();
    for (Entry entry : entries) {
      int y = Arrays.binarySearch(years, entry.year());
      int a = Arrays.binarySearch(ages, entry.age());
      if (!seen.add(List.of(y, a))) {
        Origin line = table.origin().onLine(entry.line());
        problems.add(line.problem("", twice(entry) + ", first on line " + lines[y][a]));
      } else {
        values[y][a] = entry.value();
        lines[y][a] = entry.line();
      }
    }
    problems.throwIfAny();
    return new Table.Grid(years, ages, values, lines);
  }

  /** A wide table may have other columns, such as a sample size, but none that may be an age. */
  private void checkHeadings() {
    if (numbered.isEmpty()) {
      return;
    }
    List<String> names = table.columns();
    int first = names.indexOf(numbered.get(0));
    int last = names.indexOf(numbered.get(numbered.size() - 1));
    int oldest = numbered.stream().mapToInt(NodePaths::position).max().orElseThrow();
    boolean allMarked =
        numbered.stream().allMatch(name -> Labels.isPlusGroup(table.column(name).heading()));
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Column column = table.column(name);
      if (numbered.contains(name)) {
        if (!allMarked
            && Labels.isPlusGroup(column.heading())
            && NodePaths.position(name) < oldest) {
          throw table.refuse(Labels.onlyOldest(oldest) + ", found " + column.heading());
        }
      } else if (holdsValues(name)
          && ((i > first && i < last) || name.matches(".*(\\d|plus|older).*"))) {
        throw table.refuse(
            "the column "
                + name
                + " stands among the "
                + (agesAcross ? "ages" : "years")
                + ", but its heading is not one; write headings like 4, age4, 15+ or 1990");
      }
    }
  }

  private boolean holdsValues(String name) {
    return !name.equals(ageColumn) && !name.equals(yearColumn) && table.column(name).hasNumbers();
  }

  private String twice(Entry entry) {
    if (ageColumn == null && yearColumn == null) {
      return "expected a column of "
          + (agesAcross ? "years" : "ages")
          + " or one row; values are given twice";
    }
    String age = ageColumn == null ? "" : "age " + entry.age();
    String year = yearColumn == null ? "" : "year " + entry.year();
    return age + (age.isEmpty() || year.isEmpty() ? "" : " of ") + year + " is given twice";
  }

  private List<Entry> entries(boolean headingsAreYears) {
    Problems problems = new Problems();
    int[] none = new int[table.rows()];
    int[] years = yearColumn == null ? none : problems.attempt(() -> table.years(yearColumn));
    int[] ages = ageColumn == null ? none : problems.attempt(() -> table.ages(ageColumn));
    List<Integer> rows = chosenRows();
    List<Entry> entries = new ArrayList<>();
    for (String name : numbered.isEmpty() ? List.of(valueColumn()) : numbered) {
      double[] values = problems.attempt(() -> table.numbers(name));
      int heading = numbered.isEmpty() ? -1 : NodePaths.position(name);
      if (values != null && years != null && ages != null) {
        for (int row : rows) {
          int year = heading >= 0 && headingsAreYears ? heading : years[row];
          int age = heading >= 0 && !headingsAreYears ? heading : ages[row];
          entries.add(new Entry(year, age, values[row], table.line(row)));
        }
      }
    }
    problems.throwIfAny();
    return entries;
  }

  /**
   * All rows; but where a wide table has no key down its side, "column" picks a row by its name.
   */
  private List<Integer> chosenRows() {
    List<Integer> all = IntStream.range(0, table.rows()).boxed().toList();
    if (chosen == null || numbered.isEmpty()) {
      return all;
    }
    List<String> names =
        table.texts(table.columns().get(0)).stream().map(Labels::withoutBrackets).toList();
    List<Integer> named =
        all.stream().filter(row -> names.get(row).equals(Labels.withoutBrackets(chosen))).toList();
    if (named.isEmpty() && (byUser || !hasAges() || !hasYears())) {
      table.require(chosen);
    }
    return named.isEmpty() ? all : named;
  }

  /** The column that the user chose, or else the only one with numbers that are not keys. */
  public String valueColumn() {
    List<String> candidates =
        chosen != null
            ? List.of(table.require(chosen))
            : table.columns().stream()
                .filter(name -> !name.equals(Labels.ROW_NAMES) && holdsValues(name))
                .toList();
    if (candidates.size() != 1) {
      throw table.refuse(
          candidates.isEmpty()
              ? "expected a column of numbers, found none among "
                  + Suggestions.list(table.columns())
              : "several columns could hold the values ("
                  + Suggestions.list(candidates)
                  + "); give {table: FILE, column: NAME}");
    }
    if (units != null) {
      HeadingUnits.check(table.column(candidates.get(0)), units, table.origin());
    }
    return candidates.get(0);
  }
}
