package org.yearclass.operatingmodels.internal.history;

import java.util.Arrays;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Survivorship;
import org.yearclass.core.dynamics.FishedStock;

/**
 * What a year does to each fish of a population, however many there are. Immutable.
 *
 * @param fleetF by fleet of its own unit
 * @param survival by cell, wherever its fish were fished
 * @param outputPerFish by cell, the spawning output of a fish alive on 1 January
 */
public record PastYear(double[] fleetF, double[] survival, double[] outputPerFish) {
  /** That of a year that has been lived with some fish in every cell. */
  public static PastYear of(FishedStock lived) {
    StockState state = lived.state();
    double[] output = new double[state.cells()];
    Arrays.setAll(
        output,
        cell ->
            state.numbers()[cell] > 0
                ? lived.spawners().alive(cell)
                    / state.numbers()[cell]
                    * state.spawningOutput()[cell]
                : 0);
    return new PastYear(lived.fleetF().clone(), lived.mortality().survival().clone(), output);
  }

  /** The spawning output of some numbers by cell. */
  public double output(double[] numbers) {
    double sum = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      sum += numbers[cell] * outputPerFish[cell];
    }
    return sum;
  }

  /** The numbers by cell that constant recruits settle at if all years are like it. */
  public double[] settled(double recruits, double[] recruitShare) {
    double[] numbers = new double[survival.length];
    int ages = numbers.length / recruitShare.length;
    for (int area = 0; area < recruitShare.length; area++) {
      Survivorship.fill(survival, recruits * recruitShare[area], area * ages, ages, numbers);
    }
    return numbers;
  }
}
