package org.yearclass.experiments.internal.circumstances;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;

/**
 * New curves like some simulated ones, at no cost of simulation. Each is m + (a - m + b - m) / √2
 * in the logarithm, for two curves a and b and the mean m, and so has their means and covariances.
 * The test turns on each cell's most extreme values, which plain resampling would only repeat.
 */
final class Blends {
  private final double[][] logs;
  private final double[] means;
  private final RandomStream random;

  Blends(List<double[]> curves, RandomStream random) {
    this.random = random;
    logs =
        curves.stream()
            .map(curve -> DoubleStream.of(curve).map(PortableMath::log).toArray())
            .toArray(double[][]::new);
    means = new double[logs[0].length];
    Arrays.setAll(
        means,
        cell ->
            Stream.of(logs)
                .mapToDouble(curve -> curve[cell])
                .filter(Double::isFinite)
                .average()
                .orElse(0));
  }

  /** As many as there are curves. A value is missing, or zero, where the first of its two is. */
  double[][] next() {
    double[][] set = new double[logs.length][means.length];
    for (double[] blend : set) {
      double[] one = logs[random.nextInt(logs.length)];
      double[] other = logs[random.nextInt(logs.length)];
      Arrays.setAll(
          blend,
          cell ->
              PortableMath.exp(
                  Double.isFinite(other[cell]) && other[cell] != one[cell]
                      ? means[cell] + (one[cell] + other[cell] - 2 * means[cell]) / Math.sqrt(2)
                      : one[cell]));
    }
    return set;
  }
}
