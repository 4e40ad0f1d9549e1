package org.yearclass.metrics;

import static org.yearclass.metrics.Metric.Better.HIGHER;
import static org.yearclass.metrics.Metric.Better.LOWER;
import static org.yearclass.metrics.Metric.Better.NONE;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The metrics of age structure and its stability. One that overfishing can improve has no better
 * direction.
 */
public final class StabilityMetrics {
  private static final String NO_SPAWNERS = "there are no spawners in any year";
  private static final String NO_CATCH = "nothing is landed in any year";
  private static final String NO_FISH = "there are no fish past the first age in any year";
  private static final String NO_FAILURE =
      "the stock has no forced failure, or the period ends or another failure begins before those fish would reach their prime";

  private static final String NO_TREND =
      "the period has one year, the procedure cannot be run without noise to find the trend, or ";

  private static final Metric SPAWNING_VARIATION =
      Metric.of(
              "spawning_output_cv",
              "CV of spawning output",
              MeasuredIn.RATIO,
              LOWER,
              "The SD over years of `spawning_output` about its trend (divisor n - 1), over the trend's root mean square. The trend comes from the same replicate without noise, so rebuilding is not variation.",
              years -> years.variation(Variable.SPAWNING_OUTPUT, years.trends().output()))
          .undefinedWhen(NO_TREND + NO_SPAWNERS);

  private static final Metric YIELD_VARIATION =
      Metric.of(
              "yield_cv",
              "CV of yield",
              MeasuredIn.RATIO,
              LOWER,
              "The SD of `yield` about its trend, in the same way as `spawning_output_cv`.",
              years -> years.variation(Variable.YIELD, years.trends().yield()))
          .undefinedWhen(NO_TREND + NO_CATCH);

  /** Those that are measured about {@link Trends}. */
  static final List<Metric> ABOUT_TRENDS = List.of(SPAWNING_VARIATION, YIELD_VARIATION);

  private StabilityMetrics() {}

  static List<Metric> ofAgeStructure() {
    return List.of(
        Metrics.mean(Variable.SPAWNER_AGE, HIGHER).undefinedWhen(NO_SPAWNERS),
        Metrics.mean(Variable.EFFECTIVE_SPAWNING_AGES, HIGHER).undefinedWhen(NO_SPAWNERS),
        Metrics.mean(Variable.TOP_AGE_SPAWNING_SHARE, LOWER).undefinedWhen(NO_SPAWNERS),
        Metrics.mean(Variable.TOP_TWO_AGES_SPAWNING_SHARE, LOWER).undefinedWhen(NO_SPAWNERS),
        Metrics.mean(Variable.TOP_AGE_CATCH_SHARE, LOWER).undefinedWhen(NO_CATCH),
        Metrics.mean(Variable.TOP_TWO_AGES_CATCH_SHARE, LOWER).undefinedWhen(NO_CATCH),
        Metrics.mean(Variable.OLD_FISH_SHARE, HIGHER).undefinedWhen(NO_FISH),
        Metrics.mean(Variable.ABI_MSY, HIGHER).undefinedWhen(NO_FISH),
        Metrics.mean(Variable.AGE_TURNOVER, NONE)
            .undefinedWhen("the period is the first year alone, or there are no fish"),
        Metrics.mean(Variable.DISTANCE_FROM_EQUILIBRIUM, NONE)
            .undefinedWhen("there are no fish in any year"),
        SPAWNING_VARIATION,
        Metric.of(
                "spawning_output_trend",
                "Trend in spawning output",
                MeasuredIn.RATE,
                NONE,
                "The least-squares slope of `spawning_output` over the years, as a share of its mean.",
                years -> years.yearlyChange(Variable.SPAWNING_OUTPUT))
            .undefinedWhen("the period has one year, or " + NO_SPAWNERS),
        YIELD_VARIATION,
        Metrics.mean(Variable.SPAWNER_DIVERSITY, HIGHER).undefinedWhen(NO_SPAWNERS),
        toUnfished(Variable.SPAWNER_AGE, Variable.UNFISHED_SPAWNER_AGE),
        toUnfished(Variable.EFFECTIVE_SPAWNING_AGES, Variable.UNFISHED_EFFECTIVE_SPAWNING_AGES),
        toUnfished(Variable.SPAWNER_DIVERSITY, Variable.UNFISHED_SPAWNER_DIVERSITY),
        toUnfished(Variable.OLD_FISH_SHARE, Variable.UNFISHED_OLD_FISH_SHARE));
  }

