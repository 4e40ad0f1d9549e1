package org.yearclass.assessment.statespace.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.CatchCurve;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.assessment.statespace.model.KnownByAge.Gears;
import org.yearclass.core.loop.AgeSampling;

/**
 * What a model takes from the known gears, which is what landings at age cannot tell it.
 *
 * <pre>F = factor x exp(state), and landings = landed share x the fish that F kills</pre>
 *
 * <p>An age has a state of its own while selectivity rises, unless it is the last or is seldom
 * landed. Beyond that a steady fishery cannot tell a fall in selectivity from mortality. Ages that
 * share a state differ by their factors, which also carry the effect of each new size limit.
 */
public final class KnownFishing {
  /** The landings say too little of an age that has under this share of the best landed share. */
  private static final double LEAST_LANDED = 0.05;

  /** Or of which fewer are aged in a usual year, since the years without any are left out. */
  private static final double LEAST_AGED = 2;

  /** Selectivity still rises where it is this many times that of the age before. */
  private static final double RISING = 1.02;

  private static final int SCALINGS = 10;

  private final KnownByAge known;
  private final StockData data;
  private final int ages;
  private final int fleets;

  /** By year and fleet, the multiplier of its selectivity. A year's sum to 1. */
  private final double[][] mix;

  private final double[] usualMix;

  /** By set of size limits and age, whether its landings are fitted. */
  private final boolean[][] seen;

  private final int[] states;

  /** By state, the age whose F it is under the limits that spare that age least. */
  private final int[] leading;

  private final boolean ownStates;

  /** Takes the states that the options give, if any. */
  KnownFishing(
      KnownByAge known,
      StockData data,
      Removals removals,
      int years,
      @Nullable List<Integer> given) {
    this.known = known;
    this.data = data;
    ages = data.ages().count();
    fleets = data.fleets().size();
    mix = new double[years][];
    usualMix = new double[fleets];
    Arrays.fill(usualMix, KnownByAge.TRACE);
    for (int year = 0; year < years; year++) {
      if (removals.hasAges(year)) {
        mix[year] = mixIn(year, removals);
        Vectors.addScaled(1, mix[year], usualMix, fleets);
      }
    }
    normalise(usualMix);
    for (int year = 0; year < years; year++) {
      mix[year] = removals.hasAges(year) ? mix[year] : year == 0 ? usualMix : mix[year - 1];
    }
    seen =
        known.regulated().stream().map(gears -> seenUnder(gears, years)).toArray(boolean[][]::new);
    ownStates = given == null;
    states = given == null ? new int[ages] : given.stream().mapToInt(Integer::intValue).toArray();
    leading = new int[ages];
    for (int age = 0, state = -1; ownStates && age < ages; age++) {
      if (isSeenIn(years, age, removals) && (state < 0 || !isTied(age))) {
        leading[++state] = age;
      }
      states[age] = Math.max(0, state);
    }
  }

  private static void normalise(double[] values) {
    double sum = StatUtils.sum(values);
    Arrays.setAll(values, i -> values[i] / sum);
  }

  private double sum(double[][] selectivities, double[] multipliers, int age) {
    double sum = 0;
    for (int fleet = 0; fleet < fleets; fleet++) {
      sum += multipliers[fleet] * selectivities[fleet][age];
    }
    return sum;
  }

  /**
   * Solves landings = multiplier x selectivity x fish, for the fleets' totals and the ages' in
   * turn. A fleet that landed nothing goes by the fish that it released.
   */
  private double[] mixIn(int year, Removals removals) {
    if (fleets == 1) {
      return new double[] {1};
    }
    Gears gears = gearsIn(year);
    double[] expected = known.in(year).fish();
    double[] fish = expected.clone();
    double[] multipliers = new double[fleets];
    for (int round = 0; round < SCALINGS; round++) {
      Arrays.setAll(
          multipliers,
          fleet -> removals.landed(fleet, year) / Vectors.dot(gears.landed()[fleet], fish, ages));
      // An age that is hardly landed keeps to its expected numbers, with the weight of a rare
      // catch.
      double least =
          KnownByAge.RARE
              * IntStream.range(0, ages)
                  .mapToDouble(age -> sum(gears.landed(), multipliers, age))
                  .max()
                  .orElseThrow();
      Arrays.setAll(
          fish,
          age ->
              (removals.numbers(year)[age] + least * expected[age])
                  / (sum(gears.landed(), multipliers, age) + least));
    }
    for (int fleet = 0; fleet < fleets; fleet++) {
      double released = data.fleets().get(fleet).discards().total()[year];
      if (multipliers[fleet] == 0 && released > 0) {
        multipliers[fleet] = released / Vectors.dot(gears.released()[fleet], fish, ages);
      }
    }
    normalise(multipliers);
    return multipliers;
  }

