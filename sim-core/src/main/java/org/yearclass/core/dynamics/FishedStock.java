package org.yearclass.core.dynamics;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.AgeRange;
import org.yearclass.core.Ages;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Landings;
import org.yearclass.core.baranov.Mortality;

/**
 * A stock's year under given fishing: the live state of 1 January with its deaths, its landings and
 * its spawners. Set {@link #fleetF()} and call {@link #apply()}, or let a {@link CatchSolver} do
 * both.
 */
public final class FishedStock {
  private final StockState state;
  private final Mortality mortality;
  private final Landings landings;
  private final Spawners spawners;
  private double @Nullable [] survivalNoise;
  private boolean hasFixedSchedules;

  public FishedStock(StockState state) {
    this.state = state;
    AgeRange averaged = state.outline().meanFishingAges();
    Ages ages = state.outline().ages();
    mortality =
        new Mortality(
            state.numbers(),
            state.naturalMortality(),
            state.lampreyMortality(),
            state.fleets(),
            state::selectivity,
            averaged == null
                ? new int[0]
                : Mortality.cellsOf(
                    averaged.first() - ages.first(),
                    averaged.last() - ages.first(),
                    ages.count(),
                    state.sexes()));
    landings = new Landings(mortality, state::landedSelectivity, state::catchWeight);
    spawners = new Spawners(state, mortality);
  }

  /** The stock on 1 January. */
  public StockState state() {
    return state;
  }

  public Mortality mortality() {
    return mortality;
  }

  public Landings landings() {
    return landings;
  }

  public Spawners spawners() {
    return spawners;
  }

  /** By fleet, the F that multiplies its selectivity. */
  public double[] fleetF() {
    return mortality.fleetF();
  }

  /** Computes the year from {@link #fleetF()} and the state. */
  public void apply() {
    mortality.apply();
  }

  /** Computes the year as it would be with no new limit. */
  public void applyRecentFishing() {
    mortality.setFleetF(state.recentFishingMortality());
    mortality.apply();
  }

  /**
   * By age, the factors by which {@link Cohorts#disturb} changed the survivors on this 1 January;
   * null if numbers only ever fall by Z.
   */
  public double @Nullable [] survivalNoise() {
    return survivalNoise;
  }

  void noteSurvivalNoise(double[] factors) {
    survivalNoise = factors;
  }

  /**
   * Whether its natural and lamprey mortality, maturity, sizes and gear are the same in every year.
   */
  public boolean hasFixedSchedules() {
    return hasFixedSchedules;
  }

  /**
   * Promises {@link #hasFixedSchedules()}, so that what follows from them alone is worked out once.
   */
  public void fixSchedules() {
    hasFixedSchedules = true;
  }
}
