package org.yearclass.experiments.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.metrics.MetricValue;
import org.yearclass.experiments.scenarios.BiasNote;
import org.yearclass.experiments.scenarios.ScenarioFindings;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.output.Numbers;

/** Finds the assessments whose estimates were, on average, off the truth in the loop. */
final class MeasuredBias {
  /** A smaller bias is within what any estimate of a ratio has. */
  private static final double LEAST = 0.05;

  /** The chance that noise alone gives an unbiased assessment a finding in some scenario. */
  private static final double FALSE_ALARMS = 0.01;

  /** A smaller error is of no interest, and may be rounding alone. */
  private static final double LEAST_SHOWN = 1e-4;

  private final Sweep sweep;
  private final List<BiasNote> notes;
  private final ScenarioFindings found;
  private int replicatesOfThreshold;
  private double threshold;

  private record Bias(String of, MetricValue relative) {}

  MeasuredBias(Sweep sweep, List<BiasNote> notes) {
    this.sweep = sweep;
    this.notes = notes;
    found = new ScenarioFindings(sweep);
  }

  /** Takes the metrics, by name, of one procedure on one stock. */
  void add(
      int scenario,
      String procedure,
      String stock,
      int replicates,
      Function<String, MetricValue> metrics) {
    Bias bias = mostTelling(metrics, !stock.isEmpty()).orElse(null);
    if (bias == null || replicates < 2 || Math.abs(bias.relative().value()) < LEAST) {
      return;
    }
    double size = Math.abs(bias.relative().value());
    double error = bias.relative().standardError();
    List<BiasNote> known =
        notes.stream().filter(note -> note.holdsFor(procedure, stock, scenario)).toList();
    if (!(size > threshold(replicates) * error)
        || known.stream().anyMatch(note -> note.cause() == null)) {
      return;
    }
    List<String> causes = known.stream().map(note -> Objects.requireNonNull(note.cause())).toList();
    String text =
        "on this stock its estimate of "
            + bias.of()
            + " averaged "
            + percent(size)
            + (bias.relative().value() > 0 ? " above" : " below")
            + " the truth (Monte Carlo error "
            + (error < LEAST_SHOWN ? "under " + percent(LEAST_SHOWN) : percent(error))
            + "), and the results are those of a manager who acts on it"
            + (causes.isEmpty() ? "" : ". Likely causes: " + String.join("; ", causes));
    found.add(
        scenario,
        List.of(
            new Finding(
                "assessment_bias",
                "procedures." + procedure + (stock.isEmpty() ? "" : " (for " + stock + ")"),
                text,
                size)));
  }

  /** That of SSB, or of what an assessment without it does estimate. A unit holds visitors too. */
  private static Optional<Bias> mostTelling(Function<String, MetricValue> metrics, boolean inLake) {
    MetricValue estimate = metrics.apply("mean_spr_estimate");
    MetricValue truth = metrics.apply("mean_spr");
    double ratio = estimate.value() / truth.value();
    // The two errors are taken as independent, which overstates that of their ratio.
    double variance =
        estimate.standardError() * estimate.standardError()
            + ratio * ratio * truth.standardError() * truth.standardError();
    return Stream.of(
            new Bias("SSB", metrics.apply(inLake ? "unit_assessment_bias" : "assessment_bias")),
            new Bias(
                "the spawning potential ratio",
                new MetricValue(ratio - 1, Math.sqrt(variance) / truth.value())),
            new Bias("F", metrics.apply("f_bias")))
        .filter(bias -> Double.isFinite(bias.relative().value()))
        .findFirst();
  }

  /** Student's t, with Bonferroni's allowance for the number of scenarios. */
  private double threshold(int replicates) {
    if (replicates != replicatesOfThreshold) {
      replicatesOfThreshold = replicates;
      threshold =
          -new TDistribution(null, replicates - 1)
              .inverseCumulativeProbability(0.5 * FALSE_ALARMS / sweep.size());
    }
    return threshold;
  }

  private static String percent(double share) {
    return Numbers.format(100 * share, 2) + "%";
  }

  List<Finding> findings() {
    return found.list();
  }
}
