package org.yearclass.operatingmodels.stock;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/** Hands a procedure the truth, as a copy so that nothing it does can reach the stock. */
final class TruthCopy {
  private static final int RECENT_YEARS = 10;

  private final StockState truth;
  private final StockState copy;
  private final StateSummary summary;
  private final Estimate estimate;
  private final double @Nullable [] recruits;
  private int years;

  TruthCopy(StockState truth, Set<Quantity> wanted, RecruitSupply supply, Estimate estimate) {
    this.truth = truth;
    this.estimate = estimate;
    copy = new StockState(truth.outline(), truth.areas());
    summary = new StateSummary(copy, wanted, supply::equilibrium);
    recruits = wanted.contains(Quantity.MEAN_RECRUITS) ? new double[RECENT_YEARS] : null;
  }

  /** Call once a year. */
  void update(boolean schedulesChanged) {
    boolean bycatchChanged = false;
    for (int fleet = 0; fleet < truth.fleets(); fleet++) {
      double f = truth.recentFishingMortality()[fleet];
      bycatchChanged |=
          !truth.outline().fleets().get(fleet).managed()
              && f != copy.recentFishingMortality()[fleet];
      copy.recentFishingMortality()[fleet] = f;
      copy.catchability()[fleet] = truth.catchability()[fleet];
    }
    if (schedulesChanged) {
      copy.copyFrom(truth);
    } else {
      System.arraycopy(truth.numbers(), 0, copy.numbers(), 0, truth.cells());
    }
    summary.fill(estimate, schedulesChanged || bycatchChanged);
    if (recruits != null) {
      recruits[years++ % RECENT_YEARS] = truth.numbers()[0] / truth.recruitShare()[0];
      double sum = 0;
      for (double yearClass : recruits) {
        sum += yearClass;
      }
      estimate.set(Quantity.MEAN_RECRUITS, sum / Math.min(years, RECENT_YEARS));
    }
  }
}
