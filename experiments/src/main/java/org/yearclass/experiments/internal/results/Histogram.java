package org.yearclass.experiments.internal.results;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.simulation.Bins;

/**
 * Counts of {@link Bins}, in pages that are made when first used. The order of arrival cannot
 * matter.
 */
final class Histogram {
  private static final int PAGE_BITS = 6;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int PAGES = 1 << (16 - PAGE_BITS);

  private final int[] @Nullable [] pages = new int[PAGES][];
  private final int[] pageCounts = new int[PAGES];
  private int firstPage = PAGES;
  private int lastPage = -1;
  private int count;

  /** Counts the defined values among some bins. */
  void add(char[] bins, int from, int to) {
    for (int i = from; i < to; i++) {
      int bin = bins[i];
      if (bin != Bins.UNDEFINED) {
        int page = bin >> PAGE_BITS;
        int[] counts = pages[page];
        if (counts == null) {
          counts = new int[PAGE];
          pages[page] = counts;
        }
        counts[bin & (PAGE - 1)]++;
        if (pageCounts[page]++ == 0) {
          firstPage = Math.min(firstPage, page);
          lastPage = Math.max(lastPage, page);
        }
        count++;
      }
    }
  }

  int count() {
    return count;
  }

  /** The bin of the value with a rank counted from 0. */
  int binAt(int rank) {
    int left = rank;
    int page = firstPage;
    while (left >= pageCounts[page]) {
      left -= pageCounts[page++];
    }
    int[] counts = Objects.requireNonNull(pages[page]);
    int place = 0;
    while (left >= counts[place]) {
      left -= counts[place++];
    }
    return page * PAGE + place;
  }

  void clear() {
    for (int page = firstPage; page <= lastPage; page++) {
      if (pageCounts[page] > 0) {
        Arrays.fill(Objects.requireNonNull(pages[page]), 0);
        pageCounts[page] = 0;
      }
    }
    firstPage = PAGES;
    lastPage = -1;
    count = 0;
  }
}
