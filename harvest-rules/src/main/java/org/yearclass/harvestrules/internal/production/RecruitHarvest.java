package org.yearclass.harvestrules.internal.production;

import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.CellLayout;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Estimate;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.classical.RecruitmentQuota;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.Projection;
import org.yearclass.harvestrules.projection.Projector;

/**
 * Michigan's 1980 lake sturgeon rule: fish landed = multiplier x the sum over ages of N(a) max(0,
 * v(a) - v(a - 1)), where v is the fishable share.
 */
@ComponentType(
    name = "recruit_harvest",
    doc =
        "The sturgeon rule: land no more fish than enter the fishable stock in a year. It makes no"
            + " allowance for natural deaths unless the multiplier does.")
@InWords("Land as many fish as enter the fishable stock in a year[, times {multiplier}].")
public record RecruitHarvest(
    @Parameter(
            doc =
                "Share of the fishable stock that is taken to be new each year, such as 0.048."
                    + " Default: the recruits are counted from the estimate's ages.",
            min = 0,
            max = 1)
        @Nullable Double recruitFraction,
    @Parameter(doc = "Factor on the recruitment.", min = 0, defaultValue = "1") double multiplier)
    implements HarvestRule {

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return recruitFraction == null || available.contains(Quantity.AGE_STRUCTURE)
        ? Set.of(Quantity.AGE_STRUCTURE)
        : Set.of(Quantity.FISHABLE_BIOMASS);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Stages.requireWeights(stock);
    return new Counting(new Projector(stock));
  }

  private final class Counting implements Advisor, Projection.Target {
    private final Projector projector;
    private double[] fishable = {};
    private double allowedFish;

    Counting(Projector projector) {
      this.projector = projector;
    }

    @Override
    public boolean advise(Briefing briefing, Limits limits) {
      Estimate estimate = briefing.estimate();
      if (recruitFraction != null && !estimate.hasState()) {
        double biomass = estimate.get(Quantity.FISHABLE_BIOMASS);
        limits.setTotal(multiplier * RecruitmentQuota.allowableCatch(recruitFraction, biomass));
        return true;
      }
      Projection year = projector.of(estimate);
      allowedFish = multiplier * recruitment(year.state());
      year.fishUntil(this, Projection.HIGHEST_F);
      year.setLimits(limits);
      return true;
    }

    /** A year class recruits by the amount that its fishable share rose since the age before. */
    private double recruitment(StockState state) {
      if (fishable.length != state.cells()) {
        fishable = new double[state.cells()];
      }
      StateSummary.fishableShare(state, fishable);
      CellLayout layout = state.layout();
      double stock = 0;
      double recruits = 0;
      for (int cell = 0; cell < fishable.length; cell++) {
        double rise = fishable[cell] - (layout.age(cell) == 0 ? 0 : fishable[cell - 1]);
        // Only the newest year class in the plus group was an age younger last year.
        double newlyAged = layout.age(cell) == layout.ages() - 1 ? newInPlusGroup(state, cell) : 1;
        stock += state.numbers()[cell] * fishable[cell];
        recruits += state.numbers()[cell] * newlyAged * Math.max(0, rise);
      }
      return recruitFraction == null
          ? recruits
          : RecruitmentQuota.allowableCatch(recruitFraction, stock);
    }

    /** Its share at equilibrium, 1 - exp(-Z), under last year's fishing. */
    private double newInPlusGroup(StockState state, int cell) {
      double z = state.naturalMortality()[cell] + state.lampreyMortality()[cell];
      for (int fleet = 0; fleet < state.fleets(); fleet++) {
        z += state.recentFishingMortality()[fleet] * state.selectivity(fleet)[cell];
      }
      return 1 - PortableMath.exp(-z);
    }

    @Override
    public double surplus(Projection year) {
      FishedStock fished = year.fished();
      double landed = 0;
      for (int fleet = 0; fleet < fished.state().fleets(); fleet++) {
        landed += StatUtils.sum(fished.landed(fleet));
      }
      return allowedFish - landed;
    }
  }
}
