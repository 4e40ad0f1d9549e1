package org.yearclass.experiments.metrics;

import java.util.Arrays;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;

/** One true year by age: the cells of a {@link FishedStock} summed over areas, and their totals. */
final class AgeTotals {
  final double[] numbers;
  final double[] survival;
  final double[] spawners;
  final double[] spawningOutput;
  final double[] catchNumbers;
  final double[] yields;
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

  void measure(FishedStock year) {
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
      addLandings(year, area * numbers.length);
    }
    spawningBiomass *= state.outline().femaleFraction();
    System.arraycopy(year.mortality().survival(), 0, survival, 0, survival.length);
    if (state.areas() > 1) {
      for (int age = 0; age < numbers.length; age++) {
        survival[age] = meanOverAreas(year, year.mortality().survival(), age);
      }
    }
  }

  /**
   * A rate at one age, weighted by the areas' numbers; that of the first area where there are none.
   */
  double meanOverAreas(FishedStock year, double[] rate, int age) {
    double sum = 0;
    for (int cell = age; cell < rate.length; cell += numbers.length) {
      sum += rate[cell] * year.state().numbers()[cell];
    }
    return numbers[age] > 0 ? sum / numbers[age] : rate[age];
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

  private void addLandings(FishedStock year, int offset) {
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
    }
  }
}
