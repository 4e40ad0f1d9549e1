package org.yearclass.experiments.metrics;

import java.util.function.ToDoubleFunction;

/**
 * One number that sums up a replicate over a period.
 *
 * @param name its column
 * @param label its name in a figure
 * @param unit what it is measured in
 * @param better which direction is desirable
 * @param summing how the replicates' values become one
 * @param doc its definition
 * @param undefinedWhen why it can be missing; empty if it cannot
 * @param measure its value for one replicate
 */
public record Metric(
    String name,
    String label,
    MeasuredIn unit,
    Better better,
    Summing summing,
    String doc,
    String undefinedWhen,
    ToDoubleFunction<PeriodView> measure) {

  /** The desirable direction. */
  public enum Better {
    HIGHER,
    LOWER,
    NONE
  }

  /** How the replicates' values become the summary's. */
  public enum Summing {
    MEAN,
    TOTAL,
    /**
     * The highest share of replicates below the limit in any one year; no replicate has a value.
     */
    WORST_YEAR,
    /** One value from the noise-free steady state, which no replicate has and no period changes. */
    STEADY_STATE;

    /** Whether each replicate has its own value. */
    public boolean isByReplicate() {
      return this == MEAN || this == TOTAL;
    }
  }

  static Metric of(
      String name,
      String label,
      MeasuredIn unit,
      Better better,
      String doc,
      ToDoubleFunction<PeriodView> measure) {
    return new Metric(name, label, unit, better, Summing.MEAN, doc, "", measure);
  }

  Metric undefinedWhen(String reason) {
    return new Metric(name, label, unit, better, summing, doc, reason, measure);
  }

  Metric summedAs(Summing how) {
    return new Metric(name, label, unit, better, how, doc, undefinedWhen, measure);
  }

  Metric withoutValue() {
    return new Metric(name, label, unit, better, summing, doc, undefinedWhen, years -> Double.NaN);
  }
}
