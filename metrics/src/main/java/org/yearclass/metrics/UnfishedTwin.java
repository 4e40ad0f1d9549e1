package org.yearclass.metrics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.AgeLedger;
import org.yearclass.core.dynamics.LivedYear;

/**
 * A replicate as it would have been without any fishing: the same year classes, sizes, natural and
 * lamprey mortality and noise in survival. It is the baseline of the {@code _to_unfished} metrics.
 */
final class UnfishedTwin {
  final AgeProfile ages;
  private final Spawning spawning;

  /** The year without fishing, which is kept until the biology that it was made of changes. */
  private @Nullable LivedYear unfished;

  private final double[][] biology;

  UnfishedTwin(AgeLedger like) {
    int cells = like.layout().cells();
    ages = new AgeProfile(like, 1e6 * AgeLedger.TRACE);
    spawning = new Spawning(cells);
    biology = new double[4][cells];
  }

  /** Begins a replicate. */
  void restart(AgeLedger start) {
    ages.restart(start);
    unfished = null;
  }

  /**
   * Lives through one of the fished stock's years, and measures it. Keeps ages up to a position.
   */
  void follow(LivedYear year, int lastKept) {
    if ((!year.hasFixedSchedules() && hasChanged(year.state())) || unfished == null) {
      unfished = year.withoutFishing();
      spawning.take(unfished);
    }
    AgeLedger ledger = ages.ledger;
    ledger.takeRecruits(year);
    ages.measure(unfished, spawning, year.survivalNoise());
    // The oldest ages cease to be negligible when mortality falls or recruitment fails.
    double negligible =
        Math.min(
            AgeGauge.NEGLIGIBLE * ages.fishFrom[0],
            AgeGauge.NEGLIGIBLE_IN_GROUP * ages.fishFrom[ledger.plusGroup()]);
    double output = ages.outputFrom[0];
    if (output > 0) {
      negligible = Math.min(negligible, AgeGauge.NEGLIGIBLE * output / ages.output[ages.alike]);
    }
    ledger.advance(unfished);
    ledger.mergeByNumber(negligible, lastKept);
  }

  private boolean hasChanged(StockState state) {
    boolean changed = isNew(biology[0], state.naturalMortality());
    changed |= isNew(biology[1], state.lampreyMortality());
    changed |= isNew(biology[2], state.maturity());
    changed |= isNew(biology[3], state.spawningOutput());
    return changed;
  }

  private static boolean isNew(double[] seen, double[] values) {
    boolean isNew = !Arrays.equals(seen, values);
    System.arraycopy(values, 0, seen, 0, isNew ? seen.length : 0);
    return isNew;
  }
}
