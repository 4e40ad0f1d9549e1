package org.yearclass.core.dynamics;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.core.Estimate;
import org.yearclass.core.Quantity;
import org.yearclass.core.numerics.Roots;

/**
 * Searches the equilibrium yield curve, without allocating, so that an assessment can do so yearly.
 */
public final class MsySearch {
  private static final double STEP = 1e-5;
  private static final double GRID_RATIO = 1.5;

  /** A step of this share beyond a peak shows whether it is the edge of a collapse. */
  private static final double BEYOND = 1e-3;

  /** The share of F between the points of a parabola, and that to which its top must be right. */
  private static final double SPAN = 1e-4;

  private static final double NEAR_ENOUGH = 1e-6;

  private static final int NEWTON_STEPS = 6;

  private final Equilibria perRecruit;
  private final ExpectedCurve curve;
  private final DoubleUnaryOperator spareSpawners = this::spareSpawners;
  private double breakpoint;
  private double widestMargin;
  private double lastPeak;

  public MsySearch(Equilibria perRecruit, ExpectedCurve curve) {
    this.perRecruit = perRecruit;
    this.curve = curve;
  }

  /** The recruits that the latest per-recruit equilibrium sustains. */
  public double recruits(FishedStock equilibrium) {
    return perRecruit.recruits(equilibrium, curve);
  }

  /** The equilibrium yield at a level of the managed fleets alone. */
  private double sustainableYield(double managedF) {
    FishedStock equilibrium = perRecruit.atManaged(managedF);
    return recruits(equilibrium) * equilibrium.totalYield();
  }

  private double spawningOutput(double managedF) {
    FishedStock equilibrium = perRecruit.atManaged(managedF);
    return recruits(equilibrium) * equilibrium.spawners().output();
  }

  /** The f of the highest equilibrium yield that keeps clear of any breakpoint. */
  public double fishingAtMsy() {
    return fishingAt(clearOfBreakpoint(peak()));
  }

  /**
   * Lowers the managed fleets' level at a peak until spawners fall below the curve's breakpoint in
   * only 5% of years. Where even a closed fishery has little room above it, half of that room is
   * kept, on the log scale, as half of a logistic stock is at its MSY.
   */
  double clearOfBreakpoint(double peak) {
    breakpoint = curve.breakpoint();
    if (breakpoint == 0 && sustainableYield((1 + BEYOND) * peak) < 0.5 * sustainableYield(peak)) {
      breakpoint = spawningOutput(peak); // A plug-in's curve does not name its corner.
    }
    if (breakpoint == 0) {
      return peak;
    }
    widestMargin = Math.sqrt(spawningOutput(0) / breakpoint);
    if (widestMargin <= 1 || spareSpawners(peak) >= 0) {
      return peak;
    }
    double clear = Roots.between(spareSpawners, 0, peak);
    // Stocking or density can hold a stock at a rounded peak below the breakpoint. That peak stands
    // if as large a step beyond it costs less.
    boolean isHeld =
        spawningOutput(peak) < (1 - BEYOND) * breakpoint
            && sustainableYield(2 * peak - clear) > sustainableYield(clear);
    return isHeld ? peak : clear;
  }

  private double spareSpawners(double managedF) {
    FishedStock equilibrium = perRecruit.atManaged(managedF);
    double margin = Math.min(widestMargin, BreakpointMargin.at(equilibrium, curve));
    return recruits(equilibrium) * equilibrium.spawners().output() - margin * breakpoint;
  }

  /**
   * The f of such a level. The two ends of the search stay as they are. Where f is a mean over
   * ages, the search also ends where the highest F does, so that it has the same reach.
   */
  double fishingAt(double managedF) {
    if (managedF == 0 || managedF == PerRecruit.HIGHEST_F) {
      return managedF;
    }
    return perRecruit.atManaged(managedF).highestFishing() > PerRecruit.HIGHEST_F
        ? PerRecruit.HIGHEST_F
        : perRecruit.withBycatch(managedF);
  }

  /**
   * The managed fleets' level of most yield: the best of a geometric grid, then a zero of the
   * slope.
   */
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
    if (best == 0 || (best == PerRecruit.HIGHEST_F && rises(best))) {
      return best;
    }
    double low = best / GRID_RATIO;
    double high = Math.min(PerRecruit.HIGHEST_F, best * GRID_RATIO);
    double top = roundTop(best, low, high);
    if (top > 0) {
      return top;
    }
    // Bisection, because the curve may end in a cliff or a flat zero where the stock collapses.
    while (high - low > 1e-8 * high) {
      double middle = 0.5 * (low + high);
      if (rises(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high == PerRecruit.HIGHEST_F ? high : low;
  }

  /** Newton's method on the slope, from a level; NaN unless it finds a round peak in a range. */
  private double roundTop(double start, double low, double high) {
    double f = start;
    for (int step = 0; step < NEWTON_STEPS && f > low && f < high; step++) {
      double before = f;
      f = topOfParabola(before);
      if (Math.abs(f - before) < SPAN * f) {
        return f < high && rises(f * (1 - NEAR_ENOUGH)) && !rises(f * (1 + NEAR_ENOUGH))
            ? f
            : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private boolean rises(double f) {
    return sustainableYield(f * (1 + STEP)) > sustainableYield(f * (1 - STEP));
  }

  /** The same as {@link #peak} without its grid, if it is round and near the last. */
  private double peakNearLast() {
    double top = roundTop(lastPeak, 0.9 * lastPeak, Math.min(PerRecruit.HIGHEST_F, 1.1 * lastPeak));
    return top > 0 ? top : peak();
  }

  /** That through the yields about a level. */
  private double topOfParabola(double f) {
    double below = sustainableYield(f * (1 - SPAN));
    double above = sustainableYield(f * (1 + SPAN));
    double shift = 0.5 * SPAN * (above - below) / (2 * sustainableYield(f) - above - below);
    return f * (1 + shift);
  }

  /** Whether any of some quantities rests on the stock-recruit curve. */
  public static boolean isWanted(Set<Quantity> wanted) {
    return wanted.contains(Quantity.UNFISHED_SSB)
        || wanted.contains(Quantity.DYNAMIC_UNFISHED_SSB)
        || wantsMsy(wanted);
  }

  private static boolean wantsMsy(Set<Quantity> wanted) {
    return wanted.contains(Quantity.F_MSY) || wanted.contains(Quantity.SSB_MSY);
  }

  /**
   * Gives an estimate its unfished SSB, and its Fmsy and SSB at MSY if they are wanted. Where yield
   * still rises at the end of the search there are none, so that no rule aims there.
   */
  public void fill(Estimate estimate, Set<Quantity> wanted) {
    fill(estimate, wanted, false);
  }

  /**
   * The same.
   *
   * @param isNearLast whether the stock is all but that of the last call in which it was not
   */
  public void fill(Estimate estimate, Set<Quantity> wanted, boolean isNearLast) {
    estimate.set(Quantity.UNFISHED_SSB, spawningBiomass(perRecruit.unfished()));
    if (wantsMsy(wanted)) {
      lastPeak = isNearLast ? lastPeak : peak();
      double f = fishingAt(clearOfBreakpoint(isNearLast ? peakNearLast() : lastPeak));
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
