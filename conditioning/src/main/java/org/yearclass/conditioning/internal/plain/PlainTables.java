package org.yearclass.conditioning.internal.plain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.internal.synthesis.SynthesisReport;
import org.yearclass.core.Ages;
import org.yearclass.files.input.Origin;
import org.yearclass.files.input.Suggestions;
import org.yearclass.files.tables.Table;
import org.yearclass.files.tables.Tables;

/**
 * The tables of a plain fit: one file with a column for each quantity, or a folder with a file for
 * each.
 */
final class PlainTables {
  private static final String[] DRAW = {"draw", "iter", "iteration", "replicate", "sim"};
  private static final int FEWEST_YEARS = 5;

  /** By quantity and draw. A table without draws has one, named "". */
  private final Map<FitQuantity, Map<String, Table.Grid>> grids = new EnumMap<>(FitQuantity.class);

  private final Map<FitQuantity, Origin> origins = new EnumMap<>(FitQuantity.class);
  private final List<String> passedOver = new ArrayList<>();

  private PlainTables() {}

  static PlainTables read(Path path) {
    PlainTables tables = new PlainTables();
    if (Files.isDirectory(path)) {
      tables.readFolder(path);
    } else {
      tables.readFile(path);
    }
    return tables;
  }

  private void readFile(Path file) {
    Table table = Tables.read(file);
    for (String part : List.of("sex", "unit", "season", "area", "fleet")) {
      if (table.has(part) && table.texts(part).stream().distinct().count() > 1) {
        throw table
            .origin()
            .refuse(
                "the column "
                    + part
                    + " has several values, but a plain fit has one sex, one season, one area and the F of all fleets together; combine them first");
      }
    }
    Map<String, Table> draws = byDraw(table);
    List<String> unused = new ArrayList<>(table.columns());
    unused.removeIf(
        name ->
            name.matches("years?|ages?|sex|unit|season|area|fleet|row_name")
                || List.of(DRAW).contains(name));
    for (FitQuantity quantity : FitQuantity.values()) {
      if (!quantity.isOptional() || table.find(quantity.names()).isPresent()) {
        String column = table.require(quantity.names());
        unused.remove(column);
        add(quantity, draws, column);
      }
    }
    passedOver.addAll(unused);
  }

  private void readFolder(Path folder) {
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files = new ArrayList<>(listed.filter(Files::isRegularFile).sorted().toList());
    } catch (IOException e) {
      throw Origin.of(folder).refuse("cannot be read: " + e.getMessage());
    }
    Optional<Path> report =
        files.stream()
            .filter(file -> stem(file).startsWith("report") && SynthesisReport.isOne(file))
            .findFirst();
    for (FitQuantity quantity : FitQuantity.values()) {
      List<Path> named =
          files.stream().filter(file -> List.of(quantity.names()).contains(stem(file))).toList();
      if (named.size() > 1 || (named.isEmpty() && !quantity.isOptional())) {
        throw Origin.of(folder)
            .refuse(
                "expected one table named "
                    + quantity.names()[0]
                    + ".csv, found "
                    + (named.isEmpty()
                        ? "none"
                        : Suggestions.list(named.stream().map(PlainTables::name).toList()))
                    + report
                        .map(file -> "; to import the report of Stock Synthesis, give " + file)
                        .orElse(""));
      }
      for (Path file : named) {
        files.remove(file);
        add(quantity, byDraw(Tables.read(file)), null);
      }
    }
    files.forEach(file -> passedOver.add(name(file)));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String stem(Path file) {
    return name(file)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.(csv|tsv|txt|xlsx)$", "")
        .replaceAll("[-. ]", "_");
  }

  private static Map<String, Table> byDraw(Table table) {
    return table.find(DRAW).map(table::splitBy).orElseGet(() -> Map.of("", table));
  }

  private void add(FitQuantity quantity, Map<String, Table> draws, @Nullable String column) {
    Map<String, Table.Grid> own = new LinkedHashMap<>();
    draws.forEach(
        (draw, table) -> {
          own.put(draws.size() == 1 ? "" : draw, table.byYearAndAge(column));
          origins.put(quantity, table.origin());
        });
    grids.put(quantity, own);
  }

