package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;
import org.yearclass.metrics.Objective;
import org.yearclass.sensitivity.design.Estimate;

/**
 * How a sweep's simulated years are best divided between scenarios and replicates.
 *
 * <p>With own draws, noise in a share or an index falls with the product of the two, and the gaps
 * between points with the scenarios alone. So scenarios come first, until a scenario has too few
 * replicates to give its own error, or to be judged against a bound on a risk.
 */
public final class BudgetAdvice {
  private static final int FEWEST_REPLICATES = 10;
  private static final int POINTS_PER_INPUT = 100;

  private BudgetAdvice() {}

  /** Lines for the terminal; none unless inputs are swept. */
  public static List<String> of(CheckedExperiment experiment, Sweep sweep) {
    int replicates = experiment.size().replicates();
    if (sweep.columns().isEmpty()) {
      return List.of();
    }
    Sample sample = sweep.sample().orElse(null);
    if (sample == null || !sweep.hasOwnDraws()) {
      return List.of(
          "Budget: all scenarios meet the same draws, so only more replicates lessen the error of a"
              + " mean or a share over them. With "
              + Words.count(replicates, "replicate")
              + ", a risk of 0.1 is known to "
              + margin(0.1, replicates)
              + " (95%).");
    }
    Objective strictest =
        experiment.layout().readObjectives().stream()
            .filter(each -> each.rarity() > 0)
            .min(Comparator.comparingDouble(Objective::rarity))
            .orElse(null);
    int wanted =
        strictest == null
            ? FEWEST_REPLICATES
            : Math.max(FEWEST_REPLICATES, strictest.replicatesToJudge());
    int inputs = sweep.dimensions().get(sweep.dimensions().size() - 1).paths().size();
    long points = (long) sample.size() * replicates / wanted;
    long fewest = (long) POINTS_PER_INPUT * inputs;

    List<String> lines = new ArrayList<>();
    lines.add(
        "Budget: each of the sample's %s has its own draws, so a share of them is known to %s or better (95%%)."
            .formatted(Words.count(sample.size(), "point"), margin(0.5, sample.size())));
    lines.add(
        strictest == null
            ? "Indices and maps gain more from points than from replicates, of which %s are enough."
                .formatted(wanted)
            : "A scenario needs about %s to be judged on `%s`; with %s, its risk at the bound is known to %s."
                .formatted(
                    Words.count(wanted, "replicate"),
                    strictest.text(),
                    replicates,
                    margin(strictest.rarity(), replicates)));
    if (points < fewest) {
      lines.add(
          "The budget is small for %s: `size: %s` with `replicates: %s` takes %s times as long."
              .formatted(
                  Words.count(inputs, "sampled input"),
                  fewest,
                  wanted,
                  Numbers.format((double) fewest * wanted / sample.size() / replicates, 2)));
    } else if (replicates > 2 * wanted || 4 * replicates < 3 * wanted) {
      lines.add(
          "The same years are better spent on `size: %s` with `replicates: %s`."
              .formatted(
                  Math.min(points, Sweep.MOST_SCENARIOS / (sweep.size() / sample.size())), wanted));
    } else {
      lines.add("The budget is well divided.");
    }
    return lines;
  }

  private static String margin(double share, int trials) {
    return "within " + Numbers.format(Estimate.Z * Math.sqrt(share * (1 - share) / trials), 2);
  }
}
