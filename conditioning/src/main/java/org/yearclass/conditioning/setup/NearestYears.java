package org.yearclass.conditioning.setup;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The years from which a gap in a series is estimated. */
public final class NearestYears {
  /** Enough to average out the noise of sampling, and few enough to follow a change of practice. */
  private static final int COUNT = 5;

  private NearestYears() {}

  /**
   * The five nearest to a year that have what it lacks, the nearest first; fewer if there are no
   * more.
   */
  public static int[] to(int year, int years, IntPredicate known) {
    return IntStream.range(0, years)
        .filter(known)
        .boxed()
        .sorted(Comparator.comparingInt(other -> Math.abs(other - year)))
        .limit(COUNT)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
