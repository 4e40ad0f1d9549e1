package org.yearclass.metrics;

import static org.yearclass.metrics.Metric.Better.HIGHER;
import static org.yearclass.metrics.Metric.Better.LOWER;
import static org.yearclass.metrics.Metric.Better.NONE;

import java.util.List;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.loop.FallbackCause;

/**
 * The metrics of yield, risk and assessment, each with its one written definition. The manual's
 * table is made from these and the {@link StabilityMetrics}.
 */
public final class Metrics {
  private static final String NO_ESTIMATE =
      "the procedure has no assessment but `perfect`, or its assessment gives no estimate of SSB in any year";

  private static final String PUT_AND_TAKE =
      MsyBasis.PUT_AND_TAKE + "; `metrics.msy_proxy_spr` sets levels to use in their place";

  private Metrics() {}

  static Metric fleetYield(RecordedColumns.Column fleet) {
    return Metric.of(
            "mean_" + fleet.name(),
            "Mean yield, " + fleet.member(),
            MeasuredIn.WEIGHT,
            HIGHER,
            "Mean yearly yield of one fleet.",
            years -> years.mean(fleet.position()))
        .undefinedWhen("the scenario's stock has no such fleet");
  }

  /** The mean of a variable that only some stocks ask for. */
  static Metric ofOptional(Variable variable) {
    if (variable == Variable.SSB_TO_DYNAMIC_UNFISHED) {
      return mean(variable, HIGHER).undefinedWhen("the stock dies out even without fishing");
    }
    if (variable == Variable.RHO_ADJUSTED) {
      return coded(
              "adjustment_rate",
              "Adjusted estimates",
              "the estimate was adjusted for Mohn's rho",
              variable,
              1)
          .reading(variable);
    }
    if (variable == Variable.TAC_FISH) {
      return mean("mean_tac_fish", "Mean limit in fish", variable, NONE)
          .undefinedWhen(
              "the procedure's limits are weights, or efforts whose catch it cannot foresee");
    }
    if (variable.scope() == Scope.DIAGNOSTICS) {
      return mean("mean_" + variable.column(), variable.label(), variable, NONE)
          .undefinedWhen("the procedure does not work it out");
    }
    String label =
        Character.toLowerCase(variable.label().charAt(0)) + variable.label().substring(1);
    return mean("mean_" + variable.column(), "Mean " + label, variable, NONE)
        .undefinedWhen(
            variable == Variable.SPR_ESTIMATE
                ? "the procedure gives no estimate of the spawning potential ratio"
                : variable.scope() == Scope.TWO_SEXES ? "the stock has one sex" : "");
  }

  static List<Metric> ofYield() {
    return List.of(
        mean("mean_yield", "Mean yield", Variable.YIELD, HIGHER),
        Metric.of(
            "yield_q10",
            "Yield in a poor year",
            MeasuredIn.WEIGHT,
            HIGHER,
            "The 10% quantile of a replicate's yearly yields (R's type 7).",
            PeriodView::lowYield),
        Metric.of(
                "aav",
                "Yearly variation in yield",
                MeasuredIn.RATIO,
                LOWER,
                "The sum of the absolute yearly changes in yield over the sum of yield, both from the period's second year on; 0 if yield never changes.",
                PeriodView::annualVariation)
            .undefinedWhen("the period has one year, or only its first year has any yield"),
        Metric.of(
            "closures",
            "Closed years",
            MeasuredIn.SHARE_OF_YEARS,
            LOWER,
            "The share of years with a `tac` of zero.",
            years -> years.shareBetween(Variable.TAC, 0, 0)),
        mean("mean_shortfall", "Mean shortfall", Variable.SHORTFALL, LOWER));
  }

