package org.yearclass.experiments.report;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;
import org.yearclass.jobs.work.Words;

/** The part of a run's report that says how soon each robustness test would be noticed. */
public final class DetectionSection {
  /** The table that it shows, which only a run with robustness tests has. */
  public static final String FILE = "detection.csv";

  private static final List<Integer> YEARS_SHOWN = List.of(3, 5, 10);

  private static final double EVEN = 0.5;

  private DetectionSection() {}

  /** By scenario and procedure, the chance that the alarm has rung after each year. */
  private static Map<String, Map<String, List<Double>>> read(FinishedRun run) {
    Map<String, Map<String, List<Double>>> byTest = new LinkedHashMap<>();
    if (Files.exists(run.folder().resolve(FILE))) {
      run.forEachRow(
          "detection",
          row ->
              byTest
                  .computeIfAbsent(row.text("scenario"), any -> new LinkedHashMap<>())
                  .computeIfAbsent(row.text("procedure"), any -> new ArrayList<>())
                  .add(row.number("chance")));
    }
    return byTest;
  }

  static void add(FinishedRun run, Page page) {
    Map<String, Map<String, List<Double>>> byTest = read(run);
    if (byTest.isEmpty()) {
      return;
    }
    int longest =
        byTest.values().stream()
            .flatMap(own -> own.values().stream())
            .mapToInt(List::size)
            .max()
            .orElseThrow();
    List<Integer> shown =
        YEARS_SHOWN.stream().map(years -> Math.min(years, longest)).distinct().toList();
    List<String> header =
        new ArrayList<>(
            List.of(
                "Robustness test",
                "What it is",
                "Procedure",
                "Years to an even chance",
                "Years to a chance of 80%"));
    shown.forEach(years -> header.add("Chance after " + Words.count(years, "year") + " (%)"));
    PageTable table =
        new PageTable(
            "Years of data until the alarm rings, and the chance that it has rung within some years, counted from "
                + byTest.keySet().stream()
                    .map(test -> String.valueOf(run.periods().simulated(test).from()))
                    .distinct()
                    .collect(Collectors.joining(" or ")),
            header);
    StudyWords study = run.words();
    byTest.forEach(
        (test, byProcedure) ->
            byProcedure.forEach(
                (procedure, chances) -> {
                  List<Object> row =
                      new ArrayList<>(
                          List.of(
                              test,
                              study.scenario(test),
                              procedure,
                              yearsTo(EVEN, chances),
                              yearsTo(0.8, chances)));
                  shown.forEach(
                      years ->
                          row.add(
                              years > chances.size()
                                  ? Double.NaN
                                  : Math.rint(100 * chances.get(years - 1))));
                  table.row(row.toArray());
                }));
    page.heading("How soon would a robustness test be noticed?")
        .paragraph(
            "Each year's advice tests whether the indices, catch rates and mean ages have left what the reference set gives under the real catches. "
                + "Its alarm rings by mistake within ten years in 5% of futures. A robustness test that it seldom notices is one that the procedure must withstand by itself.");
    unnoticed(byTest, study, run.procedures()).ifPresent(page::paragraph);
    page.table(table);
  }

  /** A sentence on the robustness tests that would probably go unnoticed under some procedures. */
  static Optional<String> unnoticed(FinishedRun run, Collection<String> procedures) {
    return unnoticed(read(run), run.words(), procedures);
  }

  static Optional<String> unnoticed(
      Map<String, Map<String, List<Double>>> byTest,
      StudyWords study,
      Collection<String> procedures) {
    Map<String, List<String>> testsByClause = new LinkedHashMap<>();
    byTest.forEach(
        (test, byProcedure) -> {
          List<String> tried = byProcedure.keySet().stream().filter(procedures::contains).toList();
          List<String> blind =
              tried.stream()
                  .filter(each -> Collections.max(byProcedure.getOrDefault(each, List.of())) < EVEN)
                  .toList();
          if (!blind.isEmpty()) {
            String clause =
                "for "
                    + Words.count(byProcedure.values().iterator().next().size(), "year")
                    + " under "
                    + (blind.size() > 1 && blind.size() == procedures.size()
                        ? "each procedure"
                        : Prose.listed(blind.stream().map(Prose::quoted).toList()));
            testsByClause
                .computeIfAbsent(clause, any -> new ArrayList<>())
                .add(study.called(test).replaceFirst("^scenario (?=“)", ""));
          }
        });
    List<String> clauses = new ArrayList<>();
    testsByClause.forEach((clause, tests) -> clauses.add(Prose.listed(tests) + " " + clause));
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "More likely than not, the yearly check of the data would miss "
                + String.join("; and ", clauses)
                + ".");
  }

  private static String yearsTo(double chance, List<Double> byYear) {
    return IntStream.range(0, byYear.size())
        .filter(year -> byYear.get(year) >= chance)
        .mapToObj(year -> Integer.toString(year + 1))
        .findFirst()
        .orElse("over " + byYear.size());
  }
}
