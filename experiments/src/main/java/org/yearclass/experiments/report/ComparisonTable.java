package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.output.FindingLines;
import org.yearclass.files.output.TextTable;

/**
 * The few headline metrics that a terminal shows at the end of a run, in the words of the brief.
 */
public final class ComparisonTable {
  private static final int MOST_ROWS = 24;
  private static final int MOST_AXES = 3;
  private static final int MOST_HEADLINES = 13;
  private static final List<String> HEADLINES =
      List.of(
          "mean_yield",
          "mean_ssb",
          "aav",
          "risk3",
          "spawning_output_cv",
          "noise_gain",
          "assessment_bias",
          "failed_assessments",
          "fallbacks");

  private final FinishedRun run;
  private final List<ReportedObjective> objectives;
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<String> header = new ArrayList<>();
  private final List<List<String>> cells = new ArrayList<>();

  private ComparisonTable(FinishedRun run, String table) {
    this.run = run;
    objectives = ReportedObjective.of(run);
    ResultRows.visit(MOST_ROWS + 1, run.file(table), null, row -> rows.add(row.cells()));
    rows.stream().limit(MOST_ROWS).forEach(row -> cells.add(new ArrayList<>()));
  }

  /** Prints the first rows of a folder's summary or of its weighted results, and their answer. */
  public static void print(Path folder, PrintWriter out) {
    FinishedRun run = FinishedRun.in(folder);
    String name = run.isWeighted() && run.count("scenarios") > 1 ? "pooled" : "summary";
    ComparisonTable table = new ComparisonTable(run, name);
    table.addNames();
    Stream.concat(
            run.headlines(HEADLINES).stream().limit(MOST_HEADLINES),
            table.objectives.stream().map(ReportedObjective::metric))
        .distinct()
        .forEach(table::addMetric);
    out.println((name.equals("pooled") ? "Weighted results " : "Results ") + run.during("") + ":");
    TextTable.print(table.header, table.cells, out);
    printScenarios(run, out);
    Answer answer = Answer.of(run);
    answer.objectives().forEach(objective -> out.println("Objective " + objective));
    answer.sentences().forEach(out::println);
    // The other findings were printed before the run.
    FindingLines.print(run.findings(true), out);
    out.println(LimitBasis.of(run));
    out.println(
        (table.rows.size() > MOST_ROWS ? "The rest is in " + name + ".csv. " : "")
            + "Open "
            + folder.resolve(RunReport.FILE)
            + " for the brief and the full comparison.");
  }

  /** A few named scenarios are given in words. Swept values have their columns. */
  private static void printScenarios(FinishedRun run, PrintWriter out) {
    JsonNode named = run.manifest().at("/experiment/scenarios");
    if (named.size() > 1 && named.size() <= MOST_ROWS) {
      StudyWords study = run.words();
      named
          .fieldNames()
          .forEachRemaining(
              name -> out.println("Scenario " + Prose.quoted(name) + ": " + study.named(name)));
    }
  }

  /** The columns that say what a row is of. */
  private void addNames() {
    if (rows.stream().map(row -> row.get("scenario")).distinct().count() > 1) {
      add("Scenario", texts("scenario"));
    }
    add("Procedure", texts("procedure"));
    if (run.parts().size() > 1) {
      add("Stock", texts("stock"));
    }
    Settings settings = new Settings(run);
    run.axes().stream()
        .filter(path -> !texts(path).allMatch("NA"::equals))
        .limit(MOST_AXES)
        .forEach(
            path -> {
              boolean isName = path.equals(Settings.NAMED);
              add(
                  isName ? "Name" : settings.key(path).label(),
                  texts(path).map(cell -> isName ? cell : settings.value(path, cell)));
            });
  }

  private void addMetric(String metric) {
    ReportedObjective aim = ReportedObjective.ofMetric(run, metric, "");
    double[] bounds =
        objectives.stream()
            .filter(each -> each.metric().equals(metric))
            .mapToDouble(ReportedObjective::level)
            .toArray();
    String unit = aim.words().isPercent() ? "" : aim.words().unit();
    add(
        aim.words().heading()
            + (aim.words().period().isEmpty() ? "" : " " + aim.words().years())
            + (unit.isEmpty() ? "" : " (" + unit + ")"),
        rows.stream()
            .map(
                row ->
                    aim.words()
                        .cell(
                            number(row, metric),
                            DoubleStream.concat(DoubleStream.of(bounds), rivals(row, metric))
                                .toArray())));
  }

  /** The values of the other procedures, for the same scenario and stock. */
  private DoubleStream rivals(Map<String, String> row, String metric) {
    return rows.stream()
        .filter(
            other ->
                Stream.of("scenario", "stock")
                    .allMatch(key -> Objects.equals(other.get(key), row.get(key))))
        .mapToDouble(other -> number(other, metric))
        .filter(value -> !Decision.areEqual(value, number(row, metric)));
  }

  private static double number(Map<String, String> row, String metric) {
    return NumberUtils.toDouble(row.get(metric), Double.NaN);
  }

  private Stream<String> texts(String column) {
    return rows.stream().map(row -> String.valueOf(row.get(column)));
  }

  /** A heading is wrapped at spaces, to about a dozen letters. */
  private void add(String heading, Stream<String> column) {
    header.add(heading.replaceAll("(\\S.{0,9}|\\S+)( +|$)", "$1\n"));
    List<String> texts = column.toList();
    for (int row = 0; row < cells.size(); row++) {
      cells.get(row).add(texts.get(row));
    }
  }
}
