package org.yearclass.operatingmodels.internal.history;

import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Cohorts;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.numerics.Sums;

/**
 * What a year does to each fish of a population, however many there are. Immutable.
 *
 * @param fleetF by fleet of its own unit
 * @param survival by cell, wherever its fish were fished
 * @param outputPerFish by cell, the spawning output of a fish alive on 1 January
 */
public record PastYear(double[] fleetF, double[] survival, double[] outputPerFish) {
  /** That of a year that has been lived. */
  public static PastYear of(LivedYear lived) {
    StockState state = lived.state();
    double[] toSpawning = lived.survivalTo(state.outline().spawningTime());
    return new PastYear(
        lived.fleetF().clone(),
        lived.survival().clone(),
        MathArrays.ebeMultiply(toSpawning, state.spawningOutput()));
  }

  /** The spawning output of some numbers by cell. */
  public double output(double[] numbers) {
    return Sums.ofProducts(numbers, outputPerFish);
  }

  /** The numbers in a state's cells that constant recruits settle at if all years are like it. */
  public double[] settled(double recruits, StockState state) {
    double[] numbers = new double[survival.length];
    Cohorts.settle(state, survival, recruits, numbers);
    return numbers;
  }
}
