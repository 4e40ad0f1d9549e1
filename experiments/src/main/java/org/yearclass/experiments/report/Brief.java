package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.sweeps.SweepAnalysis;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.pages.Sheet;
import org.yearclass.files.pages.Sheet.Cell;
import org.yearclass.files.pages.Sheet.Column;
import org.yearclass.files.pages.Sheet.Cut;
import org.yearclass.files.pages.Sheet.Look;

/**
 * The two printed pages that open a run's report, for a manager who reads nothing else.
 *
 * @param sweep null unless the run's question is that of a sweep
 */
record Brief(Answer answer, @Nullable SweepAnalysis sweep, StabilityReport stability) {
  private static final int MOST_PROCEDURES = 60;

  Sheet toSheet() {
    FinishedRun run = answer.run();
    Sheet sheet =
        new Sheet()
            .heading("The question")
            .lines(Look.PLAIN, List.of(question()), Cut.NONE)
            .lines(Look.POINT, answer.objectives(), new Cut(6, "objective", 0))
            .lines(
                Look.PLAIN,
                List.of(
                    "Yield is the weight landed. Spawning biomass measures the fish that breed. "
                        + RiskLimit.of(run)),
                Cut.NONE)
            .heading("The answer")
            .lines(Look.ANSWER, answer.sentences(), new Cut(8, "sentence", 0));
    BriefTable.addTo(sheet, answer);
    addProcedures(sheet);
    Futures.addTo(sheet, answer);
    return sheet
        .heading("What matters most")
        .lines(Look.PLAIN, sweep == null ? List.of() : sweep.onDrivers(), new Cut(1, "result", 0))
        .heading("Stability " + run.during(""))
        .lines(Look.PLAIN, ofStability(), new Cut(2, "stock", 0))
        .heading("What could go wrong")
        .lines(Look.POINT, failures(), new Cut(3, "failure", 0))
        .lines(Look.POINT, WhatCouldGoWrong.of(run), new Cut(3, "finding", 0))
        .lines(Look.POINT, caveats(), Cut.NONE);
  }

  private String question() {
    FinishedRun run = answer.run();
    int count = run.procedures().size();
    String question =
        count == 1
            ? "How does one way of setting catch limits, called a procedure, fare on a simulated fishery?"
            : "How do "
                + count
                + " ways of setting catch limits, called procedures, compare on a simulated fishery?";
    int settings = answer.headlines().candidates().size();
    if (settings > count) {
      question +=
          " Each setting that was tried counts as a procedure, which makes " + settings + ".";
    }
    String judged =
        Futures.averages(answer)
            ? " Results are averaged over a reference set of plausible scenarios."
            : Futures.weighsModels(answer)
                ? " Results are those of one scenario, called the reference set."
                : "";
    return question
        + judged
        + (answer.objectives().isEmpty()
            ? " The study states no objectives, so nothing passes or fails."
            : " The study asks for this:");
  }

  private void addProcedures(Sheet sheet) {
    FinishedRun run = answer.run();
    StudyWords words = run.words();
    List<List<Cell>> rows =
        answer.headlines().candidates().stream()
            .map(each -> run.procedures().get(each.procedure()))
            .distinct()
            .limit(MOST_PROCEDURES)
            .map(name -> List.of(new Cell(name), new Cell(words.procedure(name))))
            .toList();
    sheet
        .heading("The procedures")
        .terms(
            List.of(new Column("", "", 1), new Column("", "", 20)),
            rows,
            new Cut(BriefTable.FEWEST_ROWS, "procedure", run.procedures().size() - rows.size()));
  }

  private List<String> ofStability() {
    return Stream.of(
            sweep == null ? List.<String>of() : sweep.onStability(),
            stability.brief(),
            List.of(
                !answer.run().isLean() && answer.headlines().areRanges()
                    ? "The scenarios have no weights, so there is no one verdict on stability. The section Stability judges each scenario."
                    : "These results hold no comparison of the procedures' stability."))
        .filter(lines -> !lines.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private List<String> failures() {
    Decision decision = answer.decision();
    return Stream.of(
            sweep == null ? List.<String>of() : sweep.onFailures(),
            decision == null
                ? new Leaders(answer.run(), answer.headlines()).worstScenarios()
                : Verdict.ofTests(decision))
        .flatMap(List::stream)
        .toList();
  }

  private List<String> caveats() {
    FinishedRun run = answer.run();
    Decision decision = answer.decision();
    List<String> caveats = new ArrayList<>();
    if (run.manifest().at("/experiment/procedures").findValues("cost").stream()
        .anyMatch(JsonNode::isNumber)) {
      caveats.add(
          "The procedures state costs, but their risks differ here, so a difference in yield is not what their monitoring is worth. `yearclass tune` brings them to one risk, and its report sets yield against cost.");
    }
    if (decision != null && decision.references().isEmpty()) {
      caveats.add(
          "The scenarios are too many for this brief to say in which a procedure does worst, and an average can hide failures.");
    }
    caveats.add(
        (run.count("scenarios") == 1
                ? "Only one scenario was tried, so nothing here says what happens if its assumptions are wrong. "
                : "The real fishery may differ in ways that no scenario tried. ")
            + LimitBasis.of(run));
    return caveats;
  }
}
