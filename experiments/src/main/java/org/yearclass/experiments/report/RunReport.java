package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;
import org.yearclass.experiments.internal.sweeps.InputWords;
import org.yearclass.experiments.internal.sweeps.SweepAnalysis;
import org.yearclass.experiments.internal.sweeps.SweptInput;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.files.output.Resources;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageJson;
import org.yearclass.sensitivity.regions.Region;

/**
 * The report of a run, made from its folder's manifest and CSV tables alone. The tables are
 * streamed, and each part of the report has a budget that keeps the whole under 10 MB.
 */
public final class RunReport {
  /** The report's name in the folder. */
  public static final String FILE = "report.html";

  private static final List<String> SHOWN_FROM_MANIFEST =
      List.of(
          "version",
          "units",
          "procedures",
          "axes",
          "replicates",
          "mortality_target",
          "metrics",
          "variables",
          "undefined",
          "taken_from_stock");

  private static final List<String> SCRIPTS =
      List.of(
          "run-data.js",
          "run-canvas.js",
          "run.js",
          "run-decision.js",
          "run-lake.js",
          "run-comparison.js",
          "run-differences.js",
          "run-stability.js",
          "run-series.js",
          "run-kobe.js",
          "run-assessments.js",
          "run-maps.js",
          "run-sweep.js",
          "run-fits.js",
          "run-notes.js");

  private RunReport() {}

  /** Writes report.html into a folder of results, and with it the tables of a sweep's answers. */
  public static void write(Path folder) {
    of(folder, folder).write(folder.resolve(FILE));
  }

  /** The report of a folder of results. */
  public static Page of(Path folder) {
    return of(folder, null);
  }

  private static Page of(Path folder, @Nullable Path forTables) {
    FinishedRun run = FinishedRun.in(folder);

    ObjectNode data = PageJson.object();
    SHOWN_FROM_MANIFEST.forEach(key -> data.set(key, run.manifest().get(key)));
    data.put("total", run.count("scenarios")).put("lean", run.isLean());
    addWords(run, data);
    ArrayNode owners = data.putArray("axisOwners");
    ArrayNode labels = data.putArray("axisLabels");
    InputWords words = SweepReading.words(run);
    for (String path : run.axes()) {
      SweptInput input = words.of(path, false, List.of());
      owners.add(input.owner());
      labels.add(input.labelWithUnit());
    }
    // A lake's stocks all have ages in the same scenarios, and the whole has none. A lean run has
    // only the reference points of those scenarios.
    Set<String> withAges = new HashSet<>();
    Map<String, Set<String>> ages = new HashMap<>();
    run.ofStock("")
        .forEachRow(
            run.isLean() ? "reference_points" : "ages",
            row -> {
              withAges.add(row.text("scenario"));
              ages.computeIfAbsent(
                      run.stock().isEmpty() ? "" : row.text("stock"), stock -> new HashSet<>())
                  .add(run.isLean() ? "" : row.text("age"));
            });
    List<ObjectNode> parts =
        run.parts().stream()
            .map(
                stock ->
                    part(run.ofStock(stock), withAges, ages.getOrDefault(stock, Set.of()).size()))
            .toList();
    SweepAnalysis sweep = addSweep(run, parts, forTables);
    data.setAll(parts.get(0));
    parts.stream().skip(1).forEach(part -> data.withArrayProperty("stocks").add(part));
    if (sweep != null) {
      data.put("sweepLeads", true).put("opensOn", SweepReading.central(run, withAges));
    }
    Answer answer = Answer.of(run);
    Decision decision = answer.decision();
    StabilityReport stability =
        decision == null ? StabilityReport.of(run) : StabilityReport.of(decision);
    if (decision != null) {
      data.set("stability", stability.toJson());
      data.set("decision", new DecisionJson(decision).toJson());
    }
    Page page =
        new Page(run.manifest().path("name").asText("Results"))
            .opening(new Brief(answer, sweep, stability).toSheet());
    if (run.holds("fits")) {
      ArrayNode fits = data.putArray("fits");
      run.forEachRow(
          "fits",
          row -> {
            ObjectNode fit =
                fits.addObject()
                    .put("scenarios", row.text("scenarios"))
                    .put("fit", row.text("fit"));
            Stream.concat(StockFit.FIGURES.stream(), Stream.of("converged", "warnings"))
                .forEach(name -> fit.set(name, PageJson.exact(row.number(name))));
          });
    }
    List<Finding> findings =
        run.findings(false).stream().map(new FindingWords(run)::withKeys).toList();
    if (FindingGroup.of(findings).stream().anyMatch(group -> !group.isTrifle())) {
      page.heading("Findings");
    }
    page.findings(findings)
        .view(
            "run",
            data,
            SCRIPTS.stream()
                .map(name -> Resources.text(RunReport.class, name))
                .toArray(String[]::new));
    DetectionSection.add(run, page);
    return page.view("closing", PageJson.object()).trifles(findings);
  }

  /** Says the metrics' years and gaps, in copies of the manifest's lists. */
  private static void addWords(FinishedRun run, ObjectNode data) {
    Stream.of("metrics", "variables").forEach(list -> data.set(list, data.path(list).deepCopy()));
    for (JsonNode metric : data.path("metrics")) {
      ((ObjectNode) metric).put("label", SectionSentences.withYears(metric, run.periods()));
    }
    data.put("years", SectionSentences.years(run.periods()));
    SectionSentences.explainGaps(data);
  }

  /** The results of a single stock, of a whole lake or of one of its stocks. */
  private static ObjectNode part(FinishedRun run, Set<String> withAges, int ages) {
    ScenarioChoice choice = new ScenarioChoice(run, withAges);
    run.forEachRow("summary", choice::add);
    ScenarioResults results = new ScenarioResults(run, choice.ranked(), ages);
    ObjectNode data =
        PageJson.object().put("stock", run.stock()).put("drawnProcedures", results.procedures());
    ArrayNode scenarios = results.toJson();
    scenarios.forEach(
        each -> ((ObjectNode) each).set("periods", periods(run, each.path("name").asText())));
    data.set("scenarios", scenarios);
    return data.set("omissions", PageJson.texts(results.omissions()));
  }

  /** The periods of a scenario, which its charts shade. */
  private static ArrayNode periods(FinishedRun run, String scenario) {
    ArrayNode periods = PageJson.array();
    for (String name : run.periods().names()) {
      Years years = run.periods().of(name, scenario);
      periods
          .addObject()
          .put("name", name)
          .put("label", (name.isEmpty() ? "Metrics" : name) + ": " + years.text())
          .put("from", years.from())
          .put("to", years.to());
    }
    return periods;
  }

  /**
   * Adds the figures of a sweep to the parts, and gives the sweep if its answers lead the report. A
   * decision over a few operating models has its own.
   */
  private static @Nullable SweepAnalysis addSweep(
      FinishedRun run, List<ObjectNode> parts, @Nullable Path forTables) {
    SweepAnalysis sweep =
        SweepReading.of(run).map(results -> SweepAnalysis.of(results, forTables)).orElse(null);
    if (sweep == null) {
      return null;
    }
    for (ObjectNode part : parts) {
      String stock = part.path("stock").asText();
      part.set("sweep", sweep.toJson(stock));
      sweep.omissions(stock).forEach(part.withArrayProperty("omissions")::add);
    }
    parts.get(0).set("sweepObjectives", sweep.ofObjectives());
    boolean isDecision =
        run.isWeighted() && !run.isSampled() && run.count("scenarios") < Region.FEWEST_POINTS;
    return isDecision ? null : sweep;
  }
}
