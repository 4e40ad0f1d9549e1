package org.yearclass.calculators.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.tables.Table;

/** A user's table as a method sees it: columns by their role, with their values checked. */
public final class Columns {
  private static final Pattern PLUS_GROUP =
      Pattern.compile("(?i).*\\d.*(\\+|plus)|x\\d+\\.|.*(>=|\\u2265).*");

  private final Table table;
  private final Map<String, String> headingsByRole;
  private final Set<String> rolesSought = new LinkedHashSet<>();
  private final Set<String> used = new HashSet<>();
  private final List<Integer> order = new ArrayList<>();

  Columns(Table table, Map<String, String> headingsByRole) {
    this.table = table;
    this.headingsByRole = headingsByRole;
    IntStream.range(0, table.rows()).forEach(order::add);
    if (order.isEmpty()) {
      throw problem("the table has no rows");
    }
  }

  public int rows() {
    return order.size();
  }

  public boolean has(Field field) {
    return find(field).isPresent();
  }

  private Optional<String> find(Field field) {
    rolesSought.add(field.name());
    String chosen = headingsByRole.get(field.name());
    return chosen != null
        ? Optional.of(table.require(chosen))
        : table.find(field.headings().toArray(String[]::new));
  }

  private String heading(Field field) {
    String name = field.name();
    String heading =
        find(field)
            .orElseThrow(
                () ->
                    problem(
                        "no column is headed %s (there are: %s); name it with --column %s=HEADING"
                            .formatted(
                                String.join(" or ", field.headings()),
                                String.join(", ", table.columns()),
                                name)));
    used.add(heading);
    return heading;
  }

