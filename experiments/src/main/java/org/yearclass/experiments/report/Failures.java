package org.yearclass.experiments.report;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Page;

/** The failed assessments and fallbacks of each procedure, over all scenarios. */
final class Failures {
  private final FinishedRun run;
  private final double[] failed;
  private final double[] fallbacks;
  private final double[] worstRate;
  private final String[] worstScenario;

  Failures(FinishedRun run) {
    this.run = run;
    int procedures = run.procedures().size();
    failed = new double[procedures];
    fallbacks = new double[procedures];
    worstRate = new double[procedures];
    worstScenario = new String[procedures];
  }

  void add(ResultRows summary) {
    int procedure = summary.position("procedure", run.procedures());
    failed[procedure] += summary.number("failed_assessments");
    fallbacks[procedure] += summary.number("fallbacks");
    double rate = summary.number("assessment_failure_rate");
    if (rate > worstRate[procedure]) {
      worstRate[procedure] = rate;
      worstScenario[procedure] = summary.text("scenario");
    }
  }

  void addTo(Page page) {
    List<String> affected =
        IntStream.range(0, failed.length)
            .filter(procedure -> failed[procedure] > 0 || fallbacks[procedure] > 0)
            .mapToObj(this::describe)
            .toList();
    if (affected.isEmpty()) {
      page.note("No assessment failed, and no fallback set a limit.");
    }
    affected.forEach(page::warning);
  }

  private String describe(int procedure) {
    String text =
        run.procedures().get(procedure)
            + ": failed assessments: "
            + Numbers.format(failed[procedure]);
    if (worstRate[procedure] > 0) {
      String share = Numbers.format(100 * worstRate[procedure], 2) + "% of years";
      text +=
          run.count("scenarios") > 1
              ? " over all scenarios (at worst "
                  + share
                  + ", in scenario "
                  + worstScenario[procedure]
                  + ")"
              : " (" + share + ")";
    }
    return text
        + "; years in which the fallback set the limits: "
        + Numbers.format(fallbacks[procedure])
        + ". Those years are part of every result below.";
  }
}
