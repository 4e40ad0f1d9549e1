package org.yearclass.core.internal.dynamics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.core.StockState;

/**
 * Per-recruit arithmetic on a private copy of a state's rates and weights. Each calculation leaves
 * its equilibrium, for one recruit a year, in the returned {@link Mortality} until the next.
 */
public final class PerRecruit {
  /** No reference point is sought above this fishing mortality. */
  public static final double HIGHEST_F = 5;

  private final StockState state;
  private final Mortality mortality;
  private final ShareSolver solver;
  private final double[] shares;
  private final double[] lamprey;
  private final DoubleUnaryOperator excessSpawners =
      f -> at(f).spawningBiomass() - this.targetSpawners;
  private double targetSpawners;

  /** Makes room for states of this shape, and loads this one. */
  public PerRecruit(StockState source) {
    state = new StockState(source.outline(), source.areas());
    mortality = new Mortality(state);
    solver = new ShareSolver(mortality);
    shares = source.outline().shares();
    lamprey = new double[state.cells()];
    load(source);
  }

  /** Takes the rates and weights of a state. */
  public void load(StockState source) {
    state.copyFrom(source);
    System.arraycopy(source.lampreyMortality(), 0, lamprey, 0, lamprey.length);
  }

  /** The equilibrium under natural mortality alone. */
  public Mortality unfished() {
    Arrays.fill(state.lampreyMortality(), 0);
    Arrays.fill(mortality.fleetF(), 0);
    mortality.settle(1);
    return mortality;
  }

  /** The equilibrium under lamprey and the given F of each fleet. */
  public Mortality under(double[] fleetF) {
    restore(fleetF);
    mortality.settle(1);
    return mortality;
  }

  /**
   * The equilibrium at a highest total fishing mortality f, with lamprey, bycatch fleets at their
   * recent F, and the managed fleets at their shares of the equilibrium yield.
   */
  public Mortality at(double f) {
    restore(state.recentFishingMortality());
    solver.settleAt(f, shares);
    return mortality;
  }

  private void restore(double[] fleetF) {
    System.arraycopy(lamprey, 0, state.lampreyMortality(), 0, lamprey.length);
    System.arraycopy(fleetF, 0, mortality.fleetF(), 0, fleetF.length);
  }

  /**
   * The f that leaves a given fraction of the unfished SSB per recruit; 0 if even closure does not.
   */
  public double fishingAtSpr(double ratio) {
    targetSpawners = ratio * unfished().spawningBiomass();
    return Roots.between(excessSpawners, 0, HIGHEST_F);
  }
}