  private static Metric toUnfished(Variable fished, Variable unfished) {
    return Metric.of(
            fished.column() + "_to_unfished",
            fished.label() + " / unfished",
            MeasuredIn.RATIO,
            HIGHER,
            "The mean over years of `"
                + fished.column()
                + "`, over that of `"
                + unfished.column()
                + "`.",
            years ->
                years.mean(unfished) > 0 ? years.mean(fished) / years.mean(unfished) : Double.NaN)
        .reading(fished, unfished)
        .undefinedWhen("the measure is undefined, or is zero without fishing");
  }

  /** The measures of the pulse response, in the order of its values. */
  public static List<Metric> ofSteadyState() {
    return List.of(
        steady(
            "noise_gain",
            "Noise that reaches spawners",
            MeasuredIn.RATIO,
            LOWER,
            "The square root of the sum of h(t)^2, where h(t) is the change in ln spawning output t years after a small change in ln recruits, over that change: the share of small, uncorrelated recruitment noise that reaches the spawners."),
        steady(
            "yield_gain",
            "Noise that reaches yield",
            MeasuredIn.RATIO,
            LOWER,
            "The same for ln yield; NA if nothing is landed."),
        steady(
            "return_time",
            "Return time",
            MeasuredIn.YEARS,
            NONE,
            "The fewest years, counted from that of recruitment, that hold 95% of the sum of h(t)^2; 0 if the spawners do not respond."),
        steady(
            "cycle_period",
            "Cycle period",
            MeasuredIn.YEARS,
            NONE,
            "The period of the highest peak in the spectrum of h, away from zero frequency; NA if it has none, or if h has no echo."));
  }

  private static Metric steady(
      String name, String label, MeasuredIn unit, Metric.Better better, String doc) {
    return Metric.of(name, label, unit, better, doc, years -> Double.NaN)
        .summedAs(Metric.Summing.STEADY_STATE);
  }

  static List<Metric> ofFailedYearClasses() {
    return List.of(
        afterFailure(
            "failure_drop",
            "Drop after failed year classes",
            MeasuredIn.SHARE,
            LOWER,
            "1 - the lowest ratio of `spawning_output` to that of the twin: the same replicate, with the same draws, without the forced failures. It covers the first run of them, until another begins or the period ends.",
            FailureResponse::drop),
        afterFailure(
            "failure_recovery_years",
            "Recovery from failed year classes",
            MeasuredIn.YEARS,
            NONE,
            "The years from the first failure until that ratio, after its lowest, is back at 0.9; 0 if it never fell so far, and the years to the run's end, or to the next failure, if it is not back by then. No period changes it.",
            FailureResponse::recoveryYears),
        afterFailure(
            "failure_recovered",
            "Recovered from failed year classes",
            MeasuredIn.PROBABILITY,
            NONE,
            "The share of replicates in which it is back by the period's end.",
            response -> response.recovered() ? 1 : 0));
  }

  private static Metric afterFailure(
      String name,
      String label,
      MeasuredIn unit,
      Metric.Better better,
      String doc,
      ToDoubleFunction<FailureResponse> part) {
    return Metric.of(
            name,
            label,
            unit,
            better,
            doc,
            years -> {
              FailureResponse response = years.failure(unit != MeasuredIn.YEARS);
              return response == null ? Double.NaN : part.applyAsDouble(response);
            })
        .undefinedWhen(NO_FAILURE);
  }
}
