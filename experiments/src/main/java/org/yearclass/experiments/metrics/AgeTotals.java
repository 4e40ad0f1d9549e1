package org.yearclass.experiments.metrics;

import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.LivedYear;

/** One true year by age: the cells of a {@link LivedYear} summed over areas, and their totals. */
final class AgeTotals {
  // With one area, these are the arrays by cell, and nothing is copied.
  double[] numbers = {};
  double[] survival = {};
  final double[] spawners;
  final double[] spawningOutput;
  final double[] catchNumbers;

  final double[] yields;
  double[] landedByArea = {};
  boolean isMixed;
  double totalNumbers;
  double totalSpawners;
  double totalOutput;
  double totalCatch;
  double biomass;
  double spawningBiomass;
  double naturalDeaths;
  double lampreyDeaths;
  double fishingDeaths;

  /** The share of recruits that would reach the plus group under this year's survival. */
  double reachingPlusGroup;

  /** The fish below the plus group that one recruit a year would then settle at. */
  double youngerPerRecruit;

  private final int ages;
  private double[] spawnersByCell = {};
  private double[] outputByCell = {};
  private double[] catchByCell = {};

  AgeTotals(int ages, int fleets) {
    this.ages = ages;
    spawners = new double[ages];
    spawningOutput = new double[ages];
    catchNumbers = new double[ages];
    yields = new double[fleets];
  }

  double[] of(AgeVariable variable) {
    return switch (variable) {
      case NUMBERS -> numbers;
      case SURVIVAL -> survival;
      case SPAWNERS -> spawners;
      case SPAWNING_OUTPUT -> spawningOutput;
      case CATCH_NUMBERS -> catchNumbers;
    };
  }

  /** The mean survival of the fish of an age and older. */
  double survivalFrom(int youngest) {
    double difference = 0;
    double fish = 0;
    for (int age = youngest; age < ages; age++) {
      difference += numbers[age] * (survival[age] - survival[youngest]);
      fish += numbers[age];
    }
    return survival[youngest] + (fish > 0 ? difference / fish : 0);
  }

  /** The fish landed from the plus group of one of the unit's areas. */
  double caughtInPlusGroup(int area) {
    return catchByCell[(area + 1) * ages - 1];
  }

  /** Takes a population, and the unit whose landings go with it. */
  @SuppressWarnings("ReferenceEquality") // A population that does not mix is its unit's fish.
  void measure(LivedYear year, LivedYear unit) {
    isMixed = unit != year;
    StockState state = year.state();
    if (spawnersByCell.length != state.cells() || catchByCell.length != unit.state().cells()) {
      makeRoom(state, unit.state());
    }
    sumStock(year);
    sumDeaths(year);
    sumLandings(unit);
    if (state.areas() == 1) {
      numbers = state.numbers();
      survival = year.survival();
    } else {
      sumAreas(year);
    }
    if (landedByArea.length > 1) {
      sumOverAreas(catchByCell, catchNumbers);
    }
  }

  private void makeRoom(StockState population, StockState unit) {
    numbers = new double[ages];
    survival = new double[ages];
    spawnersByCell = population.areas() == 1 ? spawners : new double[population.cells()];
    outputByCell = population.areas() == 1 ? spawningOutput : new double[population.cells()];
    catchByCell = unit.areas() == 1 ? catchNumbers : new double[unit.cells()];
    landedByArea = new double[unit.areas()];
  }

  private void sumStock(LivedYear year) {
    StockState state = year.state();
    double[] alive = state.numbers();
    double[] atSpawning = year.spawners().alive();
    double[] stockWeight = state.stockWeight();
    double[] maturity = state.maturity();
    double[] spawningWeight = state.spawningWeight();
    double[] outputPerFish = state.spawningOutput();
    double fish = 0;
    double weight = 0;
    double matureFish = 0;
    double matureWeight = 0;
    double output = 0;
    for (int cell = 0; cell < alive.length; cell++) {
      double mature = atSpawning[cell] * maturity[cell];
      double eggs = atSpawning[cell] * outputPerFish[cell];
      fish += alive[cell];
      weight += alive[cell] * stockWeight[cell];
      matureFish += mature;
      matureWeight += mature * spawningWeight[cell];
      output += eggs;
      spawnersByCell[cell] = mature;
      outputByCell[cell] = eggs;
    }
    totalNumbers = fish;
    totalSpawners = matureFish;
    totalOutput = output;
    biomass = weight;
    spawningBiomass = matureWeight * state.outline().femaleFraction();
  }

  /** Also follows one recruit through the cells, which with one area are the ages. */
  private void sumDeaths(LivedYear year) {
    naturalDeaths = year.deaths(LivedYear.Cause.NATURAL);
    lampreyDeaths = year.deaths(LivedYear.Cause.LAMPREY);
    fishingDeaths = year.deaths(LivedYear.Cause.FISHING);
    double[] surviving = year.survival();
    double reaching = 1;
    double younger = 0;
    for (int cell = 0; cell < surviving.length - 1; cell++) {
      younger += reaching;
      reaching *= surviving[cell];
    }
    reachingPlusGroup = reaching;
    youngerPerRecruit = younger;
  }

  private void sumLandings(LivedYear unit) {
    totalCatch = 0;
    for (int fleet = 0; fleet < yields.length; fleet++) {
      double[] byCell = unit.landed(fleet);
      double all = 0;
      for (int area = 0; area < landedByArea.length; area++) {
        double landed = land(unit, fleet, byCell, unit.layout().youngest(area));
        landedByArea[area] = fleet == 0 ? landed : landedByArea[area] + landed;
        all += landed;
      }
      yields[fleet] = all;
    }
  }

  /** Adds what a fleet catches in the area that begins at a cell, and returns its weight. */
  private double land(LivedYear unit, int fleet, double[] landed, int youngest) {
    double[] weight = unit.state().catchWeight(fleet);
    double fish = 0;
    double sum = 0;
    for (int cell = youngest; cell < youngest + ages; cell++) {
      double caught = landed[cell];
      catchByCell[cell] = fleet == 0 ? caught : catchByCell[cell] + caught;
      fish += caught;
      sum += caught * weight[cell];
    }
    totalCatch += fish;
    return sum;
  }

  private void sumAreas(LivedYear year) {
    double[] alive = year.state().numbers();
    sumOverAreas(alive, numbers);
    sumOverAreas(spawnersByCell, spawners);
    sumOverAreas(outputByCell, spawningOutput);
    reachingPlusGroup = 1;
    youngerPerRecruit = 0;
    for (int age = 0; age < ages; age++) {
      survival[age] = Areas.mean(year.survival(), alive, age, ages);
      if (age < ages - 1) {
        youngerPerRecruit += reachingPlusGroup;
        reachingPlusGroup *= survival[age];
      }
    }
  }

  private static void sumOverAreas(double[] byCell, double[] byAge) {
    System.arraycopy(byCell, 0, byAge, 0, byAge.length);
    for (int start = byAge.length; start < byCell.length; start += byAge.length) {
      for (int age = 0; age < byAge.length; age++) {
        byAge[age] += byCell[start + age];
      }
    }
  }
}
