package org.yearclass.harvestrules.projection;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;

/**
 * Turns fishing mortality into limits for one replicate: by age where the estimate has ages or a
 * typical stock, and otherwise by Baranov's equation on the fishable biomass.
 */
public final class Projector {
  private final StockOutline stock;
  private final double[] shares;
  private final boolean byYield;
  private final double[] yields;
  private @Nullable Projection projection;
  private @Nullable StockState projected;
  private boolean isCopy;
  private double adultMortality = Double.NaN;

  /** Projects with the stock's shares. */
  public Projector(StockOutline stock) {
    this(stock, stock.shares(), false);
  }

  /**
   * Projects with a live array of shares in place of the stock's.
   *
   * @param byYield whether they divide the yield even where the fleets would keep their ratios of F
   */
  public Projector(StockOutline stock, double[] shares, boolean byYield) {
    this.byYield = byYield;
    this.stock = stock;
    this.shares = shares;
    yields = new double[shares.length];
  }

  /** What {@link #limitTo} reads, and any more that a rule adds. */
  public static Set<Quantity> needs(Set<Quantity> available, Quantity... more) {
    Set<Quantity> needs = EnumSet.noneOf(Quantity.class);
    Collections.addAll(needs, more);
    if (available.contains(Quantity.AGE_STRUCTURE)) {
      needs.add(Quantity.AGE_STRUCTURE);
      return needs;
    }
    needs.add(Quantity.FISHABLE_BIOMASS);
    if (available.contains(Quantity.TOTAL_MORTALITY)
        && available.contains(Quantity.FISHING_MORTALITY)) {
      needs.add(Quantity.TOTAL_MORTALITY);
      needs.add(Quantity.FISHING_MORTALITY);
    }
    return needs;
  }

  /** Whether an estimate has ages, or a typical stock in their place. */
  public static boolean canProject(Estimate estimate) {
    return estimate.hasState() || estimate.hasTypicalStock();
  }

  /** The projection of such an estimate. It is kept while the estimate keeps its state. */
  public Projection of(Estimate estimate) {
    StockState state = estimate.hasTypicalStock() ? estimate.typicalStock() : estimate.state();
    boolean reweighs = stock.limitsInFish() || estimate.medianCatch() != 1;
    if (projection == null || projected != state || reweighs != isCopy) {
      isCopy = reweighs;
      projected = state;
      projection = new Projection(reweighs ? state.copy() : state, shares, byYield);
    }
    if (reweighs) {
      projection.state().copyFrom(state);
      for (int fleet = 0; fleet < shares.length; fleet++) {
        double[] weights = projection.state().catchWeight(fleet);
        for (int cell = 0; cell < weights.length; cell++) {
          // Where every landed fish weighs 1, each yield of the projection is a number of fish.
          weights[cell] = estimate.medianCatch() * (stock.limitsInFish() ? 1 : weights[cell]);
        }
      }
    }
    return projection;
  }

  /** Without ages: the fishable stock in the unit of the limits. */
  public double fishable(Estimate estimate) {
    return estimate.get(Quantity.FISHABLE_BIOMASS)
        / (stock.limitsInFish() ? estimate.landedWeight() : 1);
  }

  /** Sets the limits that give a level of fishing f; false if f is not a rate. */
  public boolean limitTo(double f, Estimate estimate, Limits limits) {
    if (!(f >= 0 && f <= Double.MAX_VALUE)) {
      return false;
    }
    if (canProject(estimate)) {
      Projection year = of(estimate);
      year.fishAt(f);
      year.setLimits(limits);
    } else {
      double full = f * estimate.fullySelected();
      double z = full + otherMortality(estimate);
      double exploitation = full * Mortality.meanSurvival(z, PortableMath.exp(-z));
      double total = exploitation * fishable(estimate);
      for (int fleet = 0; fleet < shares.length; fleet++) {
        limits.setYield(fleet, shares[fleet] * total);
      }
    }
    return true;
  }

  /**
   * Once yields have been changed, gives each fleet whose effort binds the effort that lands its
   * yield. Catch is not proportional to effort.
   */
  public void matchEfforts(Estimate estimate, Limits limits) {
    if (!limits.byEffort() || !estimate.hasState()) {
      return;
    }
    Projection year = of(estimate);
    for (int fleet = 0; fleet < yields.length; fleet++) {
      yields[fleet] = year.isManaged(fleet) ? limits.yieldOf(fleet) : Double.NaN;
    }
    year.expectBycatch();
    year.take(yields);
    for (int fleet = 0; fleet < yields.length; fleet++) {
      double catchability = year.state().catchability()[fleet];
      if (limits.byEffort(fleet) && catchability > 0) {
        limits.setEffort(fleet, year.fished().landings().effortOf(fleet, catchability));
      }
    }
  }

  /**
   * Without ages: the estimated Z less the F of fully selected fish, or else the nominal M of the
   * oldest age.
   */
  public double otherMortality(Estimate estimate) {
    double estimated =
        estimate.get(Quantity.TOTAL_MORTALITY)
            - estimate.fullySelected() * estimate.get(Quantity.FISHING_MORTALITY);
    if (estimated >= 0) {
      return estimated;
    }
    if (Double.isNaN(adultMortality)) {
      adultMortality = stock.adultMortality();
    }
    return adultMortality;
  }
}
