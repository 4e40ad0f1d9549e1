package org.yearclass.core.dynamics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.numerics.GaussJordan;

/** Finds the F of all fleets together so that each lands its limit, up to a cap on F. */
public final class CatchSolver {
  private static final double TOLERANCE = 1e-12;
  private static final int MOST_STEPS = 60;

  private final FishedStock fished;
  private final ShareSolver shareSolver;
  private final @Nullable OneFleetSolver oneFleet;
  private final double[][] system;

  public CatchSolver(FishedStock fished) {
    this.fished = fished;
    this.shareSolver = new ShareSolver(fished.landings());
    int fleets = fished.fleetF().length;
    oneFleet = fleets == 1 ? new OneFleetSolver(fished) : null;
    system = new double[fleets][];
    Arrays.setAll(system, row -> new double[fleets + 1]);
  }

  /**
   * Sets the fleets' F and applies the mortality. If the limits need a highest total fishing
   * mortality above the cap, all are cut by one factor so that it equals the cap.
   *
   * @param limits the weight that each fleet is to land; NaN keeps that fleet's F as it is
   * @return the shortfall: the weight asked for and not landed
   */
  public double take(double[] limits, double highestF) {
    return oneFleet != null && limits[0] > 0 && oneFleet.take(limits[0], highestF)
        ? 0
        : takeTogether(limits, highestF);
  }

  private double takeTogether(double[] limits, double highestF) {
    double[] fleetF = fished.fleetF();
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      if (!Double.isNaN(limits[fleet])) {
        fleetF[fleet] = 0;
      }
    }
    if (converge(limits, highestF)) {
      return shortfall(limits);
    }
    shareSolver.fishAtHighest(highestF, limits);
    return shortfall(limits);
  }

  /** Newton's method from F = 0. Yield is concave in F, so the steps rise toward the root. */
  private boolean converge(double[] limits, double highestF) {
    double[] fleetF = fished.fleetF();
    for (int step = 0; step < MOST_STEPS; step++) {
      fished.apply();
      double error = linearise(limits);
      if (error <= TOLERANCE) {
        return fished.mortality().highestFishing() <= highestF;
      }
      if (fished.mortality().highestFishing() > 2 * highestF) {
        return false;
      }
      GaussJordan.eliminate(system); // The Jacobian is an M-matrix, so it needs no pivoting.
      for (int fleet = 0; fleet < fleetF.length; fleet++) {
        double change = system[fleet][fleetF.length] / system[fleet][fleet];
        if (!Double.isFinite(change)) {
          return false;
        }
        fleetF[fleet] = Math.max(0.5 * fleetF[fleet], fleetF[fleet] + change);
      }
    }
    return false;
  }

  /** Fills the Jacobian of the yields and their misses; returns the largest relative miss. */
  private double linearise(double[] limits) {
    StockState state = fished.state();
    int fleets = limits.length;
    double error = 0;
    for (int fleet = 0; fleet < fleets; fleet++) {
      double[] row = system[fleet];
      Arrays.fill(row, 0);
      double perF = limits[fleet] > ShareSolver.NEGLIGIBLE ? fished.landings().perF(fleet) : 0;
      if (!(perF > 0)) {
        row[fleet] = 1;
        continue;
      }
      double f = fished.fleetF()[fleet];
      for (int cell = 0; f > 0 && cell < state.cells(); cell++) {
        double z = fished.mortality().total()[cell];
        double numbers = state.numbers()[cell];
        // d(mean numbers)/dZ = (N exp(-Z) - mean numbers) / Z, which tends to -N / 2.
        double slope =
            z > 1e-3
                ? (numbers * fished.mortality().survival()[cell]
                        - fished.mortality().meanNumbers()[cell])
                    / z
                : -0.5 * numbers;
        slope *= f * state.landedSelectivity(fleet)[cell] * state.catchWeight(fleet)[cell];
        for (int other = 0; other < fleets; other++) {
          row[other] += slope * state.selectivity(other)[cell];
        }
      }
      row[fleet] += perF;
      row[fleets] = limits[fleet] - f * perF;
      error = Math.max(error, Math.abs(row[fleets]) / limits[fleet]);
    }
    return error;
  }

  private double shortfall(double[] limits) {
    double shortfall = 0;
    for (int fleet = 0; fleet < limits.length; fleet++) {
      double missed = limits[fleet] - fished.landings().of(fleet);
      if (missed > 1e-9 * limits[fleet]) {
        shortfall += missed;
      }
    }
    return shortfall;
  }
}
