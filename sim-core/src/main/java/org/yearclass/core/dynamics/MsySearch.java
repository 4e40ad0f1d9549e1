package org.yearclass.core.dynamics;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;

/**
 * Searches the equilibrium yield curve, without allocating, so that an assessment can do so yearly.
 */
public final class MsySearch {
  private static final double STEP = 1e-5;
  private static final double GRID_RATIO = 1.5;

  private final Equilibria perRecruit;
  private final DoubleUnaryOperator equilibriumRecruits;

  /** Takes the recruits at equilibrium as a function of the spawning output per recruit. */
  public MsySearch(Equilibria perRecruit, DoubleUnaryOperator equilibriumRecruits) {
    this.perRecruit = perRecruit;
    this.equilibriumRecruits = equilibriumRecruits;
  }

  /**
   * The recruits that a per-recruit equilibrium sustains; zero if the stock cannot replace itself.
   */
  public double recruits(FishedStock equilibrium) {
    double recruits = equilibriumRecruits.applyAsDouble(equilibrium.spawners().output());
    return recruits > 0 ? recruits : 0;
  }

  /** The equilibrium yield at a level of the managed fleets alone. */
  double sustainableYield(double managedF) {
    FishedStock equilibrium = perRecruit.atManaged(managedF);
    return recruits(equilibrium) * equilibrium.totalYield();
  }

  /** The f of the highest equilibrium yield. */
  public double fishingAtMsy() {
    return fishingAt(peak());
  }

  /** The f of such a level. The two ends of the search stay as they are. */
  double fishingAt(double managedF) {
    return managedF == 0 || managedF == PerRecruit.HIGHEST_F
        ? managedF
        : perRecruit.withBycatch(managedF);
  }

  /** The managed fleets' level at MSY: the best of a geometric grid, then a zero of the slope. */
  double peak() {
    double best = 0;
    double bestYield = 0;
    for (double f = PerRecruit.HIGHEST_F; f > 1e-3; f /= GRID_RATIO) {
      double found = sustainableYield(f);
      if (found > bestYield) {
        best = f;
        bestYield = found;
      }
    }
    if (best == 0) {
      return 0;
    }
    double low = best / GRID_RATIO;
    double high = Math.min(PerRecruit.HIGHEST_F, best * GRID_RATIO);
    // Bisection, because the curve may end in a cliff or a flat zero where the stock collapses.
    while (high - low > 1e-8 * high) {
      double middle = 0.5 * (low + high);
      if (sustainableYield(middle * (1 + STEP)) > sustainableYield(middle * (1 - STEP))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high == PerRecruit.HIGHEST_F ? high : low;
  }

  /** Whether any of some quantities rests on the stock-recruit curve. */
  public static boolean isWanted(Set<Quantity> wanted) {
    return wanted.contains(Quantity.UNFISHED_SSB) || wantsMsy(wanted);
  }

  private static boolean wantsMsy(Set<Quantity> wanted) {
    return wanted.contains(Quantity.F_MSY) || wanted.contains(Quantity.SSB_MSY);
  }

  /**
   * Gives an estimate its unfished SSB, and its Fmsy and SSB at MSY if they are wanted. Where yield
   * still rises at the end of the search there are none, so that no rule aims there.
   */
  public void fill(Estimate estimate, Set<Quantity> wanted) {
    estimate.set(Quantity.UNFISHED_SSB, spawningBiomass(perRecruit.unfished()));
    if (wantsMsy(wanted)) {
      double f = fishingAtMsy();
      if (f < PerRecruit.HIGHEST_F) {
        estimate.set(Quantity.F_MSY, f);
        estimate.set(Quantity.SSB_MSY, spawningBiomass(perRecruit.at(f)));
      } else {
        estimate.set(Quantity.F_MSY, Double.NaN);
        estimate.set(Quantity.SSB_MSY, Double.NaN);
      }
    }
  }

  /** The SSB that a per-recruit equilibrium sustains. */
  public double spawningBiomass(FishedStock equilibrium) {
    return recruits(equilibrium) * equilibrium.spawners().biomass();
  }
}
