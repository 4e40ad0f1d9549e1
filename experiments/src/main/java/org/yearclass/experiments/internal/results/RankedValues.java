package org.yearclass.experiments.internal.results;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.simulation.Digits;
import org.yearclass.metrics.Span;

/**
 * The values of some columns of a {@link SeriesLog}, as if they were sorted and laid end to end,
 * each as long as its scenario's weight. They are never held: each question reads the log again.
 * Weights are whole numbers, so no answer depends on the order of the values.
 */
final class RankedValues {
  private static final int MOST_BINS = 2048;

  private final SeriesLog log;
  private final int width;
  private final Span columns;

  /**
   * The length of a value of weight 1. All together stay under 2^53, and so are exact as doubles.
   */
  private final double unit;

  private long count;
  private long length;
  private BigInteger squares = BigInteger.ZERO;
  private int least = Integer.MAX_VALUE;
  private int most = Digits.MISSING;

  /** Takes a key that is not missing, of a replicate counted within its block. */
  @FunctionalInterface
  interface Visitor {
    void visit(int replicate, int key, long weight);
  }

  /** Takes the values of each replicate in the log, and the replicates of each scenario. */
  RankedValues(SeriesLog log, int width, Span columns, int replicates) {
    this.log = log;
    this.width = width;
    this.columns = columns;
    unit = 0x1p51 / (double) Long.highestOneBit((long) replicates * columns.length());
    for (SeriesLog.Part part : log) {
      long before = count;
      visit(
          part,
          (replicate, key, weight) -> {
            count++;
            least = Math.min(least, key);
            most = Math.max(most, key);
          });
      long added = weight(part) * (count - before);
      length += added;
      squares = squares.add(BigInteger.valueOf(added).multiply(BigInteger.valueOf(weight(part))));
    }
  }

  private long weight(SeriesLog.Part part) {
    return Math.max(1, Math.round(part.weight() * unit));
  }

  void visit(SeriesLog.Part part, Visitor visitor) {
    long weight = weight(part);
    int[] keys = part.keys();
    for (int replicate = 0; replicate * width < keys.length; replicate++) {
      for (int at = replicate * width + columns.start();
          at < replicate * width + columns.end();
          at++) {
        if (keys[at] != Digits.MISSING) {
          visitor.visit(replicate, keys[at], weight);
        }
      }
    }
  }

  void visitAll(Visitor visitor) {
    log.forEach(part -> visit(part, visitor));
  }

  /** The sum of their weights. */
  long length() {
    return length;
  }

  /** That over Kish's effective number of values: the weight of one, if all are equal. */
  long typicalWeight() {
    return squares.divide(BigInteger.valueOf(length)).longValueExact();
  }

  /** The keys that lie at some positions, each of which is kept within the ends. */
  int[] keysAt(long... positions) {
    int bins = (int) Math.min(MOST_BINS, Math.max(16, count / 4));
    Search[] searches = new Search[positions.length];
    Arrays.setAll(searches, i -> new Search(Math.max(0, Math.min(length - 1, positions[i])), bins));
    while (searches[0].range > 0) {
      visitAll(
          (replicate, key, weight) -> {
            for (Search search : searches) {
              search.count(key, weight);
            }
          });
      Stream.of(searches).forEach(Search::narrow);
    }
    return Stream.of(searches).mapToInt(search -> search.first).toArray();
  }

  /** Counts the keys of a range into bins, and goes on with the bin that holds its position. */
  private final class Search {
    private final long[] weights;
    private final int bits;
    private long position;
    private int first = least;

    /** The range holds 2 to this power of keys, and a bin 2 to the power of the shift. */
    private int range = Integer.SIZE - Integer.numberOfLeadingZeros(most - least);

    private int shift;

    Search(long position, int bins) {
      this.position = position;
      weights = new long[Integer.highestOneBit(bins)];
      bits = Integer.numberOfTrailingZeros(weights.length);
      shift = Math.max(0, range - bits);
    }

    void count(int key, long weight) {
      int place = key - first;
      if (place >>> range == 0) {
        weights[place >>> shift] += weight;
      }
    }

    void narrow() {
      int bin = 0;
      for (; position >= weights[bin]; bin++) {
        position -= weights[bin];
      }
      first += bin << shift;
      range = shift;
      shift = Math.max(0, range - bits);
      Arrays.fill(weights, 0);
    }
  }
}
