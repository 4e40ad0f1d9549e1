package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run's brief and its summary on the terminal both say.
 *
 * @param decision null unless the run has weighted results
 */
record Answer(
    FinishedRun run,
    @Nullable Decision decision,
    Headlines headlines,
    List<UnjudgedYears> unjudged) {
  static Answer of(FinishedRun run) {
    Decision decision = run.isWeighted() ? new Decision(run) : null;
    Headlines headlines = new Headlines(run, decision);
    return new Answer(run, decision, headlines, UnjudgedYears.of(run, headlines));
  }

  /** A line for each objective. */
  List<String> objectives() {
    return ReportedObjective.of(run).stream().map(ReportedObjective::asked).toList();
  }

  /** The verdict, or else which procedures lead; and how the years left out fare. */
  List<String> sentences() {
    List<String> sentences =
        new ArrayList<>(
            decision == null || decision.objectives().isEmpty()
                ? new Leaders(run, headlines).sentences()
                : Verdict.sentences(decision));
    if (decision != null && !decision.objectives().isEmpty()) {
      headlines.unboundedRisks().forEach(at -> sentences.add(unbounded(at)));
    }
    int rivals =
        decision == null || !decision.isBounded()
            ? 0
            : (int) decision.ranked().stream().filter(Candidate::meetsAll).count();
    unjudged.forEach(years -> sentences.add(years.inWords(run, rivals)));
    sentences.add(UnjudgedYears.unmeasured(run));
    sentences.removeIf(String::isEmpty);
    return sentences;
  }

  /** A procedure can lead on the objectives and yet ruin the stock. Empty if it runs no risk. */
  private String unbounded(int at) {
    Candidate leader = headlines.candidates().get(0);
    double risk = leader.weighted()[at].value();
    return risk > 0
        ? "Under %s, %s. No objective sets a bound on that."
            .formatted(leader.quoted(), headlines.aims().get(at).words().is(risk))
        : "";
  }
}
