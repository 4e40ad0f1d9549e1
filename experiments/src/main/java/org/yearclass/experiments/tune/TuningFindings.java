package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.internal.results.MeasuredBias;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;

/** The warnings of a tuning. */
final class TuningFindings {
  private TuningFindings() {}

  /** The file's own bounds, where a goal on the command line has left them out. */
  static List<Finding> onGoal(TuningWords words) {
    Objective aim = words.goal().aim();
    return aim == null || aim.isBound()
        ? List.of()
        : words.otherBounds().stream()
            .map(
                own ->
                    "this goal takes no notice of the file's objective %s; to keep to it, add --subject-to '%s'"
                        .formatted(own.name(), own.text()))
            .map(text -> new Finding("objective_not_in_goal", "", text, Finding.GRAVE))
            .toList();
  }

  /**
   * An answer that fresh draws do not bear out, a frontier that no trial lies on, and a biased
   * assessment.
   *
   * @param searches the number of sets of scenarios that are tuned apart
   */
  static List<Finding> onResult(
      TuningResult tuned, TuningWords words, CheckedExperiment experiment, int searches) {
    List<Finding> findings = new ArrayList<>();
    String place = "procedures." + tuned.procedure();
    if (!tuned.unconfirmed(words.goal()).isEmpty()) {
      String check = StringUtils.uncapitalize(new TuningVerdict(tuned, words).check());
      findings.add(
          new Finding(
              "answer_not_confirmed", place, Strings.CS.removeEnd(check, "."), Finding.GRAVE));
    }
    if (!words.goal().frontier().isEmpty() && tuned.frontier().isEmpty()) {
      findings.add(
          new Finding(
              "no_frontier",
              place,
              "it has no frontier: no trial keeps to the constraints with both metrics defined",
              Finding.GRAVE));
    }
    findings.addAll(measuredBias(tuned, experiment, searches));
    return findings;
  }

  /** The assessment is judged at the answer, or else in the middle of the frontier. */
  private static List<Finding> measuredBias(
      TuningResult tuned, CheckedExperiment experiment, int searches) {
    List<Trial> frontier = tuned.frontier();
    Answer answer = tuned.answer();
    Trial trial =
        answer != null
            ? answer.trial()
            : frontier.isEmpty() ? null : frontier.get(frontier.size() / 2);
    if (trial == null) {
      return List.of();
    }
    MeasuredBias bias = new MeasuredBias(experiment.biasNotes(), searches);
    List<Finding> found = new ArrayList<>();
    MetricColumns metrics = experiment.layout().metrics();
    for (int part = metrics.stocks().isEmpty() ? 0 : 1; part < metrics.parts().size(); part++) {
      int own = part;
      bias.of(
              tuned.judged().first(),
              tuned.procedure(),
              metrics.parts().get(part),
              tuned.replicates(),
              name -> trial.watched(own, name))
          .ifPresent(found::add);
    }
    return found;
  }
}
