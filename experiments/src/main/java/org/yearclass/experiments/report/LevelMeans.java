package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.yearclass.files.pages.PageJson;

/** The mean and range of a metric at each level of a swept input, or of a pair of them. */
final class LevelMeans {
  private final long[] counts;
  private final double[] means;
  private final double[] lowest;
  private final double[] highest;
  private double withinSquares;

  LevelMeans(int levels) {
    counts = new long[levels];
    means = DoubleStream.generate(() -> Double.NaN).limit(levels).toArray();
    lowest = means.clone();
    highest = means.clone();
  }

  /** Adds a scenario by Welford's update, unless it has no level or no value. */
  void add(int level, double value) {
    if (level < 0 || !Double.isFinite(value)) {
      return;
    }
    if (counts[level]++ == 0) {
      means[level] = value;
      lowest[level] = value;
      highest[level] = value;
    }
    double step = value - means[level];
    means[level] += step / counts[level];
    withinSquares += step * (value - means[level]);
    lowest[level] = Math.min(lowest[level], value);
    highest[level] = Math.max(highest[level], value);
  }

  /**
   * The share of the variance among scenarios that the levels explain, or NaN if there is none.
   *
   * <p>On a grid this is eta squared, between / total sum of squares, which is the first-order
   * sensitivity index. In a sample, levels explain some variance by chance, so it is epsilon
   * squared: (between - (levels - 1) x mean square within) / total, and at least 0.
   */
  double explainedShare(boolean sampled) {
    int[] filled = IntStream.range(0, counts.length).filter(level -> counts[level] > 0).toArray();
    long count = LongStream.of(counts).sum();
    double mean = 0;
    for (int level : filled) {
      mean += means[level] * counts[level] / count;
    }
    double between = 0;
    for (int level : filled) {
      between += counts[level] * (means[level] - mean) * (means[level] - mean);
    }
    double total = between + withinSquares;
    // Variation in the last few bits is rounding.
    if (!(total > 1e-24 * count * mean * mean)) {
      return Double.NaN;
    }
    double chance =
        sampled && count > filled.length
            ? (filled.length - 1) * withinSquares / (count - filled.length)
            : 0;
    return Math.max(0, between - chance) / total;
  }

  JsonNode means() {
    return PageJson.rounded(means);
  }

  ObjectNode toJson(boolean sampled) {
    ObjectNode json = PageJson.object().set("mean", means());
    json.set("lowest", PageJson.rounded(lowest));
    json.set("highest", PageJson.rounded(highest));
    return json.set("share", PageJson.rounded(explainedShare(sampled)));
  }
}