  private boolean[] seenUnder(Gears gears, int years) {
    double[] landed = new double[ages];
    double[] shares = new double[ages];
    for (int age = 0; age < ages; age++) {
      landed[age] = sum(gears.landed(), usualMix, age) * known.numbers()[age];
      shares[age] = sum(gears.landed(), usualMix, age) / sum(gears.killed(), usualMix, age);
    }
    normalise(landed);
    int commonest = CatchCurve.peak(landed);
    double aged = known.sampling().catchErrsByAge() ? 1e4 : largestSample(years);
    boolean[] fitted = new boolean[ages];
    for (int age = 0; age < ages; age++) {
      fitted[age] =
          age == commonest
              || (shares[age] >= LEAST_LANDED * shares[commonest]
                  && aged * landed[age] >= LEAST_AGED);
    }
    return fitted;
  }

  private double largestSample(int years) {
    return data.fleets().stream()
        .flatMapToDouble(fleet -> Arrays.stream(fleet.landings().sampleSize(), 0, years))
        .filter(size -> size > 0)
        .max()
        .orElse(0);
  }

  private boolean isSeenIn(int years, int age, Removals removals) {
    return IntStream.range(0, years)
        .anyMatch(year -> isSeen(year, age) && removals.numbers(year)[age] > 0);
  }

  private boolean isTied(int age) {
    return !known.drifts()
        && (age == ages - 1
            || known.regulated().stream()
                .map(Gears::killed)
                .allMatch(
                    killed ->
                        sum(killed, usualMix, age) < RISING * sum(killed, usualMix, age - 1)));
  }

  private Gears gearsIn(int year) {
    return known.in(year).gears();
  }

  boolean drifts() {
    return known.drifts();
  }

  /** Whether the stock was fished before the data as in their first year. */
  public boolean beginsSteadily() {
    return known.beginsSteadily();
  }

  boolean usesEffort() {
    return known.usesEffort();
  }

  AgeSampling sampling() {
    return known.sampling();
  }

  /** By age, the number of its state. */
  int[] states() {
    return states;
  }

  /** Whether the landings of an age are fitted. */
  boolean isSeen(int year, int age) {
    return seen[known.in(year).limits()][age];
  }

  double factor(int year, int age) {
    int lead = ownStates ? leading[states[age]] : age;
    double most = 0;
    for (Gears gears : known.regulated()) {
      most = Math.max(most, sum(gears.killed(), usualMix, lead));
    }
    double[][] killed = gearsIn(year).killed();
    return sum(killed, usualMix, lead)
        / most
        * sum(killed, mix[year], age)
        / sum(killed, mix[year], lead);
  }

  /** Of the fish that die by fishing. */
  double landedShare(int year, int age) {
    return sum(gearsIn(year).landed(), mix[year], age)
        / sum(gearsIn(year).killed(), mix[year], age);
  }

  /** The multiplier of a fleet's known selectivity, over the sum of all fleets'. */
  public double mix(int fleet, int year) {
    return mix[year][fleet];
  }

  /** The known selectivity of the fleets together, in their mix. */
  public double killed(int year, int age) {
    return sum(gearsIn(year).killed(), mix[year], age);
  }

  /** A fleet's share of the fish of an age that die by fishing. */
  public double share(int fleet, int year, int age) {
    return mix[year][fleet] * gearsIn(year).killed()[fleet][age] / killed(year, age);
  }

  /** M over that which the data give, as the sexes' shares of an age change. */
  double naturalMortality(int year, int age) {
    return known.in(year).naturalMortality()[age];
  }

  /** A survey's selectivity over that of the first year. */
  double surveyed(int survey, int year, int age) {
    return known.in(year).surveyed()[survey][age] / known.in(0).surveyed()[survey][age];
  }

  /**
   * The weight of a fleet's landed F at an age, in a sum that goes with its effort under any size
   * limits. An age counts by its landings under those that spare it most.
   */
  double effortWeight(int fleet, int year, int age) {
    double least = Double.POSITIVE_INFINITY;
    for (int limits = 0; limits < seen.length; limits++) {
      least =
          Math.min(
              least, seen[limits][age] ? known.regulated().get(limits).landed()[fleet][age] : 0);
    }
    return known.numbers()[age] / known.numbers()[0] * least / gearsIn(year).landed()[fleet][age];
  }
}
