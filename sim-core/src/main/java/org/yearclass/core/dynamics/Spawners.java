package org.yearclass.core.dynamics;

import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.numerics.Sums;

/** The fish of a {@link LivedYear} that live to spawn. */
public final class Spawners {
  private final LivedYear year;
  private final StockState state;
  private final double[] atSpawning;

  Spawners(LivedYear year, StockState state) {
    this.year = year;
    this.state = state;
    atSpawning = new double[state.outline().spawningTime() == 0 ? 0 : state.cells()];
  }

  /**
   * By cell, the fish alive at spawning. The array is not to be changed, and holds until the year
   * changes.
   */
  public double[] alive() {
    double time = state.outline().spawningTime();
    double[] numbers = state.numbers();
    if (time == 0) {
      return numbers;
    }
    double[] survival = year.survivalTo(time);
    for (int cell = 0; cell < numbers.length; cell++) {
      atSpawning[cell] = numbers[cell] * survival[cell];
    }
    return atSpawning;
  }

  /** Spawning stock biomass (SSB) = female fraction x sum of fish x maturity x spawning weight. */
  public double biomass() {
    double[] maturity = state.maturity();
    double[] weight = state.spawningWeight();
    double[] alive = alive();
    double sum = 0;
    for (int cell = 0; cell < alive.length; cell++) {
      sum += alive[cell] * maturity[cell] * weight[cell];
    }
    return state.outline().femaleFraction() * sum;
  }

  /**
   * The SSB of an estimate of these fish on 1 January, once it has met its own natural and lamprey
   * mortality and this year's fishing. If its cells are not the year's, each meets its age's mean
   * F.
   */
  public double biomassOf(StockState estimate) {
    double time = estimate.outline().spawningTime();
    double[] fishing = time > 0 ? year.fishingMortalityUntil(time) : year.fishingMortality();
    boolean sameCells =
        estimate.areas() == state.areas()
            && estimate.outline().ages().equals(state.outline().ages());
    double sum = 0;
    for (int cell = 0; cell < estimate.cells(); cell++) {
      double mature =
          estimate.numbers()[cell] * estimate.maturity()[cell] * estimate.spawningWeight()[cell];
      if (time > 0) {
        double other = estimate.naturalMortality()[cell] + estimate.lampreyMortality()[cell];
        double f =
            sameCells
                ? fishing[cell]
                : Areas.meanAmong(fishing, null, state, estimate.layout().statedAge(cell));
        mature *= PortableMath.exp(-time * (other + f));
      }
      sum += mature;
    }
    return estimate.outline().femaleFraction() * sum;
  }

  /** The quantity that drives recruitment: SSB or eggs. */
  public double output() {
    return Sums.ofProducts(alive(), state.spawningOutput());
  }
}
