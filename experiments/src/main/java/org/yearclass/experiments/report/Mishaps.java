package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Page;

/**
 * The years in which a procedure did not work as it was meant to, with their causes: fallbacks, and
 * limits that were not met. Both the report and the terminal show them.
 */
final class Mishaps {
  /** What can go wrong, by the column of the summary that has its share of years. */
  private record Kind(String column, String words) {}

  private static final String FAILED = "assessment_failure_rate";
  private static final String RAN_AWAY = "runaway_rate";
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              FAILED,
              "the assessment had too few data or did not converge, so the fallback set the limits"),
          new Kind(RAN_AWAY, "the assessment's estimate ran away, so the fallback set the limits"),
          new Kind("rule_failure_rate", "the rule had no answer, so the fallback set the limits"),
          new Kind("constraint_failure_rate", "a constraint had no answer and was passed over"),
          new Kind(
              "out_of_fish_rate",
              "the limit was not landed, as there were too few fish to take it within the cap on F"),
          new Kind(
              "out_of_effort_rate",
              "the limit was not landed, as a fleet reached its cap on effort or on bycatch"));

  /** The shares of years are means over replicates, and one is taken from another. */
  private static final double ROUNDING = 1e-12;

  private final FinishedRun run;
  private final boolean hasCauses;
  private final Tally[][] tallies;
  private final double[] fallbacks;

  private static final class Tally {
    double sum;
    double worst;
    String worstScenario = "";
  }

  Mishaps(FinishedRun run) {
    this.run = run;
    hasCauses = run.metrics().contains(RAN_AWAY);
    fallbacks = new double[run.procedures().size()];
    tallies = new Tally[fallbacks.length][KINDS.size()];
    for (Tally[] ofProcedure : tallies) {
      Arrays.setAll(ofProcedure, kind -> new Tally());
    }
  }

  void add(ResultRows summary) {
    int procedure = summary.position("procedure", run.procedures());
    fallbacks[procedure] += summary.number("fallbacks");
    for (int kind = 0; kind < KINDS.size(); kind++) {
      String column = KINDS.get(kind).column();
      double share = hasCauses || column.equals(FAILED) ? summary.number(column) : 0;
      share -= hasCauses && column.equals(FAILED) ? summary.number(RAN_AWAY) : 0;
      Tally tally = tallies[procedure][kind];
      tally.sum += share;
      if (share > Math.max(ROUNDING, tally.worst)) {
        tally.worst = share;
        tally.worstScenario = summary.text("scenario");
      }
    }
  }

  /** A sentence for each kind of mishap of each procedure. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    for (int procedure = 0; procedure < tallies.length; procedure++) {
      String name = run.procedures().get(procedure);
      for (int kind = 0; kind < KINDS.size(); kind++) {
        Tally tally = tallies[procedure][kind];
        if (tally.worst > 0) {
          sentences.add(name + ": in " + share(tally) + ", " + KINDS.get(kind).words() + ".");
        }
      }
      if (!hasCauses && fallbacks[procedure] > 0) {
        // The results of release 1.0 count fallbacks, but not by cause.
        sentences.add(
            name
                + ": years in which the fallback set the limits, over all replicates: "
                + Numbers.format(fallbacks[procedure])
                + ".");
      }
    }
    return sentences;
  }

  private String share(Tally tally) {
    int scenarios = run.count("scenarios");
    String mean = percent(tally.sum / scenarios) + " of years";
    return scenarios == 1
        ? mean
        : mean
            + " (at worst "
            + percent(tally.worst)
            + ", in scenario "
            + tally.worstScenario
            + ")";
  }

  private static String percent(double share) {
    return share < 1e-4 ? "under 0.01%" : Numbers.format(100 * share, share > 0.99 ? 3 : 2) + "%";
  }

  void addTo(Page page) {
    List<String> sentences = sentences();
    if (sentences.isEmpty()) {
      page.note("No assessment failed, and no fallback set a limit.");
    }
    sentences.forEach(
        sentence -> page.warning(sentence + " Those years are part of every result below."));
  }
}
