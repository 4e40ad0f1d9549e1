package org.yearclass.harvestrules.internal;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Limits;
import org.yearclass.core.StockState;
import org.yearclass.core.internal.dynamics.CatchSolver;
import org.yearclass.core.internal.dynamics.Mortality;
import org.yearclass.core.internal.dynamics.PerRecruit;
import org.yearclass.core.internal.dynamics.Roots;
import org.yearclass.core.internal.dynamics.ShareSolver;

/**
 * The coming year on an estimated stock, under fishing that a rule chooses. Managed fleets land
 * their shares of the yield, and bycatch fleets fish as expected. It never changes the state.
 */
public final class Projection {
  /** No rule searches above this fishing mortality. */
  static final double HIGHEST_F = PerRecruit.HIGHEST_F;

  /** Something that a rule wants to keep. */
  @FunctionalInterface
  interface Target {
    /** Positive while the projected year has room for more fishing, and negative after. */
    double surplus(Projection year);
  }

  private final StockState state;
  private final double[] shares;
  private final Mortality mortality;
  private final ShareSolver solver;
  private final DoubleUnaryOperator surplusInSearch = this::surplusInSearch;
  private @Nullable CatchSolver catchSolver;
  private @Nullable Target target;
  private double searchedUpTo;
  private double surplusAtClosure;
  private double surplusAtHighest;

  /** Follows a live state and a live array of shares, NaN for a bycatch fleet. */
  Projection(StockState state, double[] shares) {
    this.state = state;
    this.shares = shares;
    mortality = new Mortality(state);
    solver = new ShareSolver(mortality);
  }

  StockState state() {
    return state;
  }

  /** The year as last projected. */
  Mortality mortality() {
    return mortality;
  }

  /** Whether a fleet takes a limit. */
  public boolean isManaged(int fleet) {
    return !Double.isNaN(shares[fleet]);
  }

  /** Fishes so that the highest total fishing mortality over ages is f. */
  void fishAt(double f) {
    expectBycatch();
    solver.fishAt(f, shares);
  }

  /** Fishes as hard as a ceiling on each cell's fishing mortality allows. */
  void fishUpTo(double[] ceiling) {
    expectBycatch();
    solver.fishUpTo(ceiling, shares);
  }

  /** Gives every fleet its recent F, to be changed and then applied. */
  public double[] expectBycatch() {
    System.arraycopy(state.recentFishingMortality(), 0, mortality.fleetF(), 0, shares.length);
    return mortality.fleetF();
  }

  /** Has each fleet land a weight, as far as it can; one with NaN keeps its F. */
  public void take(double[] yields) {
    if (catchSolver == null) {
      catchSolver = new CatchSolver(mortality);
    }
    for (double weight : yields) {
      if (!Double.isNaN(weight)) {
        catchSolver.take(yields, HIGHEST_F);
        return;
      }
    }
  }

  /** The rate at which all fleets land the fish of a cell. */
  static double landingRate(Mortality mortality, int cell) {
    double rate = 0;
    for (int fleet = 0; fleet < mortality.fleetF().length; fleet++) {
      rate += mortality.fleetF()[fleet] * mortality.state().landedSelectivity(fleet)[cell];
    }
    return rate;
  }

  /** Fishes until the target has no surplus, up to an f; not at all if it has none to start. */
  void fishUntil(Target target, double highestF) {
    this.target = target;
    surplusAtClosure = surplusAt(0);
    if (!(surplusAtClosure > 0)) {
      return;
    }
    searchedUpTo = highestF;
    surplusAtHighest = surplusAt(highestF);
    if (!(surplusAtHighest >= 0)) {
      fishAt(Roots.between(surplusInSearch, 0, highestF));
    }
  }

  /** The ends of the search are known already. */
  private double surplusInSearch(double f) {
    if (f == 0) {
      return surplusAtClosure;
    }
    return f == searchedUpTo ? surplusAtHighest : surplusAt(f);
  }

  private double surplusAt(double f) {
    fishAt(f);
    return Objects.requireNonNull(target).surplus(this);
  }

  /**
   * Fills the factor on each fleet's F that would give it its share of the same total yield.
   *
   * @return the largest distance of a factor from 1; not finite if a fleet with a share lands
   *     nothing
   */
  double shareCorrections(double[] factors) {
    double landed = 0;
    double shared = 0;
    for (int fleet = 0; fleet < shares.length; fleet++) {
      factors[fleet] = shares[fleet] > 0 ? mortality.yieldOf(fleet) : 0;
      landed += factors[fleet];
      shared += shares[fleet] > 0 ? shares[fleet] : 0;
    }
    double distance = 0;
    for (int fleet = 0; fleet < shares.length; fleet++) {
      factors[fleet] = shares[fleet] > 0 ? landed * shares[fleet] / (shared * factors[fleet]) : 1;
      distance = Math.max(distance, Math.abs(factors[fleet] - 1));
    }
    return distance;
  }

  /** The weight that the managed fleets land. */
  double managedYield() {
    double sum = 0;
    for (int fleet = 0; fleet < shares.length; fleet++) {
      sum += isManaged(fleet) ? mortality.yieldOf(fleet) : 0;
    }
    return sum;
  }

  /** Whether there are fish to land and yet no managed fleet fishes. */
  boolean isClosed() {
    boolean landable = false;
    for (int fleet = 0; fleet < shares.length; fleet++) {
      if (shares[fleet] > 0) {
        if (mortality.fleetF()[fleet] > 0) {
          return false;
        }
        landable |= mortality.yieldPerF(fleet) > 0;
      }
    }
    return landable;
  }

  /** Makes the projected yields the limits, each with its effort where catchability is known. */
  public void setLimits(Limits limits) {
    mortality.copyTo(limits);
  }
}
