package org.yearclass.experiments.internal.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.simulation.ProcedureBlock;
import org.yearclass.experiments.scenarios.ReferenceSet;
import org.yearclass.experiments.scenarios.ScenarioFindings;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Column;
import org.yearclass.files.output.TableWriter;
import org.yearclass.jobs.work.Words;
import org.yearclass.scripts.ScriptFailure;
import org.yearclass.scripts.Transcript;

/** Writes scripts.log and script_failures.csv, and sums up the failures as findings. */
final class ScriptTables {
  private static final int MOST_LOGGED_LETTERS = 16_000_000;

  private final Scenarios scenarios;
  private final Sweep sweep;
  private final TableWriter table;
  private final StringBuilder log = new StringBuilder();
  private final Map<Integer, List<ScriptFailure>> ofScenario = new TreeMap<>();
  private final Map<Kind, Tally> ofRun = new LinkedHashMap<>();

  /** What the failures of one finding share. Those of the robustness tests are kept apart. */
  private record Kind(int procedure, String script, ScriptFailure.Cause cause, boolean isTest) {}

  private static final class Tally {
    final List<ScriptFailure> summed = new ArrayList<>();

    /** By scenario, the failed calls in a simulated year. */
    final Map<Integer, Double> rates = new TreeMap<>();

    /** The scenario and the stock of the first. */
    final String first;

    Tally(String first) {
      this.first = first;
    }
  }

  private String heading = "";

  ScriptTables(OpenTables tables, Scenarios scenarios) {
    this.scenarios = scenarios;
    sweep = scenarios.sweep();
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

  /** Writes the failures of a scenario whose blocks are all in, and hold so many years. */
  void write(int scenario, RowKey key, double years) {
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
        Tally tally =
            ofRun.computeIfAbsent(
                new Kind(
                    procedure, failure.script(), failure.cause(), scenarios.weight(scenario) == 0),
                kind ->
                    new Tally(
                        (sweep.size() == 1 ? "" : "scenario " + key.scenario() + ", ")
                            + (key.stock().isEmpty() ? "" : "stock " + key.stock() + ", ")));
        tally.rates.merge(scenario, (double) failure.calls() / years, Double::sum);
        if (sweep.firstAlike(scenario, procedure) == scenario || tally.summed.isEmpty()) {
          failure.addTo(tally.summed);
        }
      }
    }
    ofScenario.clear();
  }

  /**
   * Writes the log, and gives a finding for each way in which each script failed. It weighs as much
   * as its share of the years of the reference set, or of the worst robustness test.
   */
  List<Finding> finish(Path folder) throws IOException {
    Files.write(folder.resolve("scripts.log"), log.toString().getBytes(StandardCharsets.UTF_8));
    List<Finding> findings = new ArrayList<>();
    ofRun.forEach((kind, tally) -> findings.add(finding(kind, tally)));
    return findings;
  }

  private Finding finding(Kind kind, Tally tally) {
    ScriptFailure failure = tally.summed.get(0);
    String text =
        "%s %s in %s. The first was in %sreplicate %s, year %s: %s"
            .formatted(
                failure.script(),
                failure.cause().words(),
                Words.count(failure.calls(), "call"),
                tally.first,
                failure.replicate(),
                failure.year(),
                failure.describe());
    String place = "procedures." + sweep.procedures().get(kind.procedure());
    if (kind.isTest()) {
      Map.Entry<Integer, Double> worst =
          Collections.max(tally.rates.entrySet(), Map.Entry.comparingByValue());
      return new Finding("script_failed", place, text, worst.getValue())
          .in(ScenarioFindings.placeOf(scenarios, worst.getKey(), tally.rates.size() - 1));
    }
    double rate = 0;
    for (Map.Entry<Integer, Double> each : tally.rates.entrySet()) {
      rate += scenarios.weight(each.getKey()) * each.getValue();
    }
    return new Finding(
        "script_failed",
        place,
        text,
        rate / scenarios.referenceSet().map(ReferenceSet::settings).orElse(1));
  }
}
