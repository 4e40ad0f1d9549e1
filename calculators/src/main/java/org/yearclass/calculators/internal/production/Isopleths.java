package org.yearclass.calculators.internal.production;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.calculators.method.Plots;
import org.yearclass.calculators.method.Results;
import org.yearclass.calculators.method.Sheet;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;

/** Yield and spawners over a grid of fishing mortalities and ages at entry. */
final class Isopleths {
  private static final Axis FISHING = Axis.of("F", "per year");

  private final double[] rates;
  private final double[] entryAges;
  private final double[] sizeLimits;
  private final double unfishedSpawners;

  /** By entry, then by F. */
  private final List<List<YearClass.Outcome>> grid;

  /** The size limits are those that give the ages at entry, or none. */
  Isopleths(YearClass fish, double[] rates, double[] entryAges, double[] sizeLimits) {
    this.rates = rates;
    this.entryAges = entryAges;
    this.sizeLimits = sizeLimits;
    unfishedSpawners = fish.fished(0, 0).spawners();
    grid =
        DoubleStream.of(entryAges)
            .mapToObj(entry -> DoubleStream.of(rates).mapToObj(f -> fish.fished(f, entry)).toList())
            .toList();
  }

  private record Cell(int entry, int rate) {}

  void report(Results results) {
    List<Cell> all = new ArrayList<>();
    List<Cell> best = new ArrayList<>();
    for (int rate = 0; rate < rates.length; rate++) {
      int column = rate;
      List<Cell> cells =
          IntStream.range(0, entryAges.length).mapToObj(entry -> new Cell(entry, column)).toList();
      all.addAll(cells);
      best.add(Collections.max(cells, Comparator.comparingDouble(cell -> at(cell).yieldWeight())));
    }
    double[] entries = sizeLimits.length > 0 ? sizeLimits : entryAges;
    Chart yields = chart("Yield", entries, YearClass.Outcome::yieldWeight);
    results.chart(yields).sheet(sheet("per_recruit", "Yield and spawners", all));
    if (entries.length > 1) {
      results.sheet(sheet("best_entry", "The entry that gives the most yield at each F", best));
    }
    if (entries.length > 1 && rates.length > 1) {
      yields.caption("The dashed line is the entry that gives the most yield at each F.");
      yields.dashedLine(
          "Best entry", rates, best.stream().mapToDouble(cell -> entries[cell.entry()]).toArray());
    }

    if (unfishedSpawners > 0) {
      results
          .estimate("unfished_spawners", unfishedSpawners)
          .chart(chart("Spawners", entries, YearClass.Outcome::spawners))
          .note("Spawners are the mature biomass of both sexes, averaged over the year.");
    }
  }

  private YearClass.Outcome at(Cell cell) {
    return grid.get(cell.entry()).get(cell.rate());
  }

  private Sheet sheet(String name, String caption, List<Cell> cells) {
    Sheet sheet = new Sheet(name, caption).numbers("f", cells, cell -> at(cell).f());
    if (sizeLimits.length > 0) {
      sheet.numbers("size_limit", cells, cell -> sizeLimits[cell.entry()]);
    }
    sheet
        .numbers("entry_age", cells, cell -> at(cell).entry())
        .numbers("yield", cells, cell -> at(cell).yieldWeight());
    if (unfishedSpawners > 0) {
      sheet
          .numbers("spawners", cells, cell -> at(cell).spawners())
          .numbers("spr", cells, cell -> at(cell).spawners() / unfishedSpawners);
    }
    return sheet.numbers("exact_yield", cells, cell -> at(cell).exactYield());
  }

  private Chart chart(String title, double[] entries, ToDoubleFunction<YearClass.Outcome> value) {
    double[][] values =
        grid.stream()
            .map(row -> row.stream().mapToDouble(value).toArray())
            .toArray(double[][]::new);
    Axis result = Axis.of(title, Plots.AS_GIVEN);
    Axis entry =
        sizeLimits.length > 0
            ? Axis.of("Size limit", Plots.AS_GIVEN)
            : Axis.of("Age at entry", "years");
    if (entries.length == 1) {
      return new Chart(title, FISHING, result)
          .line(title, rates, values[0])
          .points(title, rates, values[0]);
    }
    if (rates.length == 1) {
      return new Chart(title, entry, result)
          .line(title, entries, Stream.of(values).mapToDouble(row -> row[0]).toArray());
    }
    return new Chart(title, FISHING, entry).contours(result, rates, entries, values);
  }
}
