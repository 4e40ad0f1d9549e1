package org.yearclass.metrics;

import java.util.Set;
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
 * @param reads the variables that a lean run must be told to measure for it; it may read cheap ones
 *     too
 * @param origin who defined it
 */
public record Metric(
    String name,
    String label,
    MeasuredIn unit,
    Better better,
    Summing summing,
    String doc,
    String undefinedWhen,
    ToDoubleFunction<PeriodView> measure,
    Set<Variable> reads,
    Origin origin) {

  /** Who defined a metric. */
  public enum Origin {
    BUILT_IN,
    CUSTOM,
    /** A user's own, of something that the stocks of a lake do not add up to. */
    CUSTOM_OF_ONE_STOCK
  }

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
    /** The highest mean over replicates in any one year; no replicate has a value. */
    HIGHEST_YEAR,
    LOWEST_YEAR,
    /** A quantile of the values of all replicates and years. */
    QUANTILE,
    /** A quantile of one value for each replicate. */
    QUANTILE_OF_REPLICATES,
    /** One value from the noise-free steady state, which no replicate has and no period changes. */
    STEADY_STATE;

    /** Whether each replicate has its own value. */
    public boolean isByReplicate() {
      return this == MEAN || this == TOTAL;
    }

    public boolean isQuantile() {
      return this == QUANTILE || this == QUANTILE_OF_REPLICATES;
    }

    /** Whether it takes single values, which a {@link Meter} gives as a series. */
    public boolean isOfSeries() {
      return isQuantile() || isExtremeYear();
    }

    /** Whether it is the mean of one year, which is chosen by the results. */
    public boolean isExtremeYear() {
      return this == HIGHEST_YEAR || this == LOWEST_YEAR;
    }
  }

  static Metric of(
      String name,
      String label,
      MeasuredIn unit,
      Better better,
      String doc,
      ToDoubleFunction<PeriodView> measure) {
    return new Metric(
        name, label, unit, better, Summing.MEAN, doc, "", measure, Set.of(), Origin.BUILT_IN);
  }

  Metric undefinedWhen(String reason) {
    return new Metric(name, label, unit, better, summing, doc, reason, measure, reads, origin);
  }

  Metric summedAs(Summing how) {
    return new Metric(name, label, unit, better, how, doc, undefinedWhen, measure, reads, origin);
  }

  Metric reading(Variable... variables) {
    return new Metric(
        name, label, unit, better, summing, doc, undefinedWhen, measure, Set.of(variables), origin);
  }

  public boolean isCustom() {
    return origin != Origin.BUILT_IN;
  }
}
