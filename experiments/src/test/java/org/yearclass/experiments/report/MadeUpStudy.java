package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.files.documents.Json;
import org.yearclass.files.pages.PageJson;

/**
 * The tables behind an {@link Answer}, with results that a test states. The metrics cover 2034 to
 * 2045. Yield has an error of 1,000 kg, and a risk within 0.01 of the bound of 0.05 is in doubt.
 * Scenarios count equally, apart from any whose name starts with "test".
 */
final class MadeUpStudy {
  private static final String MANIFEST =
      """
      {"format": 2, "replicates": 100, "variables": [{}], "not_written": ["yearly"],
       "units": {"weight": "kg"}, "experiment": {"scenarios": {"base": {}}},
       "calendars": [{"years": {"from": 2026, "to": 2045}, "period": {"from": 2034, "to": 2045}}],
       "metrics": [{"name": "mean_yield", "unit": "kg", "better": "higher"},
                   {"name": "risk3", "unit": "probability", "better": "lower"}],
       "objectives": [
         {"name": "safe", "text": "risk3 <= 0.05", "metric": "risk3", "better": "lower", "level": 0.05},
         {"name": "catch", "text": "maximise mean_yield", "metric": "mean_yield", "better": "higher"}]}
      """;

  private record Results(double yield, double[] risks) {}

  private final List<String> scenarios;
  private final Map<String, Results> procedures = new LinkedHashMap<>();
  private final Map<String, List<String>> tables = new LinkedHashMap<>();
  private boolean isJudged = true;
  private boolean isBounded = true;
  private boolean hasSecondGoal;

  MadeUpStudy(String... scenarios) {
    this.scenarios = List.of(scenarios);
    String metrics = "scenario,procedure,mean_yield,mean_yield_se,risk3,risk3_se";
    add("summary", metrics);
    add("pooled", metrics);
    add("objectives", "objective,procedure,scenario,value,met,se,in_doubt");
    add("reference_set", "scenario,operating_model,pool,weight");
    add("differences", "scenario,procedure,baseline,metric,distinguishable");
    add("years_left_out", "scenario,procedure,from,to,worst_year,risk,risk_se");
  }

  /** Adds a procedure, with its risk in each scenario. */
  MadeUpStudy with(String procedure, double yield, double... risks) {
    procedures.put(procedure, new Results(yield, risks));
    return this;
  }

  /** Takes away the objectives, and with them the weights. */
  MadeUpStudy unjudged() {
    isJudged = false;
    return this;
  }

  /** Takes away the bound on risk. */
  MadeUpStudy unbounded() {
    isBounded = false;
    return this;
  }

  /** Adds a goal of the least risk, after that of yield. */
  MadeUpStudy thenLeastRisk() {
    hasSecondGoal = true;
    return this;
  }

  /** Adds a row to a table. */
  MadeUpStudy add(String table, Object... cells) {
    tables
        .computeIfAbsent(table, first -> new ArrayList<>())
        .add(String.join(",", List.of(cells).stream().map(String::valueOf).toList()));
    return this;
  }

  Answer answer(Path folder) throws IOException {
    int[] references =
        IntStream.range(0, scenarios.size())
            .filter(at -> !scenarios.get(at).startsWith("test"))
            .toArray();
    for (int at = 0; at < scenarios.size(); at++) {
      String name = scenarios.get(at);
      add(
          "reference_set",
          name,
          name,
          "pooled",
          name.startsWith("test") ? 0 : 1.0 / references.length);
      for (Map.Entry<String, Results> each : procedures.entrySet()) {
        results("summary", name, each, each.getValue().risks()[at]);
      }
    }
    for (Map.Entry<String, Results> each : procedures.entrySet()) {
      double[] risks = each.getValue().risks();
      results(
          "pooled",
          "pooled",
          each,
          IntStream.of(references).mapToDouble(at -> risks[at]).average().orElseThrow());
    }
    for (Map.Entry<String, List<String>> table : tables.entrySet()) {
      Files.write(folder.resolve(table.getKey() + ".csv"), table.getValue());
    }
    ObjectNode manifest = (ObjectNode) Json.MAPPER.readTree(MANIFEST);
    manifest.put("scenarios", scenarios.size()).put("pooled", isJudged).put("years_left_out", true);
    manifest.set("procedures", PageJson.texts(procedures.keySet()));
    if (hasSecondGoal) {
      manifest
          .withArrayProperty("objectives")
          .addObject()
          .put("name", "calm")
          .put("text", "minimise risk3")
          .put("metric", "risk3")
          .put("better", "lower");
    }
    if (!isBounded) {
      manifest.withArrayProperty("objectives").remove(0);
    }
    if (!isJudged) {
      manifest.remove("objectives");
    }
    Files.writeString(folder.resolve("manifest.json"), manifest.toString());
    return Answer.of(FinishedRun.in(folder));
  }

  private void results(
      String table, String scenario, Map.Entry<String, Results> procedure, double risk) {
    String name = procedure.getKey();
    double landed = procedure.getValue().yield();
    add(table, scenario, name, landed, 1000, risk, 0.005);
    if (isBounded) {
      int inDoubt = Math.abs(risk - 0.05) < 0.01 ? 1 : 0;
      add("objectives", "safe", name, scenario, risk, risk <= 0.05 ? 1 : 0, 0.005, inDoubt);
    }
    add("objectives", "catch", name, scenario, landed, "NA", 1000, "NA");
  }
}
