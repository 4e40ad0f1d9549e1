package org.yearclass.experiments.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.yearclass.experiments.internal.simulation.Digits;
import org.yearclass.metrics.MetricValue;
import org.yearclass.metrics.Span;

/**
 * A quantile of all replicates, years and weighted scenarios together, with its Monte Carlo error.
 *
 * <p>It is the mean of the sorted values over a window as long as one typical value. With equal
 * weights that is R's type 7, and a scenario of little weight moves it little.
 *
 * <p>A replicate's years are not independent. So the error is that of the share of values under the
 * quantile, taken from the spread of that share between replicates, times the slope of the sorted
 * values across that share's 95% interval (Woodruff's method).
 */
final class Quantile {
  private static final double Z = 1.959964;

  /** A share of the values across which their slope changes much. */
  private static final double WIDE = 0.1;

  /**
   * Enough for a blend of values that have six digits, and too few to show the weights' rounding.
   */
  private static final MathContext DIGITS = new MathContext(9);

  private final SeriesLog log;
  private final int width;
  private final RankedValues ranked;
  private final int replicates;
  private double value = Double.NaN;
  private double error = Double.NaN;

  /**
   * The key in the middle of the window, and the share of its weight that lies before that middle.
   */
  private int middleKey;

  private double tiesBelow;
  private double shareBelow;

  /** The change in the value for each unit of the share; NaN where there is none to go by. */
  private double slope = Double.NaN;

  private long undefined;

  /** Of some columns of a log that has so many for each replicate. */
  Quantile(SeriesLog log, int width, Span columns, int replicates, double level) {
    this.log = log;
    this.width = width;
    this.replicates = replicates;
    ranked = new RankedValues(log, width, columns, replicates);
    if (ranked.length() == 0) {
      undefined = replicates;
      return;
    }
    long window = ranked.typicalWeight();
    long start = Math.round(level * (double) (ranked.length() - window));
    int[] ends = ranked.keysAt(start, start + window - 1);
    blend(start, window, ends[0], ends[1]);

    Moments excess = new Moments();
    long without = 0;
    for (Iterator<SeriesLog.Part> parts = log.iterator(); parts.hasNext(); ) {
      for (double each : excesses(parts)) {
        without += Double.isNaN(each) ? 1 : 0;
        excess.add(Double.isNaN(each) ? 0 : each);
      }
    }
    undefined = without;
    if (replicates - undefined > 1) {
      findError(excess.standardError(), start, window, ends);
    }
  }

  /** Finds the value from the keys that the window covers, which run from one to another. */
  private void blend(long start, long window, int low, int high) {
    Map<Integer, long[]> covered = new TreeMap<>();
    long[] before = {0};
    ranked.visitAll(
        (replicate, key, weight) -> {
          if (key < low) {
            before[0] += weight;
          } else if (key <= high) {
            covered.computeIfAbsent(key, unseen -> new long[1])[0] += weight;
          }
        });
    double middle = start + window / 2.0;
    BigDecimal sum = BigDecimal.ZERO;
    long from = before[0];
    for (Map.Entry<Integer, long[]> each : covered.entrySet()) {
      long to = from + each.getValue()[0];
      long inWindow = Math.min(to, start + window) - Math.max(from, start);
      sum = sum.add(Digits.decimal(each.getKey()).multiply(BigDecimal.valueOf(inWindow)));
      if (from <= middle) {
        middleKey = each.getKey();
        tiesBelow = (middle - from) / (to - from);
      }
      from = to;
    }
    shareBelow = middle / ranked.length();
    value = Double.parseDouble(sum.divide(BigDecimal.valueOf(window), DIGITS).toString());
  }

  /**
   * For each replicate of the next block, by how much it has more than its share of values under
   * the quantile. Their mean over all replicates is 0. It is NaN for one without any value.
   */
  private double[] excesses(Iterator<SeriesLog.Part> parts) {
    SeriesLog.Part part = parts.next();
    int count = part.keys().length / width;
    long[] below = new long[count];
    long[] tied = new long[count];
    long[] all = new long[count];
    for (; !part.endsBlock(); part = parts.next()) {
      ranked.visit(
          part,
          (replicate, key, weight) -> {
            all[replicate] += weight;
            below[replicate] += key < middleKey ? weight : 0;
            tied[replicate] += key == middleKey ? weight : 0;
          });
    }
    double usual = (double) ranked.length() / replicates;
    double[] excesses = new double[count];
    Arrays.setAll(
        excesses,
        at ->
            all[at] == 0
                ? Double.NaN
                : (below[at] + tiesBelow * tied[at] - shareBelow * all[at]) / usual);
    return excesses;
  }

  private void findError(double errorOfShare, long start, long window, int[] ends) {
    if (errorOfShare == 0 && ends[0] != ends[1]) {
      // The quantile lies in a gap that no replicate crosses, as between two years of a rising
      // stock. It is then a blend of two extremes, each of which varies about as much as its last
      // step.
      int[] next = ranked.keysAt(start - window, start + 2 * window - 1);
      error = StrictMath.hypot(distance(next[0], ends[0]), distance(ends[1], next[1])) / 2;
      slope = error == 0 ? 0 : Double.NaN;
      return;
    }
    // With few replicates a wide interval reaches into the steep tails. A narrow one may lie within
    // a mass of equal values that the quantile could yet leave.
    slope = slopeOver(Math.min(Z * errorOfShare, Math.max(errorOfShare, WIDE)));
    slope = slope > 0 ? slope : slopeOver(Z * errorOfShare);
    error = slope * errorOfShare;
  }

  private double slopeOver(double reach) {
    double lower = Math.max(0, shareBelow - reach);
    double upper = Math.min(1, shareBelow + reach);
    int[] keys = ranked.keysAt((long) (lower * ranked.length()), (long) (upper * ranked.length()));
    return keys[0] == keys[1] ? 0 : distance(keys[0], keys[1]) / (upper - lower);
  }

  private static double distance(int from, int to) {
    return Digits.value(to) - Digits.value(from);
  }

  MetricValue value() {
    return new MetricValue(value, error);
  }

  /** The replicates without any value. */
  long undefined() {
    return undefined;
  }

  /**
   * Block after block, how far each replicate pulls the value: the error is the standard error of
   * their mean. Those of two procedures can be paired. Empty where the error is not of that kind.
   */
  Optional<Iterator<double[]>> pulls() {
    if (Double.isNaN(slope)) {
      return Optional.empty();
    }
    Iterator<SeriesLog.Part> parts = log.iterator();
    return Optional.of(
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return parts.hasNext();
          }

          @Override
          public double[] next() {
            return DoubleStream.of(excesses(parts))
                .map(each -> Double.isNaN(each) ? 0 : -slope * each)
                .toArray();
          }
        });
  }
}
