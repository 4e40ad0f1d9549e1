package org.yearclass.core.dynamics;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.numerics.Decay;

/** The fish of a {@link FishedStock} that live to spawn, under the mortality last applied. */
public final class Spawners {
  private final StockState state;
  private final double[] totalMortality;
  private final double[] atSpawning;
  private double @Nullable [] pooledSurvival;

  Spawners(StockState state, Mortality mortality) {
    this.state = state;
    totalMortality = mortality.total();
    atSpawning = new double[state.outline().spawningTime() == 0 ? 0 : totalMortality.length];
  }

  /**
   * By cell, the fish alive at spawning: N exp(-spawning time x Z). The array is not to be changed,
   * and holds until the stock changes.
   */
  public double[] alive() {
    double time = state.outline().spawningTime();
    double[] numbers = state.numbers();
    if (time == 0) {
      return numbers;
    }
    for (int cell = 0; cell < numbers.length; cell++) {
      atSpawning[cell] = alive(cell);
    }
    return atSpawning;
  }

  /** The same of one cell. */
  public double alive(int cell) {
    double time = state.outline().spawningTime();
    double numbers = state.numbers()[cell];
    if (time == 0) {
      return numbers;
    }
    return numbers
        * (pooledSurvival == null
            ? Decay.survival(time * totalMortality[cell])
            : pooledSurvival[cell]);
  }

  /**
   * For a population whose parts die at different rates, follows a live array of the share that
   * lives to spawn.
   */
  public void pool(double[] survivalToSpawning) {
    pooledSurvival = survivalToSpawning;
  }

  /** Whether its parts die at different rates, so that its survival is not exp(-Z). */
  public boolean isPooled() {
    return pooledSurvival != null;
  }

  /** Spawning stock biomass (SSB) = female fraction x sum of fish x maturity x spawning weight. */
  public double biomass() {
    double[] maturity = state.maturity();
    double[] weight = state.spawningWeight();
    double[] alive = alive();
    double sum = 0;
    for (int cell = 0; cell < totalMortality.length; cell++) {
      sum += alive[cell] * maturity[cell] * weight[cell];
    }
    return state.outline().femaleFraction() * sum;
  }

  /** The quantity that drives recruitment: SSB or eggs. */
  public double output() {
    double[] perFish = state.spawningOutput();
    double[] alive = alive();
    double sum = 0;
    for (int cell = 0; cell < totalMortality.length; cell++) {
      sum += alive[cell] * perFish[cell];
    }
    return sum;
  }
}
