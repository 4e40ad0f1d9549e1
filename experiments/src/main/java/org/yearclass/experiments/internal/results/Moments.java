package org.yearclass.experiments.internal.results;

import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricValue;

/**
 * The weighted mean of a series of values and its Monte Carlo error, which is that of a ratio of
 * sums: n / (n - 1) x the sum of (w (x - mean))^2, over the square of the summed w. NaN is left out
 * and counted.
 */
final class Moments {
  private long count;
  private long undefined;
  private double origin;
  private double sum;
  private double weights;

  // Sums of w^2 times the deviation to the power 0, 1 and 2.
  private double squaredWeights;
  private double products;
  private double squares;

  void add(double value) {
    add(value, 1);
  }

  /** Sums run about the first value, so that a constant has an exact mean and no error. */
  void add(double value, double weight) {
    if (Double.isNaN(value)) {
      undefined++;
      return;
    }
    if (count++ == 0) {
      origin = value;
    }
    double deviation = weight * (value - origin);
    sum += deviation;
    weights += weight;
    squaredWeights += weight * weight;
    products += weight * deviation;
    squares += deviation * deviation;
  }

  long count() {
    return count;
  }

  long undefined() {
    return undefined;
  }

  double total() {
    return origin * weights + sum;
  }

  double mean() {
    return sum == 0 && count > 0 ? origin : total() / weights;
  }

  /** With divisor n - 1; NaN for fewer than two values. */
  double standardDeviation() {
    double shift = sum / weights;
    double spread = squares - shift * (2 * products - shift * squaredWeights);
    return count < 2
        ? Double.NaN
        : Math.sqrt(Math.max(0, spread) / (count - 1)) * (count / weights);
  }

  /** As a metric that is the mean or the total of its replicates. */
  MetricValue as(Metric.Summing summing) {
    return summing == Metric.Summing.TOTAL
        ? new MetricValue(total(), standardError() * weights)
        : new MetricValue(mean(), standardError());
  }

  double standardError() {
    return standardDeviation() / Math.sqrt((double) count);
  }
}
