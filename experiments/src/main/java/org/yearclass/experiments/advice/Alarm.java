package org.yearclass.experiments.advice;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.conditioning.records.ObservationTable;
import org.yearclass.conditioning.records.UnitRecords;
import org.yearclass.core.Observations;
import org.yearclass.experiments.internal.circumstances.Circumstances;
import org.yearclass.experiments.internal.circumstances.Indicator;
import org.yearclass.experiments.internal.circumstances.Watched;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.RowTable;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;
import org.yearclass.jobs.work.Words;

/** The test for exceptional circumstances on real records, in their own years and units. */
final class Alarm {
  private final Map<String, UnitRecords> records;
  private final int firstYear;
  private final Circumstances circumstances;

  /** Tests the years up to one, as the study numbers it. */
  Alarm(
      Circumstances.Reference reference,
      Map<String, UnitRecords> records,
      int last,
      int shift,
      double rate,
      int simulations) {
    this.records = records;
    int first = records.values().iterator().next().outline().firstYear();
    firstYear = first + shift;
    Map<String, Watched> observed = new LinkedHashMap<>();
    Map<List<String>, double[]> taken = new HashMap<>();
    records.forEach(
        (stock, own) -> {
          Observations data = own.data(Indicator.KINDS);
          data.completeThrough(last);
          observed.put(stock, new Watched(own.outline(), data));
          for (int fleet = 0; fleet < own.outline().fleets().size(); fleet++) {
            taken.put(
                List.of(stock, own.outline().fleets().get(fleet).name()), own.taken(fleet, last));
          }
        });
    double[] none = new double[Math.max(0, last - first + 1)];
    circumstances =
        Circumstances.of(
            reference,
            observed,
            (stock, fleet, year) -> taken.getOrDefault(List.of(stock, fleet), none)[year],
            none.length,
            rate,
            simulations);
  }

  private double asGiven(Circumstances.Cell cell, double value) {
    Indicator indicator = cell.indicator();
    UnitRecords own = Objects.requireNonNull(records.get(indicator.stock()));
    return switch (indicator.series().datum()) {
      case INDEX -> own.asGiven(indicator.series(), value);
      case EFFORT -> own.inOwnUnit(value) / own.asGiven(indicator.series(), 1);
      default -> value;
    };
  }

  /** Writes circumstances.csv. */
  void write(Path folder) {
    RowTable<Circumstances.Cell> table = new RowTable<>(circumstances.cells());
    if (!records.containsKey("")) {
      table.text("stock", cell -> cell.indicator().stock());
    }
    table
        .text("indicator", cell -> cell.indicator().name())
        .integer("year", cell -> firstYear + cell.year())
        .number("observed", cell -> asGiven(cell, cell.observed()))
        .number("lower", cell -> asGiven(cell, cell.lower()))
        .number("upper", cell -> asGiven(cell, cell.upper()))
        .flag("outside", Circumstances.Cell::isOutside)
        .write(folder.resolve("circumstances.csv"));
  }

  boolean rings() {
    return !circumstances.outside().isEmpty();
  }

  private static String label(Indicator indicator) {
    return (indicator.stock() + " " + indicator.name().replace('_', ' ')).strip();
  }

  private String unitOf(Indicator indicator) {
    UnitRecords own = Objects.requireNonNull(records.get(indicator.stock()));
    return switch (indicator.series().datum()) {
      case INDEX -> "";
      case EFFORT -> own.unit() + " per unit of effort";
      case AGES, SURVEY_AGES -> "years";
      default -> ObservationTable.name(own.outline().units().length());
    };
  }

  /** The verdict, in a few sentences. */
  String inWords() {
    if (circumstances.cells().isEmpty()) {
      return "There is no index, catch rate or mean age from %s or later, so there is nothing to test for exceptional circumstances yet."
          .formatted(firstYear);
    }
    if (!circumstances.canRing()) {
      return "Exceptional circumstances cannot be tested yet, since %s simulations are too few for any data to ring the alarm. Their number is that of --simulations, or of the futures in the study's `by_replicate` tables."
          .formatted(circumstances.simulations());
    }
    if (!rings()) {
      return "No exceptional circumstances: of %s since %s, none lies outside what was tested."
          .formatted(Words.count(circumstances.cells().size(), "observation"), firstYear);
    }
    List<String> outside =
        circumstances.outside().stream()
            .map(
                cell ->
                    "the %s of %s is too %s"
                        .formatted(
                            label(cell.indicator()),
                            firstYear + cell.year(),
                            cell.observed() < cell.lower() ? "low" : "high"))
            .toList();
    return "Exceptional circumstances: the data have left what was tested, since %s. The limits are still the procedure's own, but the study no longer vouches for their risks."
        .formatted(Words.some(outside));
  }

  /** Adds a chart of each indicator. */
  void show(Page page) {
    page.heading("Exceptional circumstances").paragraph(inWords());
    Map<Indicator, List<Circumstances.Cell>> byIndicator =
        circumstances.cells().stream()
            .collect(
                Collectors.groupingBy(
                    Circumstances.Cell::indicator, LinkedHashMap::new, Collectors.toList()));
    if (!byIndicator.isEmpty()) {
      page.paragraph(
          "The reference set was simulated %s times under the catches that were really taken. If it is right, there is a chance of %s%% that any observation at all lies outside its band in any of the notes of the first ten years."
              .formatted(
                  circumstances.simulations(), Numbers.format(100 * circumstances.rate(), 3)));
    }
    byIndicator.forEach(
        (indicator, cells) -> {
          Function<ToDoubleFunction<Circumstances.Cell>, double[]> column =
              value ->
                  cells.stream()
                      .mapToDouble(cell -> asGiven(cell, value.applyAsDouble(cell)))
                      .toArray();
          double[] years = cells.stream().mapToDouble(cell -> firstYear + cell.year()).toArray();
          String title = StringUtils.capitalize(label(indicator));
          Axis values = Axis.of(title, unitOf(indicator));
          Chart chart =
              new Chart(title, Axis.years(), indicator.isRelative() ? values.fromZero() : values)
                  .intervals(
                      "Tested",
                      years,
                      column.apply(Circumstances.Cell::lower),
                      column.apply(Circumstances.Cell::upper))
                  .dashedLine("Tested", years, column.apply(Circumstances.Cell::median))
                  .points(
                      "Observed",
                      years,
                      column.apply(cell -> cell.isOutside() ? Double.NaN : cell.observed()));
          if (cells.stream().anyMatch(Circumstances.Cell::isOutside)) {
            chart.points(
                "Outside",
                years,
                column.apply(cell -> cell.isOutside() ? cell.observed() : Double.NaN));
          }
          page.chart(chart);
        });
  }
}
