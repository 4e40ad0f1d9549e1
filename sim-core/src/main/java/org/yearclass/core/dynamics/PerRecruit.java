package org.yearclass.core.dynamics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Bycatch;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.numerics.Roots;

/**
 * Per-recruit arithmetic on a private copy of a state's rates and weights. Each calculation leaves
 * its equilibrium, for one recruit a year, in the returned {@link FishedStock} until the next.
 */
public final class PerRecruit implements Equilibria {
  /** No reference point is sought above this fishing mortality. */
  public static final double HIGHEST_F = 5;

  private static final double STEP = 1e-5;

  private final StockState state;
  private final FishedStock fished;
  private final ShareSolver solver;
  private final double[] shares;
  private final double[] lamprey;
  private final DoubleUnaryOperator excessSpawners =
      f -> at(f).spawners().output() - this.targetSpawners;
  private double targetSpawners;

  /** Makes room for states of this shape, and loads this one. */
  public PerRecruit(StockState source) {
    state = new StockState(source.outline(), source.layout());
    fished = new FishedStock(state);
    solver = new ShareSolver(fished.landings(), () -> Cohorts.settle(fished, 1));
    shares = source.outline().shares();
    lamprey = new double[state.cells()];
    load(source);
  }

  /** Takes the rates and weights of a state, as means at age if it has several origins. */
  public void load(StockState source) {
    state.copyFrom(source);
    fished.ageMeans().mergeOrigins();
    System.arraycopy(state.lampreyMortality(), 0, lamprey, 0, lamprey.length);
  }

  @Override
  public FishedStock unfished() {
    Arrays.fill(state.lampreyMortality(), 0);
    Arrays.fill(fished.fleetF(), 0);
    Cohorts.settle(fished, 1);
    return fished;
  }

  /** The equilibrium under lamprey and the given F of each fleet. */
  public FishedStock under(double[] fleetF) {
    restore(fleetF);
    Cohorts.settle(fished, 1);
    return fished;
  }

  @Override
  public FishedStock at(double f) {
    restore(state.recentFishingMortality());
    solver.fishAt(f, shares);
    return fished;
  }

  /** The equilibrium that {@link #at} would give if the stock had no `f_ages`. */
  public FishedStock atHighest(double f) {
    restore(state.recentFishingMortality());
    solver.fishAtHighest(f, shares);
    return fished;
  }

  @Override
  public FishedStock atManaged(double managedF) {
    restore(state.recentFishingMortality());
    solver.fishManagedAt(managedF, shares);
    return fished;
  }

  @Override
  public double withBycatch(double managedF) {
    return Bycatch.isAmong(shares)
        ? Math.min(HIGHEST_F, atManaged(managedF).fishingLevel())
        : managedF;
  }

  /**
   * The spawning output (eggs or SSB) per recruit under lamprey and the given F of each fleet, over
   * that under natural mortality alone.
   */
  public double spawningPotential(double[] fleetF) {
    return under(fleetF).spawners().output() / unfished().spawners().output();
  }

  private void restore(double[] fleetF) {
    System.arraycopy(lamprey, 0, state.lampreyMortality(), 0, lamprey.length);
    System.arraycopy(fleetF, 0, fished.fleetF(), 0, fleetF.length);
  }

  @Override
  public double fishingAtSpr(double ratio) {
    targetSpawners = ratio * unfished().spawners().output();
    return Roots.between(excessSpawners, 0, HIGHEST_F);
  }

  @Override
  public double fishingAtTenthSlope() {
    double target = 0.1 * slope(STEP);
    return withBycatch(target > 0 ? Roots.between(f -> slope(f) - target, STEP, HIGHEST_F) : 0);
  }

  private double slope(double f) {
    return (atManaged(f + STEP).totalYield() - atManaged(f - STEP).totalYield()) / (2 * STEP);
  }
}
