package org.yearclass.experiments.advice;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.yearclass.conditioning.records.ObservationTable;
import org.yearclass.conditioning.records.UnitRecords;
import org.yearclass.conditioning.results.NextLimits;
import org.yearclass.core.StockOutline;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;
import org.yearclass.core.loop.Replay;
import org.yearclass.core.loop.SizeLimit;
import org.yearclass.experiments.internal.circumstances.Circumstances;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.output.TextTable;
import org.yearclass.files.output.Version;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;

/** Hands a year's advice over: as files, and in a few lines on the terminal. */
public final class AdviceNote {
  /** The usual chance of a false alarm. */
  public static final double USUAL_RATE = Circumstances.RATE;

  private final Advice advice;
  private final Alarm alarm;
  private final Map<String, NextLimits> limits;
  private final int year;

  /**
   * Tests for exceptional circumstances.
   *
   * @param rate the chance of a false alarm
   */
  public AdviceNote(Advice advice, double rate, int simulations) {
    this.advice = advice;
    alarm = advice.alarm(rate, simulations);
    limits = advice.limits();
    year = advice.files.year() + advice.files.shift();
  }

  /** A weight for a reader, whole unless it is small. */
  static String amount(double weight) {
    return weight >= 1000 ? String.format(Locale.ROOT, "%,.0f", weight) : Numbers.format(weight, 4);
  }

  private UnitRecords records(String stock) {
    return advice.records.get(advice.files.stocks().indexOf(stock));
  }

  /** What it found about the data and the procedure. */
  public List<Finding> findings() {
    return FindingGroup.weightiestFirst(advice.findings);
  }

  private List<String> headlines() {
    List<String> lines = new ArrayList<>();
    limits.forEach(
        (stock, own) -> {
          String unit = records(stock).limitUnit();
          String efforts =
              own.fleets().stream()
                  .filter(NextLimits.FleetLimit::byEffort)
                  .map(fleet -> amount(fleet.effort()) + " for " + fleet.fleet())
                  .collect(Collectors.joining(", "));
          double weight =
              own.fleets().stream()
                  .filter(fleet -> !fleet.byEffort())
                  .mapToDouble(NextLimits.FleetLimit::reported)
                  .sum();
          String quota =
              amount(weight)
                  + " "
                  + unit
                  + " of "
                  + NextLimits.basis(records(stock).countsDiscards()).replace('_', ' ');
          boolean hasQuota = own.fleets().stream().anyMatch(fleet -> !fleet.byEffort());
          lines.add(
              "The limit%s for %s is %s."
                  .formatted(
                      stock.isEmpty() ? "" : " of " + stock,
                      year,
                      efforts.isEmpty()
                          ? quota
                          : "an effort of "
                              + efforts
                              + (hasQuota ? ", and for the other fleets " + quota : "")));
        });
    if (advice.decisions.stream().anyMatch(own -> !own.steps().get(0).answered())) {
      lines.add(
          "The procedure's rule could not be applied, so its fallback set "
              + (advice.decisions.size() == 1 ? "this limit." : "some of these limits."));
    }
    return lines;
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(limits.containsKey("") ? List.of() : List.of("stock"));
    header.addAll(List.of("fleet", "limit"));
    if (limits.values().stream().anyMatch(NextLimits::hasMisreporting)) {
      header.add("all_landings");
    }
    return header;
  }

  private List<List<String>> byFleet() {
    List<List<String>> rows = new ArrayList<>();
    limits.forEach(
        (stock, own) -> {
          String unit = " " + records(stock).limitUnit();
          for (NextLimits.FleetLimit fleet : own.fleets()) {
            List<String> row = new ArrayList<>(stock.isEmpty() ? List.of() : List.of(stock));
            row.addAll(
                List.of(
                    fleet.fleet(),
                    fleet.byEffort()
                        ? amount(fleet.effort()) + " of effort"
                        : amount(fleet.reported()) + unit,
                    amount(fleet.yield()) + unit));
            rows.add(row.subList(0, header().size()));
          }
        });
    return rows;
  }

