package org.yearclass.core.internal.dynamics;

import java.util.Arrays;
import org.yearclass.core.Limits;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;

/**
 * A year's deaths in a stock under given fishing: Z = natural + lamprey + the sum over fleets of F
 * x selectivity, shared among the sources by Baranov's equation. It reads the live arrays of one
 * state. Set {@link #fleetF()} and call {@link #apply()}, or let a {@link CatchSolver} do both.
 */
public final class Mortality {
  private final StockState state;
  private final double[] fleetF;
  private final double[] fishing;
  private final double[] total;
  private final double[] survival;
  private final double[] meanNumbers;

  public Mortality(StockState state) {
    this.state = state;
    fleetF = new double[state.fleets()];
    fishing = new double[state.cells()];
    total = new double[state.cells()];
    survival = new double[state.cells()];
    meanNumbers = new double[state.cells()];
  }

  /** (1 - exp(-Z)) / Z, the mean share of a cohort alive over the year, given exp(-Z). */
  public static double meanSurvival(double z, double survival) {
    return z > 1e-3 ? (1 - survival) / z : 1 - z * (0.5 - z * (1.0 / 6 - z * (1.0 / 24)));
  }

  /** Computes the year from {@link #fleetF()} and the state. */
  public void apply() {
    sumFishing();
    double[] numbers = state.numbers();
    double[] natural = state.naturalMortality();
    double[] lamprey = state.lampreyMortality();
    for (int cell = 0; cell < total.length; cell++) {
      double z = natural[cell] + lamprey[cell] + fishing[cell];
      total[cell] = z;
      survival[cell] = PortableMath.exp(-z);
      meanNumbers[cell] = numbers[cell] * meanSurvival(z, survival[cell]);
    }
  }

  /** Computes the year as it would be with no new limit. */
  public void applyRecentFishing() {
    System.arraycopy(state.recentFishingMortality(), 0, fleetF, 0, fleetF.length);
    apply();
  }

  private void sumFishing() {
    Arrays.fill(fishing, 0);
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      double f = fleetF[fleet];
      double[] selectivity = state.selectivity(fleet);
      for (int cell = 0; cell < fishing.length; cell++) {
        fishing[cell] += f * selectivity[cell];
      }
    }
  }

  /** The stock on 1 January. */
  public StockState state() {
    return state;
  }

  /** By fleet, the F that multiplies its selectivity. */
  public double[] fleetF() {
    return fleetF;
  }

  /** By cell, the fishing mortality of all fleets. */
  public double[] fishing() {
    return fishing;
  }

  /** By cell, Z. */
  public double[] total() {
    return total;
  }

  /** By cell, exp(-Z). */
  public double[] survival() {
    return survival;
  }

  /** By cell, N (1 - exp(-Z)) / Z. Times any source's rate, it gives that source's deaths. */
  public double[] meanNumbers() {
    return meanNumbers;
  }

  /** The highest total fishing mortality over ages: {@code f} in rules and results. */
  public double highestFishing() {
    return highest(fishing);
  }

  /** The highest Z over ages. */
  public double highestTotal() {
    return highest(total);
  }

  static double highest(double[] values) {
    double highest = 0;
    for (double value : values) {
      if (value > highest) {
        highest = value;
      }
    }
    return highest;
  }

  /** The weight that a fleet lands. */
  public double yieldOf(int fleet) {
    return fleetF[fleet] * yieldPerF(fleet);
  }

  /** The mean biomass over the year that a fleet can land. */
  public double yieldPerF(int fleet) {
    double[] landed = state.landedSelectivity(fleet);
    double[] weight = state.catchWeight(fleet);
    double sum = 0;
    for (int cell = 0; cell < meanNumbers.length; cell++) {
      sum += meanNumbers[cell] * landed[cell] * weight[cell];
    }
    return sum;
  }

  /** The weight that all fleets land. */
  public double totalYield() {
    double sum = 0;
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      sum += yieldOf(fleet);
    }
    return sum;
  }

  /**
   * Makes the managed fleets' yields their limits, each with its effort where catchability is
   * known.
   */
  public void copyTo(Limits limits) {
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      if (state.outline().fleets().get(fleet).managed()) {
        double catchability = state.catchability()[fleet];
        limits.setYield(fleet, yieldOf(fleet));
        limits.setEffort(fleet, catchability > 0 ? fleetF[fleet] / catchability : Double.NaN);
      }
    }
  }

  /** The fish killed by a source with the given rate by cell. */
  public double deaths(double[] rate) {
    double sum = 0;
    for (int cell = 0; cell < meanNumbers.length; cell++) {
      sum += meanNumbers[cell] * rate[cell];
    }
    return sum;
  }

  /** The fish of a cell alive at spawning: N exp(-spawning time x Z). */
  public double spawners(int cell) {
    double time = state.outline().spawningTime();
    double numbers = state.numbers()[cell];
    return time == 0 ? numbers : numbers * PortableMath.exp(-time * total[cell]);
  }

  /** SSB = female fraction x sum of spawners x maturity x spawning weight. */
  public double spawningBiomass() {
    double[] maturity = state.maturity();
    double[] weight = state.spawningWeight();
    double sum = 0;
    for (int cell = 0; cell < total.length; cell++) {
      sum += spawners(cell) * maturity[cell] * weight[cell];
    }
    return state.outline().femaleFraction() * sum;
  }

  /** The quantity that drives recruitment: SSB or eggs. */
  public double spawningOutput() {
    double[] perFish = state.spawningOutput();
    double sum = 0;
    for (int cell = 0; cell < total.length; cell++) {
      sum += spawners(cell) * perFish[cell];
    }
    return sum;
  }

  /** Moves the state's numbers to the next 1 January: survivors age, and recruits enter. */
  public void advance(double recruits) {
    double[] numbers = state.numbers();
    int ages = numbers.length / state.areas();
    for (int area = 0; area < state.areas(); area++) {
      int youngest = area * ages;
      int oldest = youngest + ages - 1;
      double stayInPlusGroup = numbers[oldest] * survival[oldest];
      for (int cell = oldest; cell > youngest; cell--) {
        numbers[cell] = numbers[cell - 1] * survival[cell - 1];
      }
      numbers[oldest] += stayInPlusGroup;
      numbers[youngest] = recruits * state.recruitShare()[area];
    }
  }

  /**
   * Replaces the state's numbers with the equilibrium of constant recruits under {@link #fleetF()}.
   */
  public void settle(double recruits) {
    apply();
    double[] numbers = state.numbers();
    int ages = numbers.length / state.areas();
    for (int area = 0; area < state.areas(); area++) {
      double alive = recruits * state.recruitShare()[area];
      for (int age = 0; age < ages; age++) {
        int cell = area * ages + age;
        numbers[cell] = age < ages - 1 ? alive : alive / (1 - survival[cell]);
        meanNumbers[cell] = numbers[cell] * meanSurvival(total[cell], survival[cell]);
        alive *= survival[cell];
      }
    }
  }
}
