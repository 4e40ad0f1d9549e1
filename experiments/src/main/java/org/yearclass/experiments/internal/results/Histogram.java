package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import org.yearclass.experiments.internal.simulation.Bins;

/** Counts of {@link Bins} over the range that has been seen. The order of arrival cannot matter. */
final class Histogram {
  /** The range grows by at least this much, an octave. */
  private static final int MARGIN = 512;

  private int[] counts = {};
  private int firstBin = 1;

  /** Zero lies far from the other values, so it is counted apart. */
  private int zeros;

  private int count;

  /** Counts the defined values among some bins. */
  void add(char[] bins, int from, int to) {
    boolean constant = Arrays.equals(bins, from, to - 1, bins, from + 1, to);
    int times = constant ? to - from : 1;
    count += to - from;
    for (int i = from; i < (constant ? from + 1 : to); i++) {
      int place = bins[i] - firstBin;
      if (place >= 0 && place < counts.length) {
        counts[place] += times;
      } else {
        addOutside(bins[i], times);
      }
    }
  }

  private void addOutside(int bin, int times) {
    if (bin == Bins.UNDEFINED) {
      count -= times;
    } else if (bin == 0) {
      zeros += times;
    } else {
      boolean empty = counts.length == 0;
      int first = empty || bin < firstBin ? Math.max(1, bin - MARGIN) : firstBin;
      int end =
          empty || bin >= firstBin
              ? Math.min(Bins.UNDEFINED, bin + MARGIN)
              : firstBin + counts.length;
      int[] wider = new int[end - first];
      System.arraycopy(counts, 0, wider, empty ? 0 : firstBin - first, counts.length);
      counts = wider;
      firstBin = first;
      counts[bin - firstBin] += times;
    }
  }

  int count() {
    return count;
  }

  /** The bin of the value with a rank counted from 0. */
  int binAt(int rank) {
    int left = rank - zeros;
    int place = -1;
    while (left >= 0) {
      left -= counts[++place];
    }
    return place < 0 ? 0 : firstBin + place;
  }
}
