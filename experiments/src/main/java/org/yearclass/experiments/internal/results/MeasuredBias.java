package org.yearclass.experiments.internal.results;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.yearclass.core.Quantity;
import org.yearclass.core.findings.Finding;
import org.yearclass.experiments.scenarios.BiasNote;
import org.yearclass.files.output.Numbers;
import org.yearclass.metrics.MetricValue;

/** Finds the assessments whose estimates were, on average, off the truth in the loop. */
public final class MeasuredBias {
  /** A smaller bias is within what any estimate of a ratio has. */
  private static final double LEAST = 0.05;

  /**
   * Where a few replicates run away, the error of the mean is as large as the mean, and no test can
   * tell it from 0. So an estimate that averages twice the truth needs none.
   */
  private static final double GROSS = 1;

  /** The chance that noise alone gives an unbiased assessment a finding in some scenario. */
  private static final double FALSE_ALARMS = 0.01;

  /** A smaller error is of no interest, and may be rounding alone. */
  private static final double LEAST_SHOWN = 1e-4;

  private final int scenarios;
  private final List<BiasNote> notes;
  private int replicatesOfThreshold;
  private double threshold;

  /** An estimate that is judged by a metric, and the quantities through which a rule reads it. */
  private record Judged(String name, String metric, Set<Quantity> quantities) {}

  private static final List<Judged> JUDGED =
      List.of(
          new Judged(
              "SSB",
              "assessment_bias",
              Set.of(Quantity.SSB, Quantity.BIOMASS, Quantity.AGE_STRUCTURE)),
          new Judged(
              "fishable biomass",
              "fishable_bias",
              Set.of(Quantity.FISHABLE_BIOMASS, Quantity.FISHABLE_NUMBERS)),
          new Judged("the spawning potential ratio", "spr_bias", Set.of(Quantity.SPR)),
          new Judged("F", "f_bias", Set.of(Quantity.FISHING_MORTALITY)),
          new Judged("Z", "z_bias", Set.of(Quantity.TOTAL_MORTALITY)),
          new Judged("Fmsy", "f_msy_bias", Set.of(Quantity.F_MSY)),
          new Judged("the SSB at MSY", "ssb_msy_bias", Set.of(Quantity.SSB_MSY)),
          new Judged("unfished SSB", "unfished_ssb_bias", Set.of(Quantity.UNFISHED_SSB)));

  /** Takes the number of scenarios in which a bias is looked for. */
  public MeasuredBias(List<BiasNote> notes, int scenarios) {
    this.notes = notes;
    this.scenarios = scenarios;
  }

  /**
   * Judges one procedure on one stock by its metrics: by each biased estimate that its rule reads,
   * or by the first of any if it reads none.
   */
  public Optional<Finding> of(
      int scenario,
      String procedure,
      String stock,
      int replicates,
      Function<String, MetricValue> metrics) {
    BiasNote note =
        notes.stream()
            .filter(each -> each.holdsFor(procedure, stock, scenario))
            .findFirst()
            .orElse(new BiasNote(procedure, stock, true, List.of(), List.of(), List.of()));
    if (replicates < 2 || !note.isNews()) {
      return Optional.empty();
    }
    // A unit holds visitors too, and its assessment sees them.
    Function<Judged, MetricValue> bias =
        judged ->
            metrics.apply(
                !stock.isEmpty() && judged.quantities().contains(Quantity.SSB)
                    ? "unit_" + judged.metric()
                    : judged.metric());
    List<Judged> read =
        JUDGED.stream()
            .filter(judged -> !Collections.disjoint(judged.quantities(), note.reads()))
            .toList();
    List<Judged> biased =
        (read.isEmpty() ? JUDGED : read)
            .stream()
                .filter(judged -> isTelling(bias.apply(judged), replicates))
                .limit(Math.max(1, read.size()))
                .toList();
    return biased.isEmpty() ? Optional.empty() : Optional.of(finding(biased, bias, note));
  }

  private boolean isTelling(MetricValue bias, int replicates) {
    double size = Math.abs(bias.value());
    return size >= GROSS || (size >= LEAST && size > threshold(replicates) * bias.standardError());
  }

  private static Finding finding(
      List<Judged> biased, Function<Judged, MetricValue> bias, BiasNote note) {
    return new Finding(
        "assessment_bias",
        "procedures."
            + note.procedure()
            + (note.stock().isEmpty() ? "" : " (for " + note.stock() + ")"),
        "on this stock its estimate of "
            + biased.stream()
                .map(judged -> judged.name() + " averaged " + inWords(bias.apply(judged)))
                .collect(Collectors.joining(", that of "))
            + ", and the results are those of a manager who acts on it"
            + (note.causes().isEmpty()
                ? ""
                : ". Likely causes: " + String.join("; ", note.causes())),
        biased.stream().map(bias).mapToDouble(each -> Math.abs(each.value())).max().orElseThrow());
  }

  private static String inWords(MetricValue bias) {
    double error = bias.standardError();
    return percent(Math.abs(bias.value()))
        + (bias.value() > 0 ? " above" : " below")
        + " the truth (Monte Carlo error "
        + (error < LEAST_SHOWN ? "under " + percent(LEAST_SHOWN) : percent(error))
        + ")";
  }

  /** Student's t, with Bonferroni's allowance for the number of scenarios. */
  private double threshold(int replicates) {
    if (replicates != replicatesOfThreshold) {
      replicatesOfThreshold = replicates;
      threshold =
          -new TDistribution(null, replicates - 1)
              .inverseCumulativeProbability(0.5 * FALSE_ALARMS / scenarios);
    }
    return threshold;
  }

  private static String percent(double share) {
    return Numbers.format(100 * share, 2) + "%";
  }
}
