package org.yearclass.metrics;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;

/** By cell, what one fish that is alive on 1 January brings to that year's spawning. */
final class Spawning {
  /** The chance that it lives to spawn, and does. */
  final double[] mature;

  /** The log of that; only with one sex. */
  final double[] logMature;

  final double[] output;
  private final KeptLogs logMaturity;
  private @Nullable StockState seen;

  Spawning(int cells) {
    mature = new double[cells];
    logMature = new double[cells];
    output = new double[cells];
    logMaturity = new KeptLogs(cells);
  }

  @SuppressWarnings("ReferenceEquality") // Each replicate has a state of its own.
  void take(LivedYear year) {
    StockState state = year.state();
    double time = state.outline().spawningTime();
    if (time == 0 && state == seen && year.hasFixedSchedules()) {
      return;
    }
    seen = state;
    double[] alive = time == 0 ? null : year.survivalTo(time);
    for (int cell = 0; cell < mature.length; cell++) {
      double share = alive == null ? 1 : alive[cell];
      mature[cell] = share * state.maturity()[cell];
      output[cell] = share * state.spawningOutput()[cell];
    }
    if (state.sexes() == 1) {
      double[] lost = time == 0 ? null : year.cumulativeMortality(time);
      for (int cell = 0; cell < mature.length; cell++) {
        logMature[cell] =
            logMaturity.of(cell, state.maturity()[cell]) - (lost == null ? 0 : lost[cell]);
      }
    }
  }

  /** Logs by position, which are taken anew only where the amount has changed. */
  record KeptLogs(double[] amounts, double[] logs) {
    KeptLogs(int count) {
      this(new double[count], new double[count]);
    }

    double of(int position, double amount) {
      if (amount != amounts[position]) {
        amounts[position] = amount;
        logs[position] = AgeStructure.logOrZero(amount);
      }
      return logs[position];
    }
  }
}
