package org.yearclass.operatingmodels.stock;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.loop.AssumedBiology;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * Shows an assessment the truth, as a copy so that nothing it does can reach the stock. The copy
 * has the procedure's own assumptions, and unless the procedure has foresight, the past's
 * mortality.
 */
final class TruthCopy {
  private static final int RECENT_YEARS = 10;

  private final StockState truth;
  private final StockState copy;
  private final StateSummary summary;
  private final Estimate estimate;
  private final @Nullable PastRates past;
  private final @Nullable AssumedBiology assumed;
  private final SpawnerOutput outputOfSpawner;
  private final @Nullable TruePoints points;
  private final double @Nullable [] recruits;
  private int years;

  TruthCopy(
      StockModel model,
      @Nullable Mixture mixture,
      StockState truth,
      Demands demands,
      Estimate estimate) {
    this.truth = truth;
    this.estimate = estimate;
    copy = new StockState(demands.assumes().believed(truth.outline()), truth.areas());
    summary = new StateSummary(copy, demands.quantities());
    past =
        (mixture == null ? model.varies() : mixture.varies()) && !demands.foresight()
            ? new PastRates(truth)
            : null;
    assumed =
        demands.assumes().coversBiology()
            ? new AssumedBiology(demands.assumes(), truth.outline())
            : null;
    outputOfSpawner = model.stock().spawning().output(truth.outline().ages());
    points = demands.wantsReferencePoints() ? new TruePoints(model, mixture, demands) : null;
    recruits =
        demands.quantities().contains(Quantity.MEAN_RECRUITS) ? new double[RECENT_YEARS] : null;
  }

  /** Call on each 1 January from the first year on. */
  void update(int year, boolean schedulesChanged) {
    if (schedulesChanged) {
      copy.copyFrom(truth);
    } else {
      System.arraycopy(truth.numbers(), 0, copy.numbers(), 0, truth.cells());
      System.arraycopy(
          truth.recentFishingMortality(), 0, copy.recentFishingMortality(), 0, truth.fleets());
      System.arraycopy(truth.recruitShare(), 0, copy.recruitShare(), 0, truth.areas());
      System.arraycopy(truth.catchability(), 0, copy.catchability(), 0, truth.fleets());
    }
    if (past != null) {
      past.replace(copy);
    }
    if (assumed != null) {
      assumed.replace(copy, outputOfSpawner);
    }
    summary.fill(estimate);
    if (points != null) {
      points.fill(year, estimate);
    }
    if (recruits != null) {
      recruits[years++ % RECENT_YEARS] = Areas.recruits(truth);
      double sum = 0;
      for (double yearClass : recruits) {
        sum += yearClass;
      }
      estimate.set(Quantity.MEAN_RECRUITS, sum / Math.min(years, RECENT_YEARS));
    }
  }

  /** Call at the end of every year, those of a burn-in too. */
  void endYear() {
    if (recruits != null && years > 0) {
      recruits[(years - 1) % RECENT_YEARS] =
          Areas.recruits(truth); // Late ones were only expected until now.
    }
    if (past != null) {
      past.add(truth);
    }
  }
}
