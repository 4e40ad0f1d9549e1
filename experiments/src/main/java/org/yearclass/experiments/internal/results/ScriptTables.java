package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.jobs.work.Words;
import org.yearclass.scripts.ScriptFailure;
import org.yearclass.scripts.Transcript;

/** Writes scripts.log and script_failures.csv, and sums up the failures as findings. */
final class ScriptTables {
  private static final int MOST_LOGGED_LETTERS = 16_000_000;

  private final Sweep sweep;
  private final TableWriter table;
  private final StringBuilder log = new StringBuilder();
  private final Map<Integer, List<ScriptFailure>> ofScenario = new TreeMap<>();
  private final Map<Integer, List<ScriptFailure>> ofRun = new TreeMap<>();

  /** By procedure, script and cause, the scenario and the stock of the first failure. */
  private final Map<List<Object>, String> firstScenarios = new HashMap<>();

  private String heading = "";

  ScriptTables(OpenTables tables, Sweep sweep) {
    this.sweep = sweep;
    table =
        tables.byProcedure(
            "script_failures.csv",
            Stream.of(
                Column.text("script"),
                Column.text("cause"),
                Column.number("calls"),
                Column.integer("replicate"),
                Column.integer("year"),
                Column.text("place"),
                Column.text("message")));
  }

  /**
   * Takes each procedure's part of the next block. One that another scenario simulated is logged
   * there.
   */
  void add(int scenario, RowKey key, List<ProcedureBlock> parts) throws IOException {
    for (int procedure = 0; procedure < parts.size(); procedure++) {
      Transcript.Saved saved = Transcript.Saved.of(parts.get(procedure).transcript());
      for (ScriptFailure failure : saved.failures()) {
        failure.addTo(ofScenario.computeIfAbsent(procedure, first -> new ArrayList<>()));
      }
      if (!saved.log().isEmpty()
          && sweep.firstAlike(scenario, procedure) == scenario
          && log.length() < MOST_LOGGED_LETTERS) {
        String next =
            "== scenario "
                + sweep.label(scenario)
                + ", procedure "
                + sweep.procedures().get(procedure)
                + (key.stock().isEmpty() ? "" : ", stock " + key.stock())
                + "\n";
        log.append(next.equals(heading) ? "" : next).append(saved.log());
        log.append(log.length() < MOST_LOGGED_LETTERS ? "" : "== the rest is left out\n");
        heading = next;
      }
    }
  }

  /** Writes the failures of a scenario whose blocks are all in. */
  void write(int scenario, RowKey key) {
    for (Map.Entry<Integer, List<ScriptFailure>> each : ofScenario.entrySet()) {
      int procedure = each.getKey();
      for (ScriptFailure failure : each.getValue()) {
        key.begin(table, sweep.procedures().get(procedure))
            .text(failure.script())
            .text(failure.cause().name().toLowerCase(Locale.ROOT))
            .number((double) failure.calls())
            .integer(failure.replicate())
            .integer(failure.year())
            .text(failure.place())
            .text(failure.message())
            .endRow();
        if (sweep.firstAlike(scenario, procedure) == scenario) {
          failure.addTo(ofRun.computeIfAbsent(procedure, first -> new ArrayList<>()));
          firstScenarios.putIfAbsent(
              List.of(procedure, failure.script(), failure.cause()),
              (sweep.size() == 1 ? "" : "scenario " + key.scenario() + ", ")
                  + (key.stock().isEmpty() ? "" : "stock " + key.stock() + ", "));
        }
      }
    }
    ofScenario.clear();
  }

  /**
   * Writes the log, and gives a finding for each way in which each script failed, weighed by its
   * share of the years that a procedure ran.
   */
  List<Finding> finish(Path folder, double years) throws IOException {
    Files.write(folder.resolve("scripts.log"), log.toString().getBytes(StandardCharsets.UTF_8));
    List<Finding> findings = new ArrayList<>();
    for (Map.Entry<Integer, List<ScriptFailure>> each : ofRun.entrySet()) {
      String place = "procedures." + sweep.procedures().get(each.getKey());
      for (ScriptFailure failure : each.getValue()) {
        String scenario =
            firstScenarios.get(List.of(each.getKey(), failure.script(), failure.cause()));
        String what =
            failure.script()
                + " "
                + failure.cause().words()
                + " in "
                + Words.count(failure.calls(), "call");
        String first = scenario + "replicate " + failure.replicate() + ", year " + failure.year();
        String text = what + ". The first was in " + first + ": " + failure.describe();
        findings.add(new Finding("script_failed", place, text, (double) failure.calls() / years));
      }
    }
    return findings;
  }
}
