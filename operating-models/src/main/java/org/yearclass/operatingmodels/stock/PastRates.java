package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import org.yearclass.core.StockState;

/**
 * The lamprey mortality and catchability of the years that are over. They stand in for the coming
 * year's in what a procedure is shown, since nobody can know those on 1 January.
 */
final class PastRates {
  /** As many as the catch-at-age assessment takes for lamprey. */
  private static final int YEARS = 3;

  private final double[][] lamprey = new double[YEARS][];
  private final double[] catchability;
  private int oldest;

  /** Starts with all past years like the given one. */
  PastRates(StockState start) {
    Arrays.setAll(lamprey, year -> start.lampreyMortality().clone());
    catchability = start.catchability().clone();
  }

  /** Takes in a year that has ended. */
  void add(StockState year) {
    System.arraycopy(year.lampreyMortality(), 0, lamprey[oldest], 0, year.cells());
    System.arraycopy(year.catchability(), 0, catchability, 0, catchability.length);
    oldest = (oldest + 1) % YEARS;
  }

  /** Gives a state the mean lamprey mortality of these years, and last year's catchability. */
  void replace(StockState state) {
    mean(lamprey, state.lampreyMortality());
    for (int fleet = 0; fleet < catchability.length; fleet++) {
      if (!state.outline().fleets().get(fleet).managed()) {
        // A bycatch fleet's effort is known beforehand, but not what it will catch with it.
        state.recentFishingMortality()[fleet] *= catchability[fleet] / state.catchability()[fleet];
      }
      state.catchability()[fleet] = catchability[fleet];
    }
  }

  /** Taken about the first year, so that the mean of equal years is that value to the last bit. */
  private static void mean(double[][] years, double[] mean) {
    for (int cell = 0; cell < mean.length; cell++) {
      double excess = 0;
      for (double[] year : years) {
        excess += year[cell] - years[0][cell];
      }
      mean[cell] = years[0][cell] + excess / YEARS;
    }
  }
}
