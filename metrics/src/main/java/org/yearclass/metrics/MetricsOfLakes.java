package org.yearclass.metrics;

import static org.yearclass.metrics.Metric.Better.HIGHER;
import static org.yearclass.metrics.Metric.Better.LOWER;
import static org.yearclass.metrics.Metric.Better.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The metrics that only a lake has, and which of the others describe a lake as a whole. */
public final class MetricsOfLakes {
  /**
   * Sums of stocks have no ages and no one rate of fishing, and one stock's surplus does not
   * rebuild another.
   */
  private static final Set<String> OF_THE_WHOLE =
      Set.of(
          "yield_q10",
          "aav",
          "closures",
          "mean_shortfall",
          "mean_ssb",
          "ssb_to_unfished",
          "ssb_to_msy",
          "risk1",
          "risk2",
          "risk3",
          "natural_deaths",
          "lamprey_deaths",
          "fishing_deaths",
          "spawning_output_cv",
          "spawning_output_trend",
          "yield_cv",
          "mean_population_yield",
          "mean_unit_ssb",
          "unit_assessment_bias",
          "unseen_risk",
          "lowest_ssb_to_unfished",
          "mean_bycatch",
          "adjustment_rate",
          "rejection_rate");

  private static final Set<String> OF_PROCEDURES =
      Stream.of(Metrics.ofAssessment(), Metrics.ofMishaps(), StabilityMetrics.ofSteadyState())
          .flatMap(List::stream)
          .map(Metric::name)
          .collect(Collectors.toUnmodifiableSet());

  private static final String NO_ESTIMATE = "the procedure gives no estimate of SSB in any year";

  private MetricsOfLakes() {}

  /** Whether a metric has a value for a lake as a whole. */
  public static boolean describesWhole(Metric metric) {
    if (metric.isCustom()) {
      return metric.origin() == Metric.Origin.CUSTOM;
    }
    return metric.name().startsWith("mean_yield")
        || OF_THE_WHOLE.contains(metric.name())
        || OF_PROCEDURES.contains(metric.name());
  }

  /** Those of a lake. */
  static List<Metric> of(RecordedColumns recorded) {
    List<Metric> metrics =
        new ArrayList<>(
            List.of(
                mean(
                    "mean_population_f",
                    "Mean fishing mortality of the population",
                    NONE,
                    Variable.POPULATION_F),
                mean(
                    "mean_population_yield",
                    "Mean yield of the population",
                    HIGHER,
                    Variable.POPULATION_YIELD),
                mean("mean_unit_ssb", "Mean SSB in the unit", NONE, Variable.UNIT_SSB),
                Metric.of(
                        "unit_assessment_bias",
                        "Assessment bias for the unit",
                        MeasuredIn.RATIO,
                        NONE,
                        "In a lake: the mean of `ssb_estimate` / `unit_ssb` - 1.",
                        years -> years.mean(Variable.UNIT_ESTIMATE_RATIO) - 1)
                    .undefinedWhen(NO_ESTIMATE),
                mean(
                        "unseen_risk",
                        "Risk that the assessment misses",
                        LOWER,
                        Variable.UNSEEN_BELOW_LIMIT)
                    .undefinedWhen(NO_ESTIMATE),
                mean(
                        "lowest_ssb_to_unfished",
                        "SSB / unfished SSB of the weakest",
                        HIGHER,
                        Variable.LOWEST_SSB_TO_UNFISHED)
                    .undefinedWhen("a population cannot replace itself"),
                mean("mean_bycatch", "Mean bycatch", LOWER, Variable.BYCATCH)));
    for (RecordedColumns.Column from : recorded.of(Variable.YIELD_FROM_STOCK)) {
      metrics.add(
          Metric.of(
              "mean_" + from.name(),
              "Mean yield from " + from.member(),
              MeasuredIn.WEIGHT,
              NONE,
              "In a lake: the mean yearly weight that the unit lands of one population's fish.",
              years -> years.mean(from.position())));
    }
    return metrics;
  }

  private static Metric mean(String name, String label, Metric.Better better, Variable variable) {
    MeasuredIn unit =
        variable.unit() == MeasuredIn.PROBABILITY ? MeasuredIn.SHARE_OF_YEARS : variable.unit();
    return Metric.of(
            name,
            label,
            unit,
            better,
            "In a lake: the mean over years of `" + variable.column() + "`.",
            years -> years.mean(variable))
        .reading(variable);
  }
}
