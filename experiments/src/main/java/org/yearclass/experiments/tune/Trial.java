package org.yearclass.experiments.tune;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Objective;

/**
 * A procedure's results at one setting of its tuned parameters.
 *
 * @param values the parameters' values
 * @param metrics by part of the results and column of the summary; empty if the procedure refuses
 *     these values together
 * @param watched the same of {@link MetricColumns#WATCHED}
 * @param risks by part and year from 0, the share of replicates below the limit
 */
public record Trial(
    List<Double> values, List<MetricValue> metrics, List<MetricValue> watched, List<Double> risks) {
  /** The value of the first parameter. */
  double parameter() {
    return values.get(0);
  }

  boolean isAllowed() {
    return !metrics.isEmpty();
  }

  MetricValue watched(int part, String name) {
    return watched.get(part * MetricColumns.WATCHED.size() + MetricColumns.WATCHED.indexOf(name));
  }

  double meanYield() {
    return isAllowed() ? watched(0, "mean_yield").value() : Double.NaN;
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

  /** The results of a setting's trials, to be saved. */
  static byte[] toBytes(List<Trial> trials) {
    ByteBuffer out =
        ByteBuffer.allocate(
            trials.stream()
                .mapToInt(
                    trial ->
                        3 * Integer.BYTES
                            + Double.BYTES
                                * (2 * (trial.metrics.size() + trial.watched.size())
                                    + trial.risks.size()))
                .sum());
    for (Trial trial : trials) {
      for (List<MetricValue> some : List.of(trial.metrics, trial.watched)) {
        out.putInt(some.size());
        some.forEach(metric -> out.putDouble(metric.value()).putDouble(metric.standardError()));
      }
      out.putInt(trial.risks.size());
      trial.risks.forEach(out::putDouble);
    }
    return out.array();
  }

  static List<Trial> of(List<Double> values, byte[] saved) {
    List<Trial> trials = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(saved); in.hasRemaining(); ) {
      List<MetricValue> metrics = read(in);
      List<MetricValue> watched = read(in);
      List<Double> risks = new ArrayList<>();
      for (int left = in.getInt(); left > 0; left--) {
        risks.add(in.getDouble());
      }
      trials.add(new Trial(values, metrics, watched, risks));
    }
    return trials;
  }

  /** Further numbers of a trial, as they are saved. */
  static byte[] toBytes(double[] numbers) {
    ByteBuffer out = ByteBuffer.allocate(Double.BYTES * numbers.length);
    out.asDoubleBuffer().put(numbers);
    return out.array();
  }

  static double[] numbers(byte[] saved) {
    double[] numbers = new double[saved.length / Double.BYTES];
    ByteBuffer.wrap(saved).asDoubleBuffer().get(numbers);
    return numbers;
  }

  private static List<MetricValue> read(ByteBuffer in) {
    List<MetricValue> metrics = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      metrics.add(new MetricValue(in.getDouble(), in.getDouble()));
    }
    return metrics;
  }
}
