package org.yearclass.experiments.tune;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.experiments.metrics.MetricValue;
import org.yearclass.experiments.metrics.Objective;

/**
 * A procedure's results at one setting of its tuned parameters.
 *
 * @param values the parameters' values
 * @param metrics by part of the results and column of the summary; empty if the procedure refuses
 *     these values together
 * @param risks by part and year from 0, the share of replicates below the limit
 */
public record Trial(List<Double> values, List<MetricValue> metrics, List<Double> risks) {
  /** The value of the first parameter. */
  double parameter() {
    return values.get(0);
  }

  boolean isAllowed() {
    return !metrics.isEmpty();
  }

  /** It is the summary's first metric. */
  double meanYield() {
    return isAllowed() ? metrics.get(0).value() : Double.NaN;
  }

  double value(Objective objective) {
    return isAllowed() ? metrics.get(objective.column()).value() : Double.NaN;
  }

  /** The value with its sign turned so that more is better. */
  double merit(Objective objective) {
    return objective.sign() * value(objective);
  }

  /** How far it lies from a bound, on either side; infinite if its metric is undefined. */
  double distance(Objective bound) {
    double distance = Math.abs(value(bound) - bound.level());
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }

  boolean keepsTo(List<Objective> bounds) {
    return bounds.stream().allMatch(bound -> bound.holds(value(bound)));
  }

  /** The sum of its distances past the bounds, each as a share of its level. */
  double miss(List<Objective> bounds) {
    return bounds.stream()
        .filter(bound -> !bound.holds(value(bound)))
        .mapToDouble(bound -> distance(bound) / Math.max(1e-9, Math.abs(bound.level())))
        .sum();
  }

  /** Its results, to be saved. */
  byte[] toBytes() {
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES + Double.BYTES * (2 * metrics.size() + risks.size()))
            .putInt(metrics.size());
    metrics.forEach(metric -> out.putDouble(metric.value()).putDouble(metric.standardError()));
    risks.forEach(out::putDouble);
    return out.array();
  }

  static Trial of(List<Double> values, byte[] saved) {
    ByteBuffer in = ByteBuffer.wrap(saved);
    List<MetricValue> metrics = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      metrics.add(new MetricValue(in.getDouble(), in.getDouble()));
    }
    List<Double> risks = new ArrayList<>();
    while (in.hasRemaining()) {
      risks.add(in.getDouble());
    }
    return new Trial(values, metrics, risks);
  }
}
