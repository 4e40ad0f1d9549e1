package org.yearclass.conditioning.internal.lowestoft;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.setup.NearestYears;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;

/**
 * Adds discards to landings. Missing discards are the year's landings times the ratio of discards
 * to landings at that age in the nearest years with both. At an age that is hardly landed, the
 * catch is estimated from the other ages and from its year class. Every table is by the years and
 * ages of the landings.
 */
final class LowestoftDiscards {
  /** Landings of under a tenth of an age's catch are too noisy to raise. */
  private static final double HIGHEST_RATIO = 9;

  /** The share of the fish caught from which discarding is heavy enough to move a fit. */
  private static final double HEAVY = 0.05;

  private final LowestoftTable landings;
  private final double[][] landed;
  private final double[][] given;
  private final String file;
  private final double[][] caught;

  LowestoftDiscards(LowestoftTable landings, double[][] given, String file) {
    this.landings = landings;
    this.given = given;
    this.file = file;
    landed = landings.values();
    double[][] raised = new double[landed.length][landed[0].length];
    for (int year = 0; year < raised.length; year++) {
      int row = year;
      Arrays.setAll(
          raised[year],
          age ->
              !(landed[row][age] >= 0)
                  ? Double.NaN
                  : landed[row][age] + (isMissing(row, age) ? raise(row, age) : given[row][age]));
    }
    caught = Stream.of(raised).map(double[]::clone).toArray(double[][]::new);
    IncompleteRows gaps = new IncompleteRows(raised, false);
    for (int year = 0; year < raised.length; year++) {
      double[] completed = gaps.completed(year, year);
      for (int age = 0; completed != null && age < completed.length; age++) {
        if (isMissing(year, age)) {
          caught[year][age] = Math.max(landed[year][age], completed[age]);
        }
      }
    }
  }

  private boolean isMissing(int year, int age) {
    return landed[year][age] >= 0 && !(given[year][age] >= 0);
  }

  /** NaN where the landings cannot tell. */
  private double raise(int year, int age) {
    if (Arrays.stream(landed[year]).allMatch(fish -> fish == 0)) {
      return 0;
    }
    int[] near =
        NearestYears.to(
            year, landed.length, other -> landed[other][age] >= 0 && given[other][age] >= 0);
    if (near.length == 0) {
      throw new InputException(
          file
              + ": the discards of age "
              + (landings.ages().first() + age)
              + " are missing in every year, so they cannot be estimated. Write 0 if there are none, or an estimate for at least one year; or take the file away, to fit the landings alone");
    }
    double discarded = IntStream.of(near).mapToDouble(other -> given[other][age]).sum();
    double ratio =
        discarded == 0
            ? 0
            : discarded / IntStream.of(near).mapToDouble(other -> landed[other][age]).sum();
    return ratio <= HIGHEST_RATIO ? ratio * landed[year][age] : Double.NaN;
  }

  /** The whole catch in numbers; NaN where it is not known. */
  double[][] caught() {
    return caught;
  }

  /** The share of a year's fish that are estimated discards. */
  double estimatedShare(int year) {
    double estimated =
        IntStream.range(0, caught[year].length)
            .filter(age -> isMissing(year, age) && caught[year][age] > 0)
            .mapToDouble(age -> caught[year][age] - landed[year][age])
            .sum();
    return estimated == 0
        ? 0
        : estimated / Arrays.stream(caught[year]).filter(fish -> fish > 0).sum();
  }

  /**
   * The mean weight of a caught fish. A discard that was not weighed weighs what it did in the
   * nearest year.
   */
  double meanWeight(int year, int age, double ofLanded, double[][] ofDiscards) {
    double discarded = caught[year][age] - landed[year][age];
    if (!(discarded > 0)) {
      return ofLanded;
    }
    int[] weighed = NearestYears.to(year, landed.length, other -> ofDiscards[other][age] > 0);
    double light = weighed.length == 0 ? ofLanded : ofDiscards[weighed[0]][age];
    return ofLanded > 0 ? ofLanded + (light - ofLanded) * discarded / caught[year][age] : light;
  }

  private boolean hasDiscards(int year) {
    return Arrays.stream(given[year]).anyMatch(fish -> fish > 0);
  }

  /**
   * For a year that has landings and no discards, the share of the nearest discarding years' fish
   * that were discarded at the ages where it has a 0. For any other year, 0.
   */
  private double discardedNearby(int year) {
    if (hasDiscards(year) || Arrays.stream(landed[year]).noneMatch(fish -> fish > 0)) {
      return 0;
    }
    double discarded = 0;
    double all = 0;
    for (int other : NearestYears.to(year, landed.length, this::hasDiscards)) {
      for (int age = 0; age < given[other].length; age++) {
        if (caught[other][age] > 0) {
          all += caught[other][age];
          discarded += given[year][age] == 0 ? caught[other][age] - landed[other][age] : 0;
        }
      }
    }
    return discarded > 0 ? discarded / all : 0;
  }

  /**
   * A 0 is none. But years before sampling began are often filled with zeros, and the files have
   * nothing else to tell those from years without discarding.
   */
  void checkZeros(List<Finding> warnings) {
    double[] nearby =
        IntStream.range(0, landed.length).mapToDouble(this::discardedNearby).toArray();
    double most = Arrays.stream(nearby).max().orElseThrow();
    String fact =
        "the discards are 0, which means none, throughout "
            + IntStream.range(0, nearby.length)
                .filter(year -> most >= HEAVY ? nearby[year] >= HEAVY : nearby[year] > 0)
                .mapToObj(year -> landings.years().first() + year)
                .toList()
            + ", while the nearest other years discard up to "
            + Numbers.format(100 * most, 2)
            + "% of their fish. If those years were not sampled, write NA or -1 at every age, and they are estimated";
    if (most >= HEAVY) {
      throw new InputException(
          file
              + ": "
              + fact
              + ". If there were none, confirm it with a trace, such as 0.000001, at one age of each");
    }
    if (most > 0) {
      warnings.add(new Finding("discards_none", file, fact, most));
    }
  }

  /** Names the years with estimates, whose largest share of a year's fish is the weight. */
  void describe(List<Finding> warnings) {
    int[] years =
        IntStream.range(0, landed.length)
            .filter(
                year ->
                    IntStream.range(0, landed[year].length).anyMatch(age -> isMissing(year, age)))
            .toArray();
    if (years.length > 0) {
      double most = IntStream.of(years).mapToDouble(this::estimatedShare).max().orElseThrow();
      warnings.add(
          new Finding(
              "discards_missing",
              file,
              "discards are missing in "
                  + IntStream.of(years).mapToObj(year -> landings.years().first() + year).toList()
                  + ". They are estimated from the discarding of the nearest years, and make up to "
                  + Math.round(100 * most)
                  + "% of a year's fish",
              most));
    }
  }
}
