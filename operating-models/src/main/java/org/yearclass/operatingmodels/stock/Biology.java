package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.numerics.Sums;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.growth.ScheduleByAge;
import org.yearclass.operatingmodels.internal.fleets.Sex;
import org.yearclass.operatingmodels.lamprey.LampreyPopulation;

/**
 * Growth, maturity, natural mortality and lamprey within one replicate. The sexes crowd each other,
 * and share the lamprey.
 */
final class Biology {
  /** Enough for the first year's sizes of two crowded sexes to agree with each other. */
  private static final int GUESSES = 8;

  private final Stock stock;
  private final Multipliers changes;
  private final boolean lagless;
  private final BiologyOfSex[] sexes;
  private final List<Sizes> sizes;

  /** By sex and age. */
  private final double[][] numbers;

  /** By sex and age, all the fish as so many of that sex. */
  private final double[][] crowd;

  /** By sex, where the lamprey choose their hosts by length. */
  private final List<ScheduleByAge> vulnerability = new ArrayList<>();

  private final double[] hosts;
  private final boolean sexesCrowd;
  private boolean needsGuess;

  /** Without random streams it has no noise. */
  Biology(Stock stock, StockOutline outline, @Nullable RandomStreams random, Multipliers changes) {
    List<Sex> given = stock.sexes();
    this.stock = stock;
    this.changes = changes;
    lagless = outline.recruitmentLag() == 0;
    sexes = new BiologyOfSex[given.size()];
    Arrays.setAll(
        sexes, sex -> new BiologyOfSex(stock, given.get(sex), sex, outline, changes, random));
    sizes =
        sexes.length == 1 ? List.of(sexes[0].sizes()) : List.of(sexes[0].sizes(), sexes[1].sizes());
    numbers = new double[sexes.length][];
    Arrays.setAll(numbers, sex -> new double[outline.ages().count()]);
    crowd = sexes.length == 1 ? numbers : new double[sexes.length][outline.ages().count()];
    hosts = new double[sexes.length];
    sexesCrowd = sexes.length > 1 && given.stream().anyMatch(sex -> sex.growth().varies());
    needsGuess = sexesCrowd;
    if (sexes.length > 1 && stock.lamprey() instanceof LampreyPopulation lamprey) {
      given.forEach(sex -> vulnerability.add(lamprey.vulnerability(outline.ages())));
    }
  }

  /** Whether a stock's biology differs between years or replicates. */
  static boolean varies(Stock stock) {
    for (Sex sex : stock.sexes()) {
      if (sex.growth().varies()
          || sex.maturity().varies()
          || !sex.naturalMortality().isConstant()) {
        return true;
      }
    }
    return stock.variation().ofBiology()
        || stock.changes().length() != null
        || stock.changes().naturalMortality() != null
        || stock.naturalMortalityChange().varies()
        || (stock.lamprey() != null && stock.lamprey().varies())
        || !stock.lampreyControl().isNeutral();
  }

  /** Forgets how its fish have grown, so that the next sizes are those that their numbers hold. */
  void restart() {
    for (BiologyOfSex sex : sexes) {
      sex.restart();
    }
    needsGuess = sexesCrowd;
  }

  /** By sex. */
  List<Sizes> sizes() {
    return sizes;
  }

  /**
   * Writes a calendar year's values into a state, given its numbers. Call once a year, in order.
   */
  void update(int year, StockState state) {
    pass(year, state);
    for (BiologyOfSex sex : sexes) {
      sex.matureAndDie(year, state);
    }
  }

  /** The same without maturity and natural mortality, which no later year depends on. */
  void pass(int year, StockState state) {
    count(state);
    for (int guess = 0; needsGuess && guess < GUESSES; guess++) {
      double before = StatUtils.sum(crowd[0]);
      crowdByWeight();
      if (guess > 1 && StatUtils.sum(crowd[0]) == before) {
        break;
      }
      for (int sex = 0; sex < sexes.length; sex++) {
        sexes[sex].guessSizes(year, crowd[sex]);
      }
    }
    needsGuess = false;
    crowdByWeight();
    for (int sex = 0; sex < sexes.length; sex++) {
      sexes[sex].grow(year, crowd[sex], state);
    }
    if (stock.lamprey() != null) {
      crowdAsHosts(year);
      for (int sex = 0; sex < sexes.length; sex++) {
        sexes[sex].meetLamprey(year, crowd[sex], changes.lamprey().at(year), state);
      }
    }
  }

  private void count(StockState state) {
    for (double[] sex : numbers) {
      Arrays.fill(sex, 0);
    }
    for (int area = 0; area < state.areas(); area++) {
      double[] own = numbers[state.layout().sex(area)];
      // With no lag, the year's recruits are yet to be spawned.
      for (int age = lagless ? 1 : 0; age < own.length; age++) {
        own[age] += state.numbers()[state.layout().cell(area, age)];
      }
    }
  }

  /** A fish of the other sex counts by its weight, as last known. */
  private void crowdByWeight() {
    for (int sex = 0; sexes.length > 1 && sex < sexes.length; sex++) {
      double[] own = sizes.get(sex).stockWeight();
      double[] other = sizes.get(1 - sex).stockWeight();
      for (int age = 0; age < own.length; age++) {
        crowd[sex][age] =
            numbers[sex][age] + numbers[1 - sex][age] * (own[age] > 0 ? other[age] / own[age] : 1);
      }
    }
  }

  /**
   * Each sex is scaled up to the vulnerable fish of both. Lamprey of another kind see the sum of
   * the sexes.
   */
  private void crowdAsHosts(int year) {
    for (int sex = 0; sex < vulnerability.size(); sex++) {
      double[] open = vulnerability.get(sex).in(year, sizes.get(sex));
      hosts[sex] = Sums.ofProducts(open, numbers[sex]);
    }
    for (int sex = 0; sexes.length > 1 && sex < sexes.length; sex++) {
      for (int age = 0; age < crowd[sex].length; age++) {
        crowd[sex][age] =
            numbers[sex][age]
                + (hosts[sex] > 0
                    ? numbers[sex][age] * (hosts[1 - sex] / hosts[sex])
                    : numbers[1 - sex][age]);
      }
    }
  }
}
