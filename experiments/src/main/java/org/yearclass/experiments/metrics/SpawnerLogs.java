package org.yearclass.experiments.metrics;

import java.util.Arrays;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PlusGroup;

/**
 * The logs of a year's spawners by true age, for Shannon's index, as ln N + ln(spawners / N). A log
 * for each age and year would cost a tenth of a run. In one area none is needed, since a year
 * class's ln N falls by Z, unless its survival has noise. {@link TrueAgeSums} carries it on in that
 * way as it reads it.
 */
final class SpawnerLogs {
  /** ln N below the plus group, and by years within it. */
  final double[] younger;

  final double[] older = new double[PlusGroup.MOST_AGES];

  /** By modelled age, ln maturity - spawning time x Z. */
  final double[] perFish;

  private final KeptLogs maturity;

  /** Most replicates start as the last one did. */
  private final KeptLogs start;

  private boolean started;

  /** Logs by position, which are taken anew only where the amount has changed. */
  private record KeptLogs(double[] amounts, double[] logs) {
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

  SpawnerLogs(int ages) {
    younger = new double[ages - 1];
    perFish = new double[ages];
    maturity = new KeptLogs(ages);
    start = new KeptLogs(younger.length + older.length);
  }

  /** Begins a replicate. */
  void restart() {
    started = false;
  }

  /** Fills in what could not be carried on from last year. */
  void prepare(LivedYear year, AgeTotals totals, PlusGroupAges plus, double logRecruits) {
    StockState state = year.state();
    if (state.areas() > 1 || year.survivalNoise() != null) {
      takeAnew(totals, plus);
      return;
    }
    if (!started) {
      takeStart(totals, plus);
    }
    younger[0] = logRecruits;
    // The oldest age also holds those pooled with it, which may be far more fish than its own.
    int oldest = plus.count() - 1;
    older[oldest] = AgeStructure.logOrZero(plus.numbers.scale * plus.numbers.parts[oldest]);
    double time = state.outline().spawningTime();
    if (!started || time > 0 || !year.hasFixedSchedules()) {
      double[] toSpawning = year.cumulativeMortality(time);
      for (int age = 0; age < perFish.length; age++) {
        perFish[age] = maturity.of(age, state.maturity()[age]) - toSpawning[age];
      }
    }
    started = true;
  }

  private void takeStart(AgeTotals totals, PlusGroupAges plus) {
    for (int age = 0; age < younger.length; age++) {
      younger[age] = start.of(age, totals.numbers[age]);
    }
    for (int years = 0; years < plus.count(); years++) {
      older[years] =
          start.of(younger.length + years, plus.numbers.scale * plus.numbers.parts[years]);
    }
  }

  /** Puts the whole log of the spawners in the place of ln N. */
  private void takeAnew(AgeTotals totals, PlusGroupAges plus) {
    for (int age = 0; age < younger.length; age++) {
      younger[age] = AgeStructure.logOrZero(totals.spawners[age]);
    }
    for (int years = 0; years < plus.count(); years++) {
      older[years] = AgeStructure.logOrZero(plus.spawners.scale * plus.spawners.parts[years]);
    }
    Arrays.fill(perFish, 0);
  }
}
