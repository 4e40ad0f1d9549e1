package org.yearclass.experiments.internal.results;

import java.util.Arrays;

/**
 * Sorts a fixed number of bins by the low and then the high half of their distance from the least,
 * which needs no comparisons.
 */
final class BinSorter {
  private final char[] byLowHalf;
  private final int[] starts = new int[1 << Byte.SIZE];

  BinSorter(int length) {
    byLowHalf = new char[length];
  }

  void sort(char[] bins) {
    int least = Character.MAX_VALUE;
    int most = 0;
    for (char bin : bins) {
      least = Math.min(least, bin);
      most = Math.max(most, bin);
    }
    if (most > least) {
      int bits = (Integer.SIZE - Integer.numberOfLeadingZeros(most - least) + 1) / 2;
      distribute(bins, byLowHalf, least, 0, 1 << bits);
      distribute(byLowHalf, bins, least, bits, 1 << bits);
    }
  }

  private void distribute(char[] from, char[] to, int least, int shift, int digits) {
    Arrays.fill(starts, 0, digits, 0);
    for (char bin : from) {
      starts[((bin - least) >> shift) & (digits - 1)]++;
    }
    int before = 0;
    for (int digit = 0; digit < digits; digit++) {
      int count = starts[digit];
      starts[digit] = before;
      before += count;
    }
    for (char bin : from) {
      to[starts[((bin - least) >> shift) & (digits - 1)]++] = bin;
    }
  }
}
