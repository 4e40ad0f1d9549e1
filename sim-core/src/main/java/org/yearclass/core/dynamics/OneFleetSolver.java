package org.yearclass.core.dynamics;

import org.yearclass.core.StockState;
import org.yearclass.core.numerics.Decay;

/**
 * Takes the limit of a stock's only fleet, usually with one exponential per cell: a closed-form
 * guess, one step of Halley's method, and a short series that carries the survivals to the new F.
 */
final class OneFleetSolver {
  /** After a change d in Z, Halley's method leaves about d^3 / (12 F) of the limit untaken. */
  private static final double TOLERANCE = 12 * 1e-12;

  /** Below this Z, the derivatives lose their digits to cancellation. */
  private static final double LEAST_Z = 5e-3;

  private static final int MOST_STEPS = 6;

  private final FishedStock fished;
  private final double[] numbers;
  private final double[] selectivity;
  private final double[] landable;
  private final double[] otherDeaths;
  private final double[] landedWeight;
  private double highestSelectivity;
  private double leastOther;
  private boolean loaded;

  OneFleetSolver(FishedStock fished) {
    this.fished = fished;
    numbers = fished.state().numbers();
    selectivity = fished.state().selectivity(0);
    landable = new double[numbers.length];
    landedWeight = new double[numbers.length];
    otherDeaths = new double[numbers.length];
  }

  /**
   * Sets the F and applies the mortality, or returns false if the case needs the general solver.
   */
  boolean take(double limit, double highestF) {
    if (!loaded || !fished.hasFixedSchedules()) {
      load();
    }
    if (leastOther < LEAST_Z) {
      return false;
    }
    double f = guess(limit);
    for (int step = 0; step < MOST_STEPS && f > 0 && f * highestSelectivity < highestF; step++) {
      double change = halleyStep(f, limit);
      f += change;
      double changeInZ = Math.abs(change) * highestSelectivity;
      if (changeInZ * changeInZ * changeInZ <= TOLERANCE * Math.min(1, f * highestSelectivity)) {
        finish(f, change);
        return f > 0 && f * highestSelectivity <= highestF;
      }
    }
    return false;
  }

  /** Takes what does not depend on the numbers. */
  private void load() {
    StockState state = fished.state();
    double[] landed = state.landedSelectivity(0);
    double[] weight = state.catchWeight(0);
    double[] natural = state.naturalMortality();
    double[] lamprey = state.lampreyMortality();
    double least = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      landedWeight[cell] = landed[cell] * weight[cell];
      otherDeaths[cell] = natural[cell] + lamprey[cell];
      if (otherDeaths[cell] < least) {
        least = otherDeaths[cell];
      }
      if (selectivity[cell] > highest) {
        highest = selectivity[cell];
      }
    }
    leastOther = least;
    highestSelectivity = highest;
    loaded = true;
  }

  /**
   * Treats the landable biomass B as one cohort with its mean rates, for which limit = F B h(Z)
   * with h = (1 - exp(-Z)) / Z. As 1 / h is nearly 1 + Z / 2 + Z^2 / 12, F solves a quadratic. The
   * spread of Z over the cells then raises h by about a sixth of its variance. NaN if there is no
   * guess.
   */
  private double guess(double limit) {
    double biomass = 0;
    double timesOther = 0;
    double timesSelectivity = 0;
    double timesSquare = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      double open = numbers[cell] * landedWeight[cell];
      double selected = selectivity[cell];
      landable[cell] = open;
      biomass += open;
      timesOther += open * otherDeaths[cell];
      timesSelectivity += open * selected;
      timesSquare += open * selected * selected;
    }
    double perBiomass = 1 / biomass;
    double rate = limit * perBiomass;
    double m = timesOther * perBiomass;
    double s = timesSelectivity * perBiomass;
    double variance = timesSquare * perBiomass - s * s;
    double quadratic = rate * (s * s * (1.0 / 12) - variance * (1.0 / 6));
    double linear = 1 - rate * s * (0.5 + m * (1.0 / 6));
    double constant = rate * (1 + m * (0.5 + m * (1.0 / 12)));
    return 2 * constant / (linear + Math.sqrt(linear * linear - 4 * quadratic * constant));
  }

  /**
   * The change in F toward the limit. With S = exp(-Z): h' = (S - h) / Z and h'' = -(S + 2 h') / Z.
   */
  private double halleyStep(double f, double limit) {
    double[] survival = fished.mortality().survival();
    double level = 0;
    double slope = 0;
    double bend = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      double selected = selectivity[cell];
      double z = otherDeaths[cell] + f * selected;
      double perZ = 1 / z;
      double alive = Decay.survival(z);
      survival[cell] = alive;
      double h = (1 - alive) * perZ;
      double first = (alive - h) * perZ;
      double weighted = landable[cell] * selected;
      level += landable[cell] * h;
      slope += weighted * first;
      bend -= weighted * selected * perZ * (alive + 2 * first);
    }
    double miss = limit - f * level;
    double rise = level + f * slope;
    return miss * rise / (rise * rise + miss * (slope + 0.5 * f * bend));
  }

  private void finish(double f, double change) {
    double[] fishing = fished.mortality().fishing();
    double[] total = fished.mortality().total();
    double[] survival = fished.mortality().survival();
    double[] meanNumbers = fished.mortality().meanNumbers();
    fished.fleetF()[0] = f;
    for (int cell = 0; cell < numbers.length; cell++) {
      double x = change * selectivity[cell];
      double alive = survival[cell];
      alive += alive * x * (x * (0.5 - x * (1.0 / 6)) - 1);
      double caught = f * selectivity[cell];
      double z = otherDeaths[cell] + caught;
      fishing[cell] = caught;
      total[cell] = z;
      survival[cell] = alive;
      meanNumbers[cell] = numbers[cell] * (1 - alive) / z;
    }
  }
}
