package org.yearclass.core.internal.dynamics;

import java.util.Arrays;
import org.yearclass.core.StockState;

/**
 * Finds the F of each fleet so that yields stand in given proportions and fishing reaches a
 * ceiling. Fleet i takes F = scale x share / (its yield per unit F), and the scale is the largest
 * that keeps every cell under its ceiling; this is repeated until it settles.
 *
 * <p>A NaN share marks a fleet whose F in {@link Mortality#fleetF()} stays as it is. A fleet with
 * nothing to land does not fish. Each method leaves the mortality applied.
 */
public final class ShareSolver {
  /** A weight under this counts as none, for its products would lose their digits. */
  static final double NEGLIGIBLE = 1e-250;

  private static final double TOLERANCE = 1e-12;
  private static final int MOST_ROUNDS = 500;

  private final Mortality mortality;
  private final double[] direction;
  private final double[] flatCeiling;

  public ShareSolver(Mortality mortality) {
    this.mortality = mortality;
    direction = new double[mortality.fleetF().length];
    flatCeiling = new double[mortality.fishing().length];
  }

  /** Fishes the state's numbers so that the highest total fishing mortality over ages is f. */
  public void fishAt(double f, double[] shares) {
    Arrays.fill(flatCeiling, f);
    solve(flatCeiling, shares, false);
  }

  /**
   * Fishes as hard as a ceiling on each cell's fishing mortality allows; none if one is passed
   * already.
   */
  public void fishUpTo(double[] ceiling, double[] shares) {
    solve(ceiling, shares, false);
  }

  /** As {@link #fishAt}, but replaces the numbers with the equilibrium of one recruit a year. */
  public void settleAt(double f, double[] shares) {
    Arrays.fill(flatCeiling, f);
    solve(flatCeiling, shares, true);
  }

  private void solve(double[] ceiling, double[] shares, boolean equilibrium) {
    double[] fleetF = mortality.fleetF();
    int sharing = 0;
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      if (!Double.isNaN(shares[fleet])) {
        fleetF[fleet] = 0;
        sharing += shares[fleet] > 0 ? 1 : 0;
      }
      direction[fleet] = shares[fleet] > 0 ? 1 : 0;
    }
    if (sharing > 1) {
      evaluate(equilibrium);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (sharing > 1) {
        aim(shares, round);
      }
      double change = stretch(ceiling, shares);
      evaluate(equilibrium);
      if (sharing <= 1 || change <= TOLERANCE) {
        return;
      }
    }
    throw new ArithmeticException(
        "no fishing mortalities give the fleets their shares of the yield");
  }

  private void evaluate(boolean equilibrium) {
    if (equilibrium) {
      mortality.settle(1);
    } else {
      mortality.apply();
    }
  }

  /** Points each fleet's F at its share. Later rounds go half way, which ends any oscillation. */
  private void aim(double[] shares, int round) {
    double reference = 0;
    for (int fleet = 0; fleet < shares.length; fleet++) {
      double perF = shares[fleet] > 0 ? mortality.yieldPerF(fleet) : 0;
      // Who fishes is decided once, or a fleet near the threshold would drop in and out for ever.
      boolean fishes = round == 0 ? perF > NEGLIGIBLE : direction[fleet] > 0 && perF > 0;
      direction[fleet] = fishes ? shares[fleet] / perF : 0;
      reference = Math.max(reference, direction[fleet]);
    }
    for (int fleet = 0; fleet < shares.length; fleet++) {
      if (direction[fleet] > 0) {
        direction[fleet] /= reference;
        if (round >= 20 && mortality.fleetF()[fleet] > 0) {
          direction[fleet] = Math.sqrt(direction[fleet] * mortality.fleetF()[fleet]);
        }
      }
    }
  }

  /** Scales the direction up to the ceiling; returns the largest relative change of an F. */
  private double stretch(double[] ceiling, double[] shares) {
    StockState state = mortality.state();
    double[] fleetF = mortality.fleetF();
    double scale = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < ceiling.length; cell++) {
      double room = ceiling[cell];
      double pressure = 0;
      for (int fleet = 0; fleet < fleetF.length; fleet++) {
        double selectivity = state.selectivity(fleet)[cell];
        if (Double.isNaN(shares[fleet])) {
          room -= fleetF[fleet] * selectivity;
        } else {
          pressure += direction[fleet] * selectivity;
        }
      }
      if (pressure > 0 && room < scale * pressure) {
        scale = room / pressure;
      }
    }
    scale = scale > 0 && scale < Double.POSITIVE_INFINITY ? scale : 0;
    double change = 0;
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      if (!Double.isNaN(shares[fleet])) {
        double next = scale * direction[fleet];
        if (next != fleetF[fleet]) {
          change = Math.max(change, Math.abs(next - fleetF[fleet]) / Math.max(next, fleetF[fleet]));
        }
        fleetF[fleet] = next;
      }
    }
    return change;
  }
}
