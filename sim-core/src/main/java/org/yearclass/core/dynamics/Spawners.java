package org.yearclass.core.dynamics;

import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;

/** The fish of a {@link FishedStock} that live to spawn, under the mortality last applied. */
public final class Spawners {
  private final StockState state;
  private final double[] totalMortality;

  Spawners(StockState state, Mortality mortality) {
    this.state = state;
    totalMortality = mortality.total();
  }

  /** The fish of a cell alive at spawning: N exp(-spawning time x Z). */
  public double alive(int cell) {
    double time = state.outline().spawningTime();
    double numbers = state.numbers()[cell];
    return time == 0 ? numbers : numbers * PortableMath.exp(-time * totalMortality[cell]);
  }

  /** Spawning stock biomass (SSB) = female fraction x sum of fish x maturity x spawning weight. */
  public double biomass() {
    double[] maturity = state.maturity();
    double[] weight = state.spawningWeight();
    double sum = 0;
    for (int cell = 0; cell < totalMortality.length; cell++) {
      sum += alive(cell) * maturity[cell] * weight[cell];
    }
    return state.outline().femaleFraction() * sum;
  }

  /** The quantity that drives recruitment: SSB or eggs. */
  public double output() {
    double[] perFish = state.spawningOutput();
    double sum = 0;
    for (int cell = 0; cell < totalMortality.length; cell++) {
      sum += alive(cell) * perFish[cell];
    }
    return sum;
  }
}
