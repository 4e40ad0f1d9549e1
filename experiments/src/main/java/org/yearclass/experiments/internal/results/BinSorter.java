package org.yearclass.experiments.internal.results;

import java.util.Arrays;

/**
 * Sorts a fixed number of bins by their low and then their high byte, which needs no comparisons.
 */
final class BinSorter {
  private static final int BYTE_VALUES = 256;

  private final char[] byLowByte;
  private final int[] starts = new int[BYTE_VALUES];

  BinSorter(int length) {
    byLowByte = new char[length];
  }

  void sort(char[] bins) {
    if (!Arrays.equals(bins, 0, bins.length - 1, bins, 1, bins.length)) {
      distribute(bins, byLowByte, 0);
      distribute(byLowByte, bins, Byte.SIZE);
    }
  }

  private void distribute(char[] from, char[] to, int shift) {
    Arrays.fill(starts, 0);
    for (char bin : from) {
      starts[(bin >> shift) & (BYTE_VALUES - 1)]++;
    }
    int before = 0;
    for (int value = 0; value < BYTE_VALUES; value++) {
      int count = starts[value];
      starts[value] = before;
      before += count;
    }
    for (char bin : from) {
      to[starts[(bin >> shift) & (BYTE_VALUES - 1)]++] = bin;
    }
  }
}
