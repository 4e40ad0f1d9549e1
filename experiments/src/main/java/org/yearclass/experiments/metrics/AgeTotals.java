package org.yearclass.experiments.metrics;

import java.util.Arrays;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.FishedStock;

/** One true year by age: the cells of a {@link FishedStock} summed over areas, and their totals. */
final class AgeTotals {
  final double[] numbers;
  final double[] survival;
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

  AgeTotals(StockOutline stock) {
    int ages = stock.ages().count();
    numbers = new double[ages];
    survival = new double[ages];
    spawners = new double[ages];
    spawningOutput = new double[ages];
    catchNumbers = new double[ages];
    yields = new double[stock.fleets().size()];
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

  /** Takes a population, and the unit whose landings go with it. */
  @SuppressWarnings("ReferenceEquality") // A population that does not mix is its unit's fish.
  void measure(FishedStock year, FishedStock unit) {
    isMixed = unit != year;
    if (landedByArea.length != unit.state().areas()) {
      landedByArea = new double[unit.state().areas()];
    }
    StockState state = year.state();
    totalNumbers = 0;
    totalSpawners = 0;
    totalOutput = 0;
    totalCatch = 0;
    biomass = 0;
    spawningBiomass = 0;
    naturalDeaths = 0;
    lampreyDeaths = 0;
    fishingDeaths = 0;
    Arrays.fill(yields, 0);
    for (int area = 0; area < state.areas(); area++) {
      addStock(year, area * numbers.length);
      addDeaths(year, area * numbers.length);
    }
    for (int area = 0; area < landedByArea.length; area++) {
      landedByArea[area] = addLandings(unit, area * numbers.length);
    }
    spawningBiomass *= state.outline().femaleFraction();
    System.arraycopy(year.mortality().survival(), 0, survival, 0, survival.length);
    if (state.areas() > 1) {
      for (int age = 0; age < numbers.length; age++) {
        survival[age] =
            Areas.mean(year.mortality().survival(), state.numbers(), age, numbers.length);
      }
    }
  }

  private void addStock(FishedStock year, int offset) {
    StockState state = year.state();
    double[] alive = state.numbers();
    double[] stockWeight = state.stockWeight();
    double[] maturity = state.maturity();
    double[] spawningWeight = state.spawningWeight();
    double[] outputPerFish = state.spawningOutput();
    double fish = 0;
    double weight = 0;
    double matureFish = 0;
    double matureWeight = 0;
    double output = 0;
    for (int age = 0; age < numbers.length; age++) {
      int cell = offset + age;
      double atSpawning = year.spawners().alive(cell);
      double mature = atSpawning * maturity[cell];
      fish += alive[cell];
      weight += alive[cell] * stockWeight[cell];
      matureFish += mature;
      matureWeight += mature * spawningWeight[cell];
      output += atSpawning * outputPerFish[cell];
      numbers[age] = (offset == 0 ? 0 : numbers[age]) + alive[cell];
      spawners[age] = (offset == 0 ? 0 : spawners[age]) + mature;
      spawningOutput[age] =
          (offset == 0 ? 0 : spawningOutput[age]) + atSpawning * outputPerFish[cell];
    }
    totalNumbers += fish;
    totalSpawners += matureFish;
    totalOutput += output;
    biomass += weight;
    spawningBiomass += matureWeight;
  }

  private void addDeaths(FishedStock year, int offset) {
    double[] meanNumbers = year.mortality().meanNumbers();
    double[] naturalRate = year.state().naturalMortality();
    double[] lampreyRate = year.state().lampreyMortality();
    double[] fishingRate = year.mortality().fishing();
    double natural = 0;
    double lamprey = 0;
    double fishing = 0;
    for (int cell = offset; cell < offset + numbers.length; cell++) {
      natural += meanNumbers[cell] * naturalRate[cell];
      lamprey += meanNumbers[cell] * lampreyRate[cell];
      fishing += meanNumbers[cell] * fishingRate[cell];
    }
    naturalDeaths += natural;
    lampreyDeaths += lamprey;
    fishingDeaths += fishing;
  }

  /** Returns the weight landed. */
  private double addLandings(FishedStock year, int offset) {
    double all = 0;
    double[] meanNumbers = year.mortality().meanNumbers();
    for (int fleet = 0; fleet < yields.length; fleet++) {
      double f = year.fleetF()[fleet];
      double[] landed = year.state().landedSelectivity(fleet);
      double[] weight = year.state().catchWeight(fleet);
      boolean first = offset == 0 && fleet == 0;
      double fish = 0;
      double sum = 0;
      for (int age = 0; age < numbers.length; age++) {
        double caught = f * landed[offset + age] * meanNumbers[offset + age];
        catchNumbers[age] = (first ? 0 : catchNumbers[age]) + caught;
        fish += caught;
        sum += caught * weight[offset + age];
      }
      totalCatch += fish;
      yields[fleet] += sum;
      all += sum;
    }
    return all;
  }
}
