package org.yearclass.experiments.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.internal.formats.OldCalendars;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Periods;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.experiments.internal.wording.UnitNames;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Json;
import org.yearclass.files.input.InputException;
import org.yearclass.metrics.MetricColumns;

/**
 * A folder of results, and what its manifest says about them. Of a lake it shows the rows of one
 * stock, at first those of the whole lake; the name of a single stock is empty.
 */
record FinishedRun(
    Path folder,
    JsonNode manifest,
    List<String> procedures,
    List<String> axes,
    List<String> metrics,
    Periods periods,
    String stock) {

  /** The tables that only some runs write. The manifest has a flag of the same name for each. */
  private static final Set<String> FLAGGED =
      Set.of("past", "fits", "scenario_differences", "years_left_out");

  static FinishedRun in(Path folder) {
    Path file = folder.resolve("manifest.json");
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          folder + ": no manifest.json here; expected the folder of a finished run or merge");
    }
    JsonNode manifest;
    try {
      manifest = Json.MAPPER.readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException e) {
      throw new InputException(file + ": damaged: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage());
    }
    int format = manifest.path("format").asInt();
    if (format < 1 || format > Documents.FORMAT) {
      throw new InputException(
          file + ": format: expected 1 to " + Documents.FORMAT + ", which this version reads");
    }
    for (String key : List.of("procedures", "metrics", "variables")) {
      if (!manifest.path(key).isArray() || manifest.path(key).isEmpty()) {
        throw new InputException(file + ": " + key + ": expected a list, as `run` writes it");
      }
    }
    FinishedRun run = of(folder, manifest);
    Migrations.results((ObjectNode) manifest, run::mishaps, run::hasLimitAboveMsy);
    // That may have taken metrics away.
    return of(folder, manifest);
  }

  private static FinishedRun of(Path folder, JsonNode manifest) {
    return new FinishedRun(
        folder,
        manifest,
        manifest.path("procedures").valueStream().map(JsonNode::asText).toList(),
        manifest.path("axes").valueStream().map(JsonNode::asText).toList(),
        manifest.path("metrics").findValuesAsText("name"),
        new Periods(OldCalendars.addedTo((ObjectNode) manifest)),
        manifest.path("stocks").isEmpty() ? "" : MetricColumns.LAKE);
  }

  private boolean hasLimitAboveMsy() {
    boolean[] found = {false};
    ofStock("")
        .forEachRow(
            "reference_points",
            row -> {
              boolean hasProxy = row.has("ssb_proxy") && row.number("ssb_proxy") > 0;
              found[0] |= row.number("ssb_limit") > row.number(hasProxy ? "ssb_proxy" : "ssb_msy");
            });
    return found[0];
  }

  /** Whether procedures may be ranked by a metric, whose meaning may since have been corrected. */
  boolean isAsToday(String metric) {
    return holds(Migrations.TRENDS) || !metric.startsWith(StabilityResults.VARIATION);
  }

  /** The same, showing the rows of another stock; an empty name shows those of all. */
  FinishedRun ofStock(String name) {
    return new FinishedRun(folder, manifest, procedures, axes, metrics, periods, name);
  }

  /** A whole lake and then its stocks, or one empty name for a single stock. */
  List<String> parts() {
    return manifest.path("stocks").isEmpty()
        ? List.of("")
        : Stream.concat(
                Stream.of(MetricColumns.LAKE),
                manifest.path("stocks").valueStream().map(JsonNode::asText))
            .toList();
  }

  private Consumer<ResultRows> ofOwnStock(Consumer<ResultRows> visitor) {
    return row -> {
      if (stock.isEmpty() || !row.has("stock") || row.text("stock").equals(stock)) {
        visitor.accept(row);
      }
    };
  }

  /** Whether the run wrote a table or a column. */
  boolean holds(String name) {
    if (FLAGGED.contains(name)) {
      return manifest.path(name).asBoolean();
    }
    return manifest
        .path(Migrations.NOT_WRITTEN)
        .valueStream()
        .noneMatch(each -> each.asText().equals(name));
  }

  /**
   * Whether `metrics.only` left it without its other metrics, and without tables by year and age.
   */
  boolean isLean() {
    return !holds("yearly");
  }

  /** The metrics to lead with: all of a lean run, and else some usual ones and the user's own. */
  List<String> headlines(List<String> usual) {
    return isLean()
        ? metrics
        : Stream.concat(
                usual.stream(),
                metrics.stream().filter(name -> metric(name).path("custom").asBoolean()))
            .toList();
  }

  /** Whether it has a reference set, and so weighted results. */
  boolean isWeighted() {
    return manifest.path("pooled").asBoolean();
  }

  /** Its findings, or only those that the results showed. */
  List<Finding> findings(boolean onlyFromResults) {
    return manifest
        .path("findings")
        .valueStream()
        .filter(each -> !onlyFromResults || each.path("from_results").asBoolean())
        .map(
            each ->
                new Finding(
                    each.path("kind").asText(),
                    each.path("place").asText(),
                    each.path("text").asText(),
                    Math.max(0, each.path("weight").asDouble())))
        .toList();
  }

  /**
   * By its label, a scenario's weight over the greatest: 0 for a robustness test, and 1 for all if
   * there is no reference set.
   */
  ToDoubleFunction<String> weights() {
    Map<String, Double> weights = new HashMap<>();
    if (isWeighted() && !manifest.at("/experiment/scenarios").isEmpty()) {
      forEachRow("reference_set", row -> weights.put(row.text("scenario"), row.number("weight")));
    }
    double most = weights.values().stream().mapToDouble(Double::doubleValue).max().orElse(1);
    return label -> weights.getOrDefault(label, most) / most;
  }

  /** The mishaps that its summary shows. */
  private List<Finding> mishaps() {
    FallbacksAndShortfalls mishaps = new FallbacksAndShortfalls(procedures);
    ToDoubleFunction<String> weights = weights();
    forEachRow(
        "summary",
        row ->
            mishaps.add(
                row.text("scenario"),
                weights.applyAsDouble(row.text("scenario")),
                row.position("procedure", procedures),
                metric -> holds(metric) && metrics.contains(metric) ? row.number(metric) : 0));
    return mishaps.findings();
  }

  /** Its scenarios, procedures and keys in words. */
  StudyWords words() {
    JsonNode units = manifest.path("units");
    String weight = units.path("weight").asText();
    String fish =
        manifest
            .path("variables")
            .valueStream()
            .filter(variable -> variable.path("name").asText().equals("recruits"))
            .map(variable -> variable.path("unit").asText())
            .findFirst()
            .orElse("fish");
    return new StudyWords(
        Documents.stored(
            manifest.path("experiment").isObject() ? manifest.path("experiment").toString() : "{}"),
        new UnitNames(
            weight, units.path("ssb").asText(weight), units.path("length").asText(), fish),
        texts("plug_ins"),
        texts("stock_names"));
  }

  private Map<String, String> texts(String key) {
    Map<String, String> texts = new HashMap<>();
    manifest.path(key).forEachEntry((name, text) -> texts.put(name, text.asText()));
    return texts;
  }

  /** What the manifest says of a metric. */
  JsonNode metric(String name) {
    return manifest.path("metrics").path(metrics.indexOf(name));
  }

  /** A metric of the stock that is shown, in words. They lack its years. */
  MetricWords inWords(String name) {
    return MetricWords.of(metric(name)).ofStock(stock);
  }

  /** The years of a period in words: those of the reference set, or else of all the scenarios. */
  String during(String period) {
    List<String> references = new ArrayList<>();
    if (isWeighted() && periods.differ()) {
      forEachRow(
          "reference_set",
          row -> {
            if (row.number("weight") > 0) {
              references.add(row.text("scenario"));
            }
          });
    }
    return references.isEmpty() ? periods.during(period) : periods.during(period, references);
  }

  int count(String key) {
    return manifest.path(key).asInt();
  }

  /** Whether the swept values are a sample, so that no two scenarios need share a value. */
  boolean isSampled() {
    return !manifest.path("design").asText("grid").equals("grid");
  }

  /** Whether all scenarios are the same world, so that their procedures are alternatives. */
  boolean sweepsOnlyProcedures() {
    return !axes.isEmpty() && axes.stream().allMatch(path -> path.startsWith("procedures."));
  }

  void forEachRow(String table, Set<String> scenarios, Consumer<ResultRows> visitor) {
    ResultRows.visit(Long.MAX_VALUE, file(table), scenarios::contains, ofOwnStock(visitor));
  }

  void forEachRow(String table, Consumer<ResultRows> visitor) {
    ResultRows.visit(Long.MAX_VALUE, file(table), null, ofOwnStock(visitor));
  }

  Path file(String table) {
    return folder.resolve(table + ".csv");
  }
}