  static List<Metric> ofStock() {
    return List.of(
        mean("mean_ssb", "Mean SSB", Variable.SSB, HIGHER),
        Metric.of(
                "ssb_to_unfished",
                "SSB / unfished SSB",
                MeasuredIn.RATIO,
                HIGHER,
                "Mean SSB over unfished SSB.",
                years -> years.ssbOver(years.levels().points().unfishedSsb()))
            .undefinedWhen("the stock cannot replace itself"),
        Metric.of(
                "ssb_to_msy",
                "SSB / SSB at MSY",
                MeasuredIn.RATIO,
                HIGHER,
                "Mean SSB over SSB at MSY.",
                years -> years.ssbOver(years.levels().ssbAtMsy()))
            .undefinedWhen("the stock sustains no yield, or " + PUT_AND_TAKE),
        mean("mean_f", "Mean fishing mortality", Variable.F, NONE),
        Metric.of(
            "risk1",
            "Chance below the limit, average year",
            MeasuredIn.PROBABILITY,
            LOWER,
            "The mean over years of the share of replicates with SSB below the limit.",
            years -> years.mean(Variable.BELOW_LIMIT)),
        Metric.of(
            "risk2",
            "Chance ever below the limit",
            MeasuredIn.PROBABILITY,
            LOWER,
            "The share of replicates with SSB ever below the limit.",
            years -> years.sum(Variable.BELOW_LIMIT) > 0 ? 1 : 0),
        Metric.of(
                "risk3",
                "Chance below the limit, worst year",
                MeasuredIn.PROBABILITY,
                LOWER,
                "The highest share of replicates with SSB below the limit in any one year.",
                years -> Double.NaN)
            .summedAs(Metric.Summing.HIGHEST_YEAR),
        Metric.of(
                "kobe_green",
                "Kobe green",
                MeasuredIn.SHARE_OF_YEARS,
                HIGHER,
                "The share of years with SSB at or above both SSB at MSY and the limit, and `f` at or below Fmsy.",
                PeriodView::greenShare)
            .reading(Variable.POPULATION_F)
            .undefinedWhen(PUT_AND_TAKE),
        Metric.of(
            "above_mortality_target",
            "Years above the mortality target",
            MeasuredIn.SHARE_OF_YEARS,
            LOWER,
            "The share of years in which 1 - exp(-`z`) passes `mortality_target`.",
            PeriodView::shareAboveMortalityTarget),
        Metric.of(
            "years_to_rebuild",
            "Time to rebuild",
            MeasuredIn.YEARS,
            LOWER,
            "The years from the first simulated year until SSB first reaches `rebuilt_ssb`; the run's length if it never does. No period changes it.",
            PeriodView::yearsToRebuild),
        Metric.of(
            "rebuilt",
            "Rebuilt",
            MeasuredIn.PROBABILITY,
            HIGHER,
            "The share of replicates in which SSB reaches `rebuilt_ssb` between the first simulated year and the period's end.",
            years -> years.isRebuilt() ? 1 : 0),
        mean(Variable.NATURAL_DEATHS, NONE),
        mean(Variable.LAMPREY_DEATHS, NONE),
        mean(Variable.FISHING_DEATHS, NONE));
  }

  static List<Metric> ofAssessment() {
    return List.of(
        Metric.of(
                "assessment_bias",
                "Assessment bias",
                MeasuredIn.RATIO,
                NONE,
                "The mean of `ssb_estimate` / `ssb` - 1.",
                years -> years.mean(Variable.SSB_ESTIMATE_RATIO) - 1)
            .undefinedWhen(NO_ESTIMATE),
        Metric.of(
                "assessment_error",
                "Assessment error",
                MeasuredIn.RATIO,
                LOWER,
                "The mean of the absolute value of `ssb_estimate` / `ssb` - 1.",
                years ->
                    years.meanOfDefined(Variable.SSB_ESTIMATE_RATIO, ratio -> Math.abs(ratio - 1)))
            .undefinedWhen(NO_ESTIMATE),
        Metric.of(
                "f_bias",
                "Bias in F",
                MeasuredIn.RATIO,
                NONE,
                "The sum of `f_estimate` over the sum of `f` in the years that were estimated, less 1.",
                PeriodView::fishingBias)
            .undefinedWhen(
                "the procedure has no assessment but `perfect`, or its assessment gives no estimate of a simulated year's fishing"),
        bias("fishable_bias", "fishable biomass", Variable.FISHABLE_ESTIMATE_RATIO),
        bias("spr_bias", "spawning potential ratio", Variable.SPR_ESTIMATE_RATIO),
        bias("z_bias", "total mortality", Variable.Z_ESTIMATE_RATIO),
        bias("f_msy_bias", "Fmsy", Variable.F_MSY_ESTIMATE_RATIO),
        bias("ssb_msy_bias", "SSB at MSY", Variable.SSB_MSY_ESTIMATE_RATIO),
        bias("unfished_ssb_bias", "unfished SSB", Variable.UNFISHED_SSB_ESTIMATE_RATIO),
        Metric.of(
                "failed_assessments",
                "Failed assessments",
                MeasuredIn.COUNT,
                LOWER,
                "The years with a failed assessment, summed over all replicates.",
                years -> years.sum(Variable.FAILED_ASSESSMENT))
            .summedAs(Metric.Summing.TOTAL),
        Metric.of(
            "assessment_failure_rate",
            "Assessment failure rate",
            MeasuredIn.SHARE_OF_YEARS,
            LOWER,
            "The share of years with a failed assessment.",
            years -> years.mean(Variable.FAILED_ASSESSMENT)),
        Metric.of(
                "fallbacks",
                "Fallbacks",
                MeasuredIn.COUNT,
                LOWER,
                "The years in which the assessment failed, or the rule or a constraint had no answer, summed over all replicates.",
                years -> years.sum(Variable.FALLBACK))
            .summedAs(Metric.Summing.TOTAL));
  }

