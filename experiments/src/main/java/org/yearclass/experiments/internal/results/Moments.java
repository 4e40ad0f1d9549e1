package org.yearclass.experiments.internal.results;

import org.yearclass.experiments.metrics.Metric;
import org.yearclass.experiments.metrics.MetricValue;

/** The mean of a series of values and its Monte Carlo error. NaN is left out and counted. */
final class Moments {
  private long count;
  private long undefined;
  private double origin;
  private double sum;
  private double squares;

  /** Sums run about the first value, so that a constant has an exact mean and no error. */
  void add(double value) {
    if (Double.isNaN(value)) {
      undefined++;
      return;
    }
    if (count++ == 0) {
      origin = value;
    }
    double deviation = value - origin;
    sum += deviation;
    squares += deviation * deviation;
  }

  long count() {
    return count;
  }

  long undefined() {
    return undefined;
  }

  double total() {
    return origin * count + sum;
  }

  double mean() {
    return sum == 0 && count > 0 ? origin : total() / count;
  }

  /** With divisor n - 1; NaN for fewer than two values. */
  double standardDeviation() {
    return count < 2
        ? Double.NaN
        : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }

  /** As a metric that is the mean or the total of its replicates. */
  MetricValue as(Metric.Summing summing) {
    return summing == Metric.Summing.TOTAL
        ? new MetricValue(total(), standardError() * count)
        : new MetricValue(mean(), standardError());
  }

  double standardError() {
    return standardDeviation() / Math.sqrt((double) count);
  }
}
