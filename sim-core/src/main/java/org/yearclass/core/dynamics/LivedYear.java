package org.yearclass.core.dynamics;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.AgeMeans;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.numerics.Sums;

/**
 * What a year did to some fish: who lived until when, who died of what, who was landed and who
 * spawned. Samplers and metrics read a year through this alone, so they need not know whether its
 * rates were constant, or whether all its fish were fished in one place.
 *
 * <p>Arrays are by cell, and are not to be changed. One that depends on an argument holds until
 * that method is called again; the others hold until the year changes. A time is a fraction of the
 * year.
 */
public abstract class LivedYear {
  private final StockState state;
  private final int[] averagedCells;
  private final AgeMeans means;
  private final FishingLevel level;
  private final Spawners spawners;
  private final double[] cumulative;
  private final boolean hasFixedSchedules;
  private double @Nullable [] survivalNoise;
  private @Nullable FishedStock unfished;

  @SuppressWarnings("this-escape") // Spawners only keeps the reference.
  protected LivedYear(StockState state, boolean hasFixedSchedules) {
    this.state = state;
    this.hasFixedSchedules = hasFixedSchedules;
    averagedCells = state.meanFishingCells();
    means = new AgeMeans(state);
    level = new FishingLevel(state, means, averagedCells);
    cumulative = new double[state.cells()];
    spawners = new Spawners(this, state);
  }

  /** The fish on 1 January, with the year's sizes, maturity and gear. */
  public final StockState state() {
    return state;
  }

  public final CellLayout layout() {
    return state.layout();
  }

  /** The share of the fish that lives through the year. */
  public abstract double[] survival();

  /** The share that is alive at a time. */
  public abstract double[] survivalTo(double time);

  /** The mean of that share over the year, in one cell. */
  public abstract double meanSurvival(int cell);

  /** Minus the log of {@link #survivalTo}, which under constant rates is time x Z. */
  public double[] cumulativeMortality(double time) {
    double[] alive = survivalTo(time);
    for (int cell = 0; cell < alive.length; cell++) {
      cumulative[cell] = -PortableMath.log(Math.max(alive[cell], Double.MIN_NORMAL));
    }
    return cumulative;
  }

  /** The array in which {@link #cumulativeMortality} answers. */
  final double[] roomForCumulative() {
    return cumulative;
  }

  /** Z: all deaths over the year's mean numbers. */
  public abstract double[] totalMortality();

  /** F: the deaths from fishing over the year's mean numbers. */
  public abstract double[] fishingMortality();

  /** The yearly rate at which fishing killed until a time. A year of seasons must say its own. */
  public double[] fishingMortalityUntil(double time) {
    return fishingMortality();
  }

  /** The number of fish that died of each cause. */
  public abstract Deaths deaths();

  /**
   * Works out what the year would have done to the same fish, had nobody fished. This takes the
   * other deaths to come at constant rates, so a year in which they do not must say it for itself.
   */
  public LivedYear withoutFishing() {
    if (unfished == null) {
      unfished = new FishedStock(state);
    }
    unfished.apply();
    return unfished;
  }

  /** By fleet, the F that multiplies its selectivity. */
  public abstract double[] fleetF();

  /** The fish that a fleet caught, given which of them a unit of its F catches. */
  public abstract double[] caught(int fleet, double[] selectivity);

  /** The fish that a fleet landed, in the array of {@link #caught}. */
  public final double[] landed(int fleet) {
    return caught(fleet, state.landedSelectivity(fleet));
  }

  /** The weight that a fleet landed. */
  public double yieldOf(int fleet) {
    return Sums.ofProducts(landed(fleet), state.catchWeight(fleet));
  }

  /** The weight that all fleets landed. */
  public double totalYield() {
    double sum = 0;
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      sum += yieldOf(fleet);
    }
    return sum;
  }

  public final Spawners spawners() {
    return spawners;
  }

  /**
   * The {@code f} of rules and results: the highest F over the ages that managed fleets catch, or
   * the mean over the stock's {@code f_ages} and its sexes, outside any refuge.
   */
  public final double fishingLevel() {
    return level.of(fishingMortality(), fleetF());
  }

  /** What makes one rate at age of those of several origins, for this and the other levels. */
  public final AgeMeans ageMeans() {
    return means;
  }

  final int[] averagedCells() {
    return averagedCells;
  }

  /** The highest F over ages. */
  public final double highestFishing() {
    return Mortality.highest(means.of(fishingMortality()));
  }

  /** The highest Z over ages. */
  public final double highestTotal() {
    return Mortality.highest(means.of(totalMortality()));
  }

  /**
   * By age, the factors by which {@link Cohorts#disturb} changed the survivors on this 1 January;
   * null if numbers only ever fall by the year's deaths.
   */
  public final double @Nullable [] survivalNoise() {
    return survivalNoise;
  }

  final void noteSurvivalNoise(double @Nullable [] factors) {
    survivalNoise = factors;
  }

  /**
   * Whether its natural and lamprey mortality, maturity, sizes and gear are the same in every year.
   */
  public final boolean hasFixedSchedules() {
    return hasFixedSchedules;
  }
}
