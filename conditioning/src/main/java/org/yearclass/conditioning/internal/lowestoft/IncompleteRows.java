package org.yearclass.conditioning.internal.lowestoft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.internal.text.NumberLine;
import org.yearclass.core.findings.Finding;

/**
 * Decides about years in which some ages are missing (NA or negative). The model fits a total over
 * all ages, so a survey's year is completed if those ages usually add little to it, and is
 * otherwise left out. A catch cannot be left out, so it is completed.
 */
final class IncompleteRows {
  private static final double NEGLIGIBLE_SHARE = 0.1;

  private final double[][] rows;
  private final boolean byAge;
  private final double[] usualShares;
  private final List<Integer> filled = new ArrayList<>();
  private final List<Integer> completed = new ArrayList<>();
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
    boolean negligible = missingShare(position) < NEGLIGIBLE_SHARE;
    (negligible ? filled : dropped).add(calendarYear);
    return negligible ? estimated(position) : null;
  }

  /** The share of a usual year that a row's missing ages make up. */
  double missingShare(int position) {
    return IntStream.range(0, usualShares.length)
        .filter(age -> !(rows[position][age] >= 0))
        .mapToDouble(age -> usualShares[age])
        .sum();
  }

  /** A row whose gaps are estimated, or null if too little of it is known. */
  double @Nullable [] completed(int position, int calendarYear) {
    double[] row = rows[position];
    if (DoubleStream.of(row).allMatch(value -> value >= 0)) {
      return row;
    }
    if (DoubleStream.of(row).noneMatch(value -> value >= 0)
        || missingShare(position) > 1 - NEGLIGIBLE_SHARE) {
      return usable(position, calendarYear);
    }
    completed.add(calendarYear);
    return estimated(position);
  }

  private double[] estimated(int position) {
    double[] row = rows[position];
    return IntStream.range(0, row.length)
        .mapToDouble(
            age ->
                row[age] >= 0
                    ? row[age]
                    : usualShares[age] * level(position) * strength(position, age))
        .toArray();
  }

  /** A year's total if its missing ages had their usual shares. */
  private double level(int position) {
    return DoubleStream.of(rows[position]).filter(value -> value >= 0).sum()
        / (1 - missingShare(position));
  }

  /**
   * How far a year class stands above its usual share in the two years to either side; 1 if it is
   * not seen there. The plus group is no one year class.
   */
  private double strength(int position, int age) {
    int plus = usualShares.length - 1;
    return IntStream.of(-2, -1, 1, 2)
        .filter(
            step ->
                position + step >= 0
                    && position + step < rows.length
                    && (age == plus || (age + step >= 0 && age + step < plus)))
        .mapToDouble(
            step -> {
              int then = age == plus ? age : age + step;
              return rows[position + step][then] / (usualShares[then] * level(position + step));
            })
        .filter(ratio -> ratio >= 0 && Double.isFinite(ratio))
        .average()
        .orElse(1);
  }

  /** What was done to the rows so far. */
  List<Finding> describe(String series, NumberLine line) {
    List<Finding> messages = new ArrayList<>();
    if (!filled.isEmpty()) {
      messages.add(
          line.finding(
              "ages_missing",
              series
                  + " lacks ages that usually make up under 10% of it, which are estimated from the rest, in "
                  + filled,
              NEGLIGIBLE_SHARE * filled.size() / rows.length));
    }
    if (!completed.isEmpty()) {
      messages.add(
          line.finding(
              "ages_estimated",
              series
                  + " lacks some ages in "
                  + completed
                  + ", which are estimated from the other ages and from their year classes; those years count for less in the fit",
              completed.size() / (double) rows.length));
    }
    if (!dropped.isEmpty()) {
      messages.add(
          line.finding(
              "years_incomplete",
              series
                  + " lacks ages that usually make up 10% of it or more, and is left out, in "
                  + dropped,
              dropped.size() / (double) rows.length));
    }
    return messages;
  }
}
