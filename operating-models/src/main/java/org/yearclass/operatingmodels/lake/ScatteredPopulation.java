package org.yearclass.operatingmodels.lake;

import java.util.Arrays;
import java.util.List;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.operatingmodels.stock.Mixture;
import org.yearclass.operatingmodels.stock.Population;

/**
 * A population that is spread over several units within a replicate, and whose survivors are pooled
 * at the end of each year.
 */
final class ScatteredPopulation {
  /** Some of its fish. */
  record Part(Mixture unit, int area) {}

  private final Population population;
  private final List<Part> parts;
  private final Mortality pooled;
  private final double[] toSpawning;

  /** By age, the mean share that is alive over the year. */
  private final double[] meanAlive;

  ScatteredPopulation(Population population, List<Part> parts) {
    this.population = population;
    this.parts = parts;
    pooled = population.fished().mortality();
    toSpawning = new double[pooled.total().length];
    meanAlive = new double[toSpawning.length];
    population.fished().spawners().pool(toSpawning);
  }

  /**
   * Survival is the mean of the parts', by their shares. Each rate is the deaths that it causes
   * over the mean numbers, so that none are lost.
   */
  void gather(int year) {
    if (year < population.startYear()) {
      return;
    }
    StockState state = population.fished().state();
    double time = state.outline().spawningTime();
    double[] survival = pooled.survival();
    double[] fishing = pooled.fishing();
    Arrays.fill(survival, 0);
    Arrays.fill(fishing, 0);
    Arrays.fill(meanAlive, 0);
    Arrays.fill(toSpawning, 0);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Mortality there = part.unit().year().fished().mortality();
      double[] shares = part.unit().sharesOf(part.area());
      for (int age = 0; age < shares.length; age++) {
        int cell = part.area() * shares.length + age;
        double z = there.total()[cell];
        double alive = shares[age] * Mortality.meanSurvival(z, there.survival()[cell]);
        survival[age] += shares[age] * there.survival()[cell];
        meanAlive[age] += alive;
        fishing[age] += alive * there.fishing()[cell];
        toSpawning[age] += time == 0 ? 0 : shares[age] * PortableMath.exp(-time * z);
      }
    }
    for (int age = 0; age < survival.length; age++) {
      fishing[age] /= meanAlive[age];
      pooled.total()[age] =
          state.naturalMortality()[age] + state.lampreyMortality()[age] + fishing[age];
      pooled.meanNumbers()[age] = state.numbers()[age] * meanAlive[age];
    }
  }
}
