package org.yearclass.core.dynamics;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.AgeMeans;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.numerics.Sums;

/**
 * Derives the one-number quantities of an {@link Estimate} from a state, true or estimated, so that
 * they mean the same whoever supplies them. It computes only those that are wanted. Mean recruits
 * and the reference points are not in one state, so they are left to the caller.
 */
public final class StateSummary {
  private final StockState state;
  private final @Nullable FishedStock recent;

  private final double @Nullable [] fishable;
  private final boolean wantsBiomass;
  private final @Nullable PerRecruit perRecruit;

  /** Binds to the live arrays of a state. */
  public StateSummary(StockState state, Set<Quantity> wanted) {
    this.state = state;
    wantsBiomass = wanted.contains(Quantity.BIOMASS);

    boolean wantsRates =
        wanted.contains(Quantity.SSB)
            || wanted.contains(Quantity.FISHING_MORTALITY)
            || wanted.contains(Quantity.TOTAL_MORTALITY);
    boolean wantsFishable =
        wanted.contains(Quantity.FISHABLE_BIOMASS) || wanted.contains(Quantity.FISHABLE_NUMBERS);
    perRecruit = wanted.contains(Quantity.SPR) ? new PerRecruit(state) : null;
    recent = wantsRates ? new FishedStock(state) : null;
    fishable = wantsFishable ? new double[state.cells()] : null;
  }

  /** Hands the state and its quantities to an estimate. */
  public void fill(Estimate estimate) {
    estimate.setState(state);
    if (wantsBiomass) {
      estimate.set(Quantity.BIOMASS, state.biomass());
    }
    if (recent != null) {
      recent.applyRecentFishing();
      estimate.set(Quantity.SSB, recent.spawners().biomass());
      estimate.set(Quantity.FISHING_MORTALITY, recent.fishingLevel());
      estimate.set(Quantity.TOTAL_MORTALITY, recent.highestTotal());
    }
    if (perRecruit != null) {
      perRecruit.load(state);
      estimate.set(Quantity.SPR, perRecruit.spawningPotential(state.recentFishingMortality()));
    }
    if (fishable != null) {
      fishableShare(state, fishable);
      estimate.set(Quantity.FISHABLE_NUMBERS, Sums.ofProducts(fishable, state.numbers()));
      estimate.set(Quantity.FISHABLE_BIOMASS, fishableBiomass(state, fishable, state.numbers()));
    }
  }

  /** The weight on 1 January of the fishable ones among some numbers, given their shares. */
  public static double fishableBiomass(StockState state, double[] share, double[] numbers) {
    double sum = 0;
    for (int cell = 0; cell < share.length; cell++) {
      sum += share[cell] * numbers[cell] * fishableWeight(state, cell);
    }
    return sum;
  }

  /**
   * The weight on 1 January of a cell's fishable fish. Under a minimum size they are its heavier
   * ones.
   */
  private static double fishableWeight(StockState state, int cell) {
    double excess = 0;
    double open = 0;
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      double landed =
          state.outline().fleets().get(fleet).share() * state.landedSelectivity(fleet)[cell];
      excess += landed * state.legalExcess(fleet)[cell];
      open += landed;
    }
    return state.stockWeight()[cell] * (open > 0 ? 1 + excess / open : 1);
  }

  /**
   * Fills, by cell, how open its fish are to the fishery: the managed fleets' landed selectivities,
   * weighted by their shares and scaled so that the highest {@link AgeMeans mean at age} would be 1
   * if all its fish were of legal length.
   */
  public static void fishableShare(StockState state, double[] share) {
    boolean mixed = AgeMeans.areNeeded(state);
    if (mixed) {
      AgeMeans.weigh(state, share);
    }
    for (int cell = 0; cell < share.length; cell++) {
      share[cell] = (mixed ? share[cell] : 1) * openness(state, cell, true);
    }
    if (mixed) {
      AgeMeans.addUp(state, share);
    }
    double highest = Mortality.highest(share);
    for (int cell = 0; cell < share.length; cell++) {
      share[cell] = highest > 0 ? openness(state, cell, false) / highest : 0;
    }
  }

  private static double openness(StockState state, int cell, boolean ifAllLegal) {
    double sum = 0;
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      StockOutline.Fleet outline = state.outline().fleets().get(fleet);
      if (outline.managed() && state.legalShare()[fleet] > 0) {
        double landed = outline.share() * state.landedSelectivity(fleet)[cell];
        sum += ifAllLegal ? landed / state.legalShare()[fleet] : landed;
      }
    }
    return sum;
  }
}