  /** The files or columns that were not read. */
  List<String> passedOver() {
    return passedOver;
  }

  /** One for each draw. */
  List<PlainFit> fits() {
    Set<String> draws = new LinkedHashSet<>();
    grids.values().forEach(own -> draws.addAll(own.keySet()));
    if (draws.size() > 1) {
      draws.remove("");
    }
    String first = draws.iterator().next();
    Table.Grid numbers = grid(FitQuantity.NUMBERS, first);
    Ages ages = new Ages(numbers.ages()[0], numbers.ages()[numbers.ages().length - 1]);
    int start = numbers.years()[0];
    int years = numbers.years()[numbers.years().length - 1] - start + 1;
    if (years < FEWEST_YEARS || years != numbers.years().length) {
      throw origin(FitQuantity.NUMBERS)
          .refuse(
              "expected numbers for at least "
                  + FEWEST_YEARS
                  + " years without a gap, found "
                  + numbers.years().length
                  + " from "
                  + start
                  + " to "
                  + (start + years - 1)
                  + IntStream.range(start, start + years)
                      .filter(year -> Arrays.binarySearch(numbers.years(), year) < 0)
                      .mapToObj(year -> ", but none for " + year)
                      .findFirst()
                      .orElse(""));
    }
    Table.Grid fishing = grid(FitQuantity.F, first);
    int last = Arrays.binarySearch(fishing.years(), start + years - 1);
    int fished =
        last >= 0 && DoubleStream.of(fishing.values()[last]).anyMatch(Double::isFinite)
            ? years
            : years - 1;
    List<PlainFit> fits = new ArrayList<>();
    for (String draw : draws) {
      Map<FitQuantity, double[][]> values = new EnumMap<>(FitQuantity.class);
      for (FitQuantity quantity : FitQuantity.values()) {
        FitQuantity given = grids.containsKey(quantity) ? quantity : FitQuantity.WEIGHT;
        int count = quantity == FitQuantity.NUMBERS ? years : fished;
        values.put(quantity, values(given, draw, start, count, ages));
      }
      fits.add(new PlainFit(start, ages, values));
    }
    return fits;
  }

  private Origin origin(FitQuantity quantity) {
    return Objects.requireNonNull(origins.get(quantity));
  }

  private Table.Grid grid(FitQuantity quantity, String draw) {
    Map<String, Table.Grid> own = Objects.requireNonNull(grids.get(quantity));
    Table.Grid grid = own.getOrDefault(draw, own.get(""));
    if (grid == null) {
      throw origin(quantity).refuse("expected rows for draw " + draw + ", which another table has");
    }
    return grid;
  }

  private double[][] values(FitQuantity quantity, String draw, int start, int years, Ages ages) {
    Table.Grid grid = grid(quantity, draw);
    if (!Arrays.equals(grid.ages(), IntStream.rangeClosed(ages.first(), ages.last()).toArray())) {
      throw origin(quantity)
          .refuse(
              "expected %s for each of the ages %s to %s, found the ages %s"
                  .formatted(
                      quantity.names()[0],
                      ages.first(),
                      ages.last(),
                      Arrays.toString(grid.ages())));
    }
    double[][] values = new double[years][];
    for (int year = 0; year < years; year++) {
      int row = Arrays.binarySearch(grid.years(), start + year);
      for (int age = 0; age < ages.count(); age++) {
        double value = row < 0 ? Double.NaN : grid.values()[row][age];
        if (!quantity.range().contains(value)) {
          throw origin(quantity)
              .onLine(row < 0 ? 0 : grid.lines()[row][age])
              .refuse(
                  quantity.names()[0]
                      + " at age "
                      + (ages.first() + age)
                      + " in "
                      + (start + year)
                      + (draw.isEmpty() ? "" : ", draw " + draw)
                      + ": "
                      + (Double.isNaN(value)
                          ? "expected a number, found none"
                          : quantity.range().refusal(value)));
        }
      }
      values[year] = grid.values()[row];
    }
    return values;
  }
}
