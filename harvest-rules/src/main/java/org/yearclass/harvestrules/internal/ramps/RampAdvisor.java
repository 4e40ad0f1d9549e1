package org.yearclass.harvestrules.internal.ramps;

import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.StockOutline;
import org.yearclass.harvestrules.projection.Projection;
import org.yearclass.harvestrules.projection.Projector;
import org.yearclass.harvestrules.projection.TargetF;

/**
 * Reduces fishing along a ramp of stock size. Fishing before spawning lowers the year's SSB, so
 * with ages the rule is solved to meet its curve at the SSB that its own catch leaves.
 */
abstract class RampAdvisor implements Advisor, Projection.Target {
  private final Indicator indicator;
  private final Projector projector;
  private final TargetF.Finder target;
  private final boolean fishesBeforeSpawning;
  private double unit;
  private double fullF;
  private double fullYield;
  private double amount;

  RampAdvisor(StockOutline stock, TargetF target, Indicator indicator) {
    this.indicator = indicator;
    projector = new Projector(stock);
    this.target = target.start(projector);
    fishesBeforeSpawning = stock.spawningTime() > 0;
  }

  /** The F that the curve allows at a level of the indicator. */
  abstract double allowedF(double fullF, double level);

  /** The share of the catch at that F that the curve allows. */
  abstract double allowedShare(double level);

  @Override
  public boolean advise(Briefing briefing, Limits limits) {
    Estimate estimate = briefing.estimate();
    fullF = target.fishingMortality(estimate);
    unit = indicator.unit(estimate);
    if (!(fullF >= 0 && unit > 0)) {
      return false;
    }
    amount = indicator.amount(estimate);
    if (indicator.isSpawning() && estimate.hasState()) {
      Projection year = projector.of(estimate);
      year.fishAt(fullF);
      amount = year.fished().spawners().biomass();
      boolean inFull = allowedF(fullF, amount / unit) == fullF && allowedShare(amount / unit) == 1;
      if (inFull || fishesBeforeSpawning) {
        if (!inFull) {
          fullYield = year.managedYield();
          year.fishUntil(this, fullF);
        }
        year.setLimits(limits);
        return amount >= 0;
      }
    }
    if (!projector.limitTo(allowedF(fullF, amount / unit), estimate, limits)) {
      return false;
    }
    double share = allowedShare(amount / unit);
    if (share != 1) {
      limits.setTotal(share * limits.total());
    }
    return true;
  }

  @Override
  public double surplus(Projection year) {
    double level = year.fished().spawners().biomass() / unit;
    return Math.min(
        (allowedF(fullF, level) - year.fished().fishingLevel()) / fullF,
        allowedShare(level) - year.managedYield() / fullYield);
  }
}