  private static Metric bias(String name, String quantity, Variable ratio) {
    return Metric.of(
            name,
            "Bias in " + quantity,
            MeasuredIn.RATIO,
            NONE,
            "The mean of `" + ratio.column() + "` - 1.",
            years -> years.mean(ratio) - 1)
        .undefinedWhen(
            "the procedure has no assessment but `perfect`, or is given no estimate of "
                + quantity);
  }

  /** Why limits were not set, or not met, as the procedure meant. */
  static List<Metric> ofMishaps() {
    return List.of(
        fallback(
            "runaway_rate",
            "Runaway estimates",
            "the assessment failed because its estimate ran away, or left the size of the stock open",
            FallbackCause.ESTIMATE_RAN_AWAY),
        fallback(
            "rule_failure_rate",
            "Rule without an answer",
            "the rule had an estimate but no answer, so that the fallback set the limits",
            FallbackCause.RULE_HAD_NO_ANSWER),
        fallback(
            "constraint_failure_rate",
            "Constraint without an answer",
            "a constraint had no answer to the rule's limits and was passed over",
            FallbackCause.CONSTRAINT_HAD_NO_ANSWER),
        coded(
            "out_of_fish_rate",
            "Limit unmet for lack of fish",
            "the limit could not be landed within `max_f`",
            Variable.SHORTFALL_CAUSE,
            Gauge.OUT_OF_FISH),
        coded(
            "out_of_effort_rate",
            "Limit unmet for lack of effort",
            "the limit was not landed because a fleet reached its `max_effort` or was stopped by its bycatch",
            Variable.SHORTFALL_CAUSE,
            Gauge.OUT_OF_EFFORT));
  }

  /** That of a run in which some procedure has diagnostics. */
  static Metric ofRejections() {
    return fallback(
        "rejection_rate",
        "Rejected fits",
        "the assessment failed because its fit was rejected for its Mohn's rho",
        FallbackCause.ESTIMATE_REJECTED);
  }

  private static Metric fallback(String name, String label, String event, FallbackCause cause) {
    return coded(name, label, event, Variable.FALLBACK_CAUSE, Gauge.code(cause));
  }

  private static Metric coded(
      String name, String label, String event, Variable variable, int code) {
    return Metric.of(
        name,
        label,
        MeasuredIn.SHARE_OF_YEARS,
        LOWER,
        "The share of years in which " + event + ".",
        years -> years.shareCoded(variable, code));
  }

  static Metric mean(Variable variable, Metric.Better better) {
    return mean(variable.column(), variable.label(), variable, better);
  }

  private static Metric mean(String name, String label, Variable variable, Metric.Better better) {
    return Metric.of(
            name,
            label,
            variable.unit(),
            better,
            "The mean over years of `" + variable.column() + "`.",
            years -> years.mean(variable))
        .reading(variable);
  }
}