  /** A column with a value in every row. */
  public double[] numbers(Field field) {
    double[] values = withGaps(field);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw problem(row, field, "expected a number, found none");
      }
    }
    return values;
  }

  /** In the file's order. Ages may be fractions, or else labels such as Age 4 and 15+. */
  private double[] asRead(Field field) {
    String heading = heading(field);
    boolean labelled =
        field.equals(Field.AGE)
            && table.texts(heading).stream()
                .anyMatch(
                    text ->
                        PLUS_GROUP.matcher(text).matches()
                            || text.chars().anyMatch(Character::isLetter));
    return labelled
        ? IntStream.of(table.ages(heading)).asDoubleStream().toArray()
        : table.numbers(heading);
  }

  /** As {@link #numbers(Field)}, or the same value in every row if the column is absent. */
  public double[] numbers(Field field, double otherwise) {
    return has(field)
        ? numbers(field)
        : DoubleStream.generate(() -> otherwise).limit(rows()).toArray();
  }

  /** A column in which NaN stands for a missing value. */
  public double[] withGaps(Field field) {
    double[] asRead = asRead(field);
    double[] values = order.stream().mapToDouble(row -> asRead[row]).toArray();
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row]) && !field.domain().contains(values[row])) {
        throw problem(row, field, field.domain().refusal(values[row]));
      }
    }
    return values;
  }

  public List<String> texts(Field field) {
    return texts(heading(field));
  }

  private List<String> texts(String heading) {
    List<String> texts = table.texts(heading);
    return order.stream().map(texts::get).toList();
  }

  /** Drops the rows that lack any of these values, and says how many in the results. */
  public void dropIncomplete(Results results, Field... fields) {
    int before = rows();
    for (Field field : fields) {
      double[] values = asRead(field);
      order.removeIf(row -> Double.isNaN(values[row]));
    }
    if (rows() < before) {
      results.finding(
          "rows_incomplete",
          (before - rows()) / (double) before,
          "Rows left out for a missing value: " + (before - rows()) + ".");
    }
  }

  /** Puts the rows in the order of a column, which may not repeat a value, and returns it. */
  public double[] sortBy(Field key) {
    double[] values = numbers(key);
    List<Integer> sorted =
        IntStream.range(0, rows())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> values[row]))
            .map(order::get)
            .toList();
    order.clear();
    order.addAll(sorted);
    Arrays.sort(values);
    for (int row = 1; row < values.length; row++) {
      if (values[row] == values[row - 1]) {
        throw problem(row, key, Numbers.format(values[row]) + " appears twice");
      }
    }
    return values;
  }

  /** As {@link #sortBy}, for whole ages or years with none skipped. */
  public double[] consecutive(Field key) {
    double[] values = sortBy(key);
    for (int row = 0; row < values.length; row++) {
      double expected = Math.floor(values[0]) + row;
      if (values[row] != expected) {
        throw problem(
            row,
            key,
            "expected consecutive whole numbers, but there is no row for "
                + Numbers.format(expected));
      }
    }
    return values;
  }

  /** Z from its own column, or else the given F plus the column of natural mortality. */
  public double[] totalMortality(double[] fishing) {
    if (!has(Field.TOTAL)) {
      double[] natural = numbers(Field.NATURAL);
      return IntStream.range(0, rows()).mapToDouble(row -> natural[row] + fishing[row]).toArray();
    }
    double[] total = numbers(Field.TOTAL);
    for (int row = 0; row < total.length; row++) {
      if (total[row] < fishing[row]) {
        throw problem(row, Field.TOTAL, "is less than the fishing mortality");
      }
    }
    return total;
  }

  /** Values at consecutive ages, from a long or a wide table. */
  public Table.Series byAge(Field field) {
    Table.Series series = table.byAge(has(field) ? heading(field) : null);
    for (int i = 0; i < series.keys().length; i++) {
      int age = series.keys()[0] + i;
      if (series.keys()[i] != age || Double.isNaN(series.values()[i])) {
        throw problem(
            "no " + field.name() + " is given for age " + age + "; write 0 if there was none");
      }
    }
    checkSpread(field, series.values(), series.lines());
    return series;
  }

  /** Values by year and age, from a long or a wide table. */
  public Table.Grid byYearAndAge(Field field) {
    Table.Grid grid = table.byYearAndAge(has(field) ? heading(field) : null);
    for (int year = 0; year < grid.years().length; year++) {
      checkSpread(field, grid.values()[year], grid.lines()[year]);
    }
    return grid;
  }

  /** Checks values that the reader found for itself, in whatever columns they were spread. */
  private void checkSpread(Field field, double[] values, int[] lines) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i]) && !field.domain().contains(values[i])) {
        throw new InputException(
            table.name() + ":" + lines[i] + ": " + field.domain().refusal(values[i]));
      }
    }
    used.addAll(table.columns());
  }

  /** Whether the oldest age stands for all older fish too, as 10+ does. */
  public boolean hasPlusGroup() {
    String chosen = headingsByRole.get(Field.AGE.name());
    Optional<String> heading =
        chosen != null
            ? table.find(chosen)
            : table.find(Field.AGE.headings().toArray(String[]::new));
    List<String> ages = heading.map(table::texts).orElse(List.of()).stream().distinct().toList();
    long marked = ages.stream().filter(PLUS_GROUP.asMatchPredicate()).count();
    if (marked > 1 && marked == ages.size()) {
      // Some agencies write every age with a plus, for the growth since the last annulus.
      return false;
    }
    // A wide table has its ages in the headings.
    return marked > 0 || (ages.size() < 2 && table.hasPlusGroup());
  }

  /** Drops the rows of a plus group, whose fish have no one age, and says so in the results. */
  public void dropPlusGroup(Results results) {
    if (hasPlusGroup()) {
      double[] ages = asRead(Field.AGE);
      double oldest = DoubleStream.of(ages).max().orElseThrow();
      order.removeIf(row -> ages[row] == oldest);
      results.note(AgeRange.PLUS_GROUP);
    }
  }

  /** The columns that have not been read, by heading. Methods that work row by row copy them. */
  public Map<String, List<String>> takeLabels() {
    Map<String, List<String>> labels = new LinkedHashMap<>();
    unused().forEach(heading -> labels.put(heading, texts(heading)));
    used.addAll(labels.keySet());
    return labels;
  }

  List<String> unused() {
    return table.columns().stream().filter(heading -> !used.contains(heading)).toList();
  }

  /** Refuses a {@code --column} for a role that the method did not look for. */
  void refuseUnknownRoles() {
    for (String role : headingsByRole.keySet()) {
      if (!rolesSought.contains(role)) {
        throw new InputException(
            "--column: this method has no use for " + role + Suggestions.hint(role, rolesSought));
      }
    }
  }

  public InputException problem(int row, Field field, String cause) {
    return table.problem(order.get(row), heading(field), cause);
  }

  public InputException problem(String cause) {
    return new InputException(table.name() + ": " + cause);
  }
}
