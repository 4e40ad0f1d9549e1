package org.yearclass.metrics;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** One of a user's own statistics, as the file gives it under {@code metrics.custom}. */
public record Statistic(
    @Parameter(
            doc =
                "A variable or a formula, whose mean is taken over each replicate's years and then over the replicates. That of a condition is a probability.")
        @Nullable String mean,
    @Parameter(
            doc =
                "A variable or a formula, whose median is taken over replicates and years together.")
        @Nullable String median,
    @Parameter(
            doc = "The level of a quantile over replicates and years together, such as 0.1.",
            above = 0,
            below = 1)
        @Nullable Double quantile,
    @Parameter(doc = "The variable or the formula of the `quantile`.") @Nullable String of,
    @Parameter(doc = "A condition. The years in which it does not hold are left out.")
        @Nullable String when,
    @Parameter(
            doc = "Named formulas or numbers, for use in the others. Each may use those above it.",
            defaultValue = "{}")
        Map<String, String> let,
    @Parameter(
            doc =
                "Makes one value of each replicate's years first, so that the statistic is over replicates alone.")
        @Nullable PerReplicate perReplicate,
    @Parameter(
            doc =
                "Takes the `mean` over replicates in each year, and then the highest or the lowest of those.")
        @Nullable PerYear perYear,
    @Parameter(
            doc =
                "The desirable direction, which a trade-off needs. Default: that of a single variable's own metric, or else none.")
        Metric.@Nullable Better better,
    @Parameter(
            doc =
                "What it is measured in. Default: the unit of a single variable, and probability for the mean of a condition.")
        @Nullable MeasuredIn unit,
    @Parameter(doc = "Its name in figures. Default: its key, with spaces.")
        @Nullable String label) {

  /** How a replicate's years become one value. */
  public enum PerReplicate {
    MEAN,
    MEDIAN,
    SUM,
    LOWEST,
    HIGHEST,
    LAST;

    /** Of the first values of an array, which may be reordered; NaN if there are none. */
    double of(double[] values, int count) {
      if (count == 0) {
        return Double.NaN;
      }
      return switch (this) {
        case MEAN -> StatUtils.sum(values, 0, count) / count;
        case MEDIAN -> {
          Arrays.sort(values, 0, count);
          yield values[(count - 1) / 2] / 2 + values[count / 2] / 2;
        }
        case SUM -> StatUtils.sum(values, 0, count);
        case LOWEST -> StatUtils.min(values, 0, count);
        case HIGHEST -> StatUtils.max(values, 0, count);
        case LAST -> values[count - 1];
      };
    }
  }

  /** Which year's mean is taken. */
  public enum PerYear {
    HIGHEST,
    LOWEST
  }

  public Statistic {
    Keys.require(
        Stream.of(mean, median, quantile).filter(Objects::nonNull).count() == 1,
        "",
        "expected exactly one of mean, median and quantile, as in `{median: ssb}` or `{quantile: 0.1, of: yield}`");
    Keys.require(
        (quantile == null) == (of == null),
        "of",
        of == null
            ? "missing; name the variable or the formula, as in `{quantile: 0.1, of: yield}`"
            : "this goes with `quantile` alone; a mean or a median names its own formula");
    Keys.require(
        perYear == null || mean != null,
        "per_year",
        "this goes with `mean` alone; to bound a quantile in every year, bound the share of replicates past its level, as in `{mean: \"ssb < 1000\", per_year: highest}`");
    Keys.require(
        perYear == null || perReplicate == null,
        "per_year",
        "expected either this or `per_replicate`, not both");
    let = Keys.inOrder(let);
    StatisticFormula.of(
        StatisticFormula.Texts.of(mean, median, of, when, let, perReplicate == PerReplicate.SUM));
  }

  StatisticFormula.Texts texts() {
    return StatisticFormula.Texts.of(mean, median, of, when, let, perReplicate == PerReplicate.SUM);
  }

  StatisticFormula formula() {
    return StatisticFormula.of(texts());
  }

  /** The level of its quantile; NaN for a mean. */
  public double level() {
    return median != null ? 0.5 : Objects.requireNonNullElse(quantile, Double.NaN);
  }

  /** How the replicates' values become one. */
  public Metric.Summing summing() {
    if (mean == null) {
      return perReplicate == null ? Metric.Summing.QUANTILE : Metric.Summing.QUANTILE_OF_REPLICATES;
    }
    return perYear == null
        ? Metric.Summing.MEAN
        : perYear == PerYear.HIGHEST ? Metric.Summing.HIGHEST_YEAR : Metric.Summing.LOWEST_YEAR;
  }
}