  /** The procedure's other rules for the year, which need no data. */
  private List<String> regulations() {
    List<String> rules = new ArrayList<>();
    int own = advice.files.year();
    for (int stock = 0; stock < advice.records.size(); stock++) {
      StockOutline outline = advice.records.get(stock).outline();
      String unit = " " + ObservationTable.name(outline.units().length());
      for (StockOutline.Fleet fleet : outline.fleets()) {
        SizeLimit sizes =
            SizeLimit.inForce(
                advice.procedure.byStock().get(stock).sizeLimits(),
                fleet.name(),
                own,
                outline.firstYear());
        if (sizes != null) {
          rules.add(
              "%s keeps fish of any length%s%s."
                  .formatted(
                      (advice.files.stocks().get(stock) + " " + fleet.name()).strip(),
                      sizes.minimum() == null ? "" : " from " + amount(sizes.minimum()) + unit,
                      sizes.maximum() == null ? "" : " up to " + amount(sizes.maximum()) + unit));
        }
      }
    }
    StockOutline first = advice.records.get(0).outline();
    advice
        .procedure
        .bycatchLimits()
        .forEach(
            (name, weight) ->
                rules.add(
                    "The bycatch %s may kill %s %s."
                        .formatted(
                            name,
                            amount(weight.at(own, first.firstYear())),
                            ObservationTable.name(first.units().weight()))));
    return rules;
  }

  /** Writes every file into an empty folder. */
  public void write(Path folder) throws IOException {
    NextLimits.write(limits, stock -> records(stock).countsDiscards(), folder);
    alarm.write(folder);
    if (!advice.transcript.log().isEmpty()) {
      Files.writeString(folder.resolve("scripts.log"), advice.transcript.log());
    }
    AdviceRequest request = advice.adopted.request();
    Page page =
        new Page("Advice for " + year)
            .paragraph(
                "The procedure “%s” of the study “%s”, which begins in %s, on the data of %s. Yearclass %s."
                        .formatted(
                            advice.adopted.name(),
                            advice.adopted.study(),
                            advice.records.get(0).outline().firstYear() + advice.files.shift(),
                            String.join(", ", request.data()),
                            Version.current().split(" ", -1)[0])
                    + advice.adopted.description())
            .answer(String.join("\n", headlines()) + (alarm.rings() ? "" : "\n" + alarm.inWords()));
    if (alarm.rings()) {
      page.warning(alarm.inWords());
    }
    PageTable table =
        new PageTable(
            "Limits for " + year,
            header().stream()
                .map(
                    name ->
                        name.substring(0, 1).toUpperCase(Locale.ROOT)
                            + name.substring(1).replace('_', ' '))
                .toList());
    byFleet().forEach(row -> table.row(row.toArray()));
    page.findings(findings()).table(table);
    if (!regulations().isEmpty()) {
      page.paragraph("These belong to the procedure too: " + String.join(" ", regulations()));
    }
    advice.decisions.forEach(own -> new AdviceSteps(advice, own).show(page));
    alarm.show(page);
    page.trifles(findings()).write(folder.resolve("report.html"));
  }

  /** Prints the steps, the limits and the verdict on the circumstances. */
  public void print(PrintWriter out) {
    for (Replay.Advice own : advice.decisions) {
      String manager = advice.managerOf(own);
      AdviceSteps steps = new AdviceSteps(advice, own);
      for (AdviceSteps.Row row : steps.rows()) {
        out.println(
            (manager.isEmpty() ? "" : manager + ": ")
                + row.stage()
                + (Double.isNaN(row.total())
                    ? ""
                    : " (" + amount(row.total()) + " " + steps.unit() + ")")
                + ": "
                + row.what());
      }
    }
    out.println();
    headlines().forEach(out::println);
    TextTable.print(header(), byFleet(), out);
    regulations().forEach(out::println);
    out.println();
    out.println(alarm.inWords());
  }
}
