package org.yearclass.core.baranov;

import java.util.function.DoubleSupplier;
import org.yearclass.core.numerics.ExpAndLog;
import org.yearclass.core.numerics.GaussJordan;
import org.yearclass.core.numerics.Sums;

/**
 * Follows the curve in log F on which all fleets have the same yield / share, by damped Newton
 * steps. It starts at no fishing and has no other end, so it must cross any ceiling, however it
 * bends. With J the Jacobian of the log yields, its tangent is sign(det J) J^-1 (1, ..., 1), which
 * keeps its way where the yields pass their peak. The stride halves wherever the steps turn.
 */
final class ShareCurve {
  private static final int MOST_STEPS = 10_000;
  private static final double NUDGE = 1e-7;

  private final Landings landings;
  private final Runnable evaluation;
  private final DoubleSupplier room;
  private final double[] fleetF;
  private final double[] levels;
  private final double[][] system;
  private final double[] tangent;
  private final double[] correction;
  private final double[] heading;

  /** The room is the log of the factor by which the F could rise before they reach the ceiling. */
  ShareCurve(Landings landings, Runnable evaluation, DoubleSupplier room) {
    this.landings = landings;
    this.evaluation = evaluation;
    this.room = room;
    fleetF = landings.mortality().fleetF();
    levels = new double[fleetF.length];
    system = new double[fleetF.length][fleetF.length + 2];
    tangent = new double[fleetF.length];
    correction = new double[fleetF.length];
    heading = new double[fleetF.length];
  }

  /** Goes from light fishing to the ceiling. A fleet without a share or an F is left as it is. */
  void follow(double[] shares) {
    double stride = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      evaluation.run();
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int fleet = 0; fleet < shares.length; fleet++) {
        levels[fleet] = level(fleet, shares);
        low = levels[fleet] < low ? levels[fleet] : low;
        high = levels[fleet] > high ? levels[fleet] : high;
      }
      if (Math.max(high - low, Math.abs(room.getAsDouble())) <= ShareSolver.TOLERANCE) {
        return;
      }
      linearise(shares, low);
      double offCurve = Math.sqrt(Sums.ofProducts(correction, correction));
      move(correction, Math.min(1, stride / offCurve));
      double left = room.getAsDouble();
      move(tangent, NUDGE);
      double toCeiling = left == 0 ? 0 : Math.abs(NUDGE * left / (left - room.getAsDouble()));
      boolean straight =
          step == 0 || left * Sums.ofProducts(tangent, heading) > 0.9 * Math.abs(left);
      stride = straight ? Math.min(1, 1.5 * stride) : 0.5 * stride;
      for (int fleet = 0; fleet < shares.length; fleet++) {
        heading[fleet] = Math.signum(left) * tangent[fleet];
      }
      move(tangent, -NUDGE);
      move(heading, offCurve < 0.5 * stride ? Math.min(stride, toCeiling) : 0);
    }
    throw new ArithmeticException(
        "no fishing mortalities give the fleets their shares of the yield");
  }

  /** Finds the unit tangent, and Newton's shortest step back to the curve. */
  private void linearise(double[] shares, double commonLevel) {
    int fleets = shares.length;
    for (int moved = 0; moved < fleets; moved++) {
      boolean fishes = !Double.isNaN(levels[moved]);
      double f = fleetF[moved];
      fleetF[moved] *= 1 + NUDGE;
      evaluation.run();
      for (int fleet = 0; fleet < fleets; fleet++) {
        double slope = (level(fleet, shares) - levels[fleet]) / NUDGE;
        system[fleet][moved] = Double.isNaN(slope) ? (fleet == moved ? 1 : 0) : slope;
      }
      fleetF[moved] = f;
      system[moved][fleets] = fishes ? 1 : 0;
      system[moved][fleets + 1] = fishes ? commonLevel - levels[moved] : 0;
    }
    GaussJordan.eliminate(system);
    double way = 1;
    for (int fleet = 0; fleet < fleets; fleet++) {
      way *= Math.signum(system[fleet][fleet]);
      tangent[fleet] = system[fleet][fleets] / system[fleet][fleet];
      correction[fleet] = system[fleet][fleets + 1] / system[fleet][fleet];
    }
    double squares = Sums.ofProducts(tangent, tangent);
    double along = Sums.ofProducts(tangent, correction) / squares;
    for (int fleet = 0; fleet < fleets; fleet++) {
      correction[fleet] -= along * tangent[fleet];
      tangent[fleet] *= way / Math.sqrt(squares);
    }
  }

  /** A fleet's log(yield / share); NaN if it has no share or no F. */
  private double level(int fleet, double[] shares) {
    return shares[fleet] > 0 && fleetF[fleet] > 0
        ? ExpAndLog.log(fleetF[fleet] / shares[fleet])
            + ExpAndLog.log(Math.max(Double.MIN_NORMAL, landings.perF(fleet)))
        : Double.NaN;
  }

  private void move(double[] logSteps, double length) {
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      fleetF[fleet] *= ExpAndLog.exp(length * logSteps[fleet]);
    }
  }
}
