package org.yearclass.metrics;

import org.yearclass.core.numerics.StandardNormal;

/**
 * Says that a metric is the highest or the lowest of so many years' values. Chance alone makes one
 * of many years stand out, so its interval must reach further back toward the others.
 */
public record PickedYear(boolean isHighest, int among) {
  /** That of a metric which picks no year. */
  public static final PickedYear NONE = new PickedYear(true, 1);

  /** The chance that the truth lies beyond one end of a 95% interval. */
  private static final double TAIL = 0.025;

  /** That of a metric over so many years. */
  public static PickedYear of(Metric.Summing summing, int years) {
    return summing.isExtremeYear()
        ? new PickedYear(summing == Metric.Summing.HIGHEST_YEAR, years)
        : NONE;
  }

  /**
   * The standard errors from the value to one end of its interval. Toward the other years it is
   * Bonferroni's bound, which holds in all of them at once. Away from them one year's own bound
   * serves, since the value already lies beyond that of the truly extreme year.
   */
  double errorsTo(boolean isUpperEnd) {
    return StandardNormal.quantile(1 - TAIL / yearsToward(isUpperEnd));
  }

  /** The years that one end must hold in at once. */
  int yearsToward(boolean isUpperEnd) {
    return isUpperEnd == isHighest ? 1 : among;
  }
}
