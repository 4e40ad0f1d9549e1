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

  /** By cell, the mean share that is alive over the year. */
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
      for (int own = 0; own < survival.length; own++) {
        int cell = part.area() * survival.length + own;
        double share = shares[own < shares.length ? own : own - shares.length];
        double z = there.total()[cell];
        double alive = share * Mortality.meanSurvival(z, there.survival()[cell]);
        survival[own] += share * there.survival()[cell];
        meanAlive[own] += alive;
        fishing[own] += alive * there.fishing()[cell];
        toSpawning[own] += time == 0 ? 0 : share * PortableMath.exp(-time * z);
      }
    }
    for (int own = 0; own < survival.length; own++) {
      fishing[own] /= meanAlive[own];
      pooled.total()[own] =
          state.naturalMortality()[own] + state.lampreyMortality()[own] + fishing[own];
      pooled.meanNumbers()[own] = state.numbers()[own] * meanAlive[own];
    }
  }
}
