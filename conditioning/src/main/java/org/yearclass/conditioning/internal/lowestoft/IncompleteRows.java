package org.yearclass.conditioning.internal.lowestoft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides about years in which some ages are missing (NA or negative). The model fits a total over
 * all ages, so such a year is kept, with zeros, only if those ages usually add little to it.
 */
final class IncompleteRows {
  private static final double NEGLIGIBLE_SHARE = 0.1;

  private final double[][] rows;
  private final boolean byAge;
  private final double[] usualShares;
  private final List<Integer> filled = new ArrayList<>();
  private final List<Integer> dropped = new ArrayList<>();

  /**
   * A model that fits each age apart reads any 0 as missing, and so can use every row that has
   * fish.
   */
  IncompleteRows(double[][] rows, boolean byAge) {
    this.rows = rows;
    this.byAge = byAge;
    double[] means = new double[rows[0].length];
    Arrays.setAll(
        means,
        age ->
            Stream.of(rows)
                .mapToDouble(row -> row[age])
                .filter(value -> value >= 0)
                .average()
                .orElse(0));
    double sum = DoubleStream.of(means).sum();
    usualShares = DoubleStream.of(means).map(mean -> mean / sum).toArray();
  }

  /** A row without gaps, or null if the year counts as missing. */
  double @Nullable [] usable(int position, int calendarYear) {
    double[] row = rows[position];
    if (byAge) {
      return DoubleStream.of(row).anyMatch(value -> value > 0)
          ? DoubleStream.of(row).map(value -> value > 0 ? value : 0).toArray()
          : null;
    }
    int[] missing = IntStream.range(0, row.length).filter(age -> !(row[age] >= 0)).toArray();
    if (missing.length == 0) {
      return row;
    }
    if (missing.length == row.length) {
      return null;
    }
    boolean negligible =
        IntStream.of(missing).mapToDouble(age -> usualShares[age]).sum() < NEGLIGIBLE_SHARE;
    (negligible ? filled : dropped).add(calendarYear);
    return negligible ? DoubleStream.of(row).map(value -> value >= 0 ? value : 0).toArray() : null;
  }

  /** What was done to the rows so far. */
  List<String> describe(String series) {
    List<String> messages = new ArrayList<>();
    if (!filled.isEmpty()) {
      messages.add(
          series
              + " lacks ages that usually make up under 10% of it, which count as zero, in "
              + filled);
    }
    if (!dropped.isEmpty()) {
      messages.add(
          series
              + " lacks ages that usually make up 10% of it or more, and is left out, in "
              + dropped);
    }
    return messages;
  }
}
