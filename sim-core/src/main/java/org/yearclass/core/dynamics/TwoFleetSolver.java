package org.yearclass.core.dynamics;

import org.yearclass.core.StockState;
import org.yearclass.core.numerics.Decay;

/**
 * Takes the limits of a stock's two fleets, usually with two exponentials per cell: a closed-form
 * guess, Newton's method with one pass over the cells for each step, and a short series that
 * carries the survivals to the last F. The fleets are called a and b.
 */
final class TwoFleetSolver {
  /** After a change d in Z, a step leaves under d^2 / 2 of a limit untaken. */
  private static final double TOLERANCE = 2 * 1e-12;

  private static final int MOST_STEPS = 6;

  private final FishedStock fished;
  private final double[] fleetF;
  private final double[] selectivityA;
  private final double[] selectivityB;
  private final double[] landableA;
  private final double[] landableB;
  private final double[] otherDeaths;
  private double changeA;
  private double changeB;
  private double highestSelectivity;

  TwoFleetSolver(FishedStock fished) {
    this.fished = fished;
    fleetF = fished.fleetF();
    selectivityA = fished.state().selectivity(0);
    selectivityB = fished.state().selectivity(1);
    landableA = new double[selectivityA.length];
    landableB = new double[landableA.length];
    otherDeaths = new double[landableA.length];
  }

  /**
   * Sets the F and applies the mortality, or returns false if the case needs the general solver.
   */
  boolean take(double limitA, double limitB, double highestF) {
    if (!load()) {
      return false;
    }
    guess(limitA, limitB);
    for (int step = 0; step < MOST_STEPS && fleetF[0] > 0 && fleetF[1] > 0; step++) {
      newtonStep(limitA, limitB);
      double changeInZ = (Math.abs(changeA) + Math.abs(changeB)) * highestSelectivity;
      if (changeInZ * changeInZ <= TOLERANCE) {
        return finish() <= highestF && fleetF[0] > 0 && fleetF[1] > 0;
      }
    }
    return false;
  }

  private boolean load() {
    StockState state = fished.state();
    double[] numbers = state.numbers();
    double[] landedA = state.landedSelectivity(0);
    double[] landedB = state.landedSelectivity(1);
    double[] weightA = state.catchWeight(0);
    double[] weightB = state.catchWeight(1);
    double[] natural = state.naturalMortality();
    double[] lamprey = state.lampreyMortality();
    for (int cell = 0; cell < numbers.length; cell++) {
      landableA[cell] = numbers[cell] * landedA[cell] * weightA[cell];
      landableB[cell] = numbers[cell] * landedB[cell] * weightB[cell];
      otherDeaths[cell] = natural[cell] + lamprey[cell];
      if (otherDeaths[cell] < OneFleetSolver.LEAST_Z) {
        return false;
      }
    }
    return true;
  }

  /**
   * Treats each fleet's landable biomass B as one cohort with its mean rates, for which F = limit /
   * (B h(Z)) with h = (1 - exp(-Z)) / Z, and 1 / h is nearly 1 + Z / 2 + Z^2 / 12.
   */
  private void guess(double limitA, double limitB) {
    double biomassA = 0;
    double biomassB = 0;
    double otherA = 0;
    double otherB = 0;
    double aa = 0;
    double ab = 0;
    double ba = 0;
    double bb = 0;
    double highest = 0;
    for (int cell = 0; cell < otherDeaths.length; cell++) {
      double a = landableA[cell];
      double b = landableB[cell];
      biomassA += a;
      biomassB += b;
      otherA += a * otherDeaths[cell];
      otherB += b * otherDeaths[cell];
      aa += a * selectivityA[cell];
      ab += a * selectivityB[cell];
      ba += b * selectivityA[cell];
      bb += b * selectivityB[cell];
      if (selectivityA[cell] + selectivityB[cell] > highest) {
        highest = selectivityA[cell] + selectivityB[cell];
      }
    }
    highestSelectivity = highest;
    double perA = 1 / biomassA;
    double perB = 1 / biomassB;
    double fa = 0;
    double fb = 0;
    for (int round = 0; round < 4; round++) {
      double za = (otherA + fa * aa + fb * ab) * perA;
      fa = limitA * perA * (1 + za * (0.5 + za * (1.0 / 12)));
      double zb = (otherB + fa * ba + fb * bb) * perB;
      fb = limitB * perB * (1 + zb * (0.5 + zb * (1.0 / 12)));
    }
    fleetF[0] = fa;
    fleetF[1] = fb;
  }

  /**
   * Moves each F toward limit / (yield per F), an equation that is nearly linear. With S = exp(-Z),
   * h' = (S - h) / Z.
   */
  private void newtonStep(double limitA, double limitB) {
    double[] survival = fished.mortality().survival();
    double fa = fleetF[0];
    double fb = fleetF[1];
    double levelA = 0;
    double levelB = 0;
    double aa = 0;
    double ab = 0;
    double ba = 0;
    double bb = 0;
    for (int cell = 0; cell < otherDeaths.length; cell++) {
      double z = otherDeaths[cell] + fa * selectivityA[cell] + fb * selectivityB[cell];
      double perZ = 1 / z;
      double alive = Decay.survival(z);
      survival[cell] = alive;
      double h = (1 - alive) * perZ;
      double slope = (alive - h) * perZ;
      double slopeA = slope * landableA[cell];
      double slopeB = slope * landableB[cell];
      levelA += h * landableA[cell];
      levelB += h * landableB[cell];
      aa += slopeA * selectivityA[cell];
      ab += slopeA * selectivityB[cell];
      ba += slopeB * selectivityA[cell];
      bb += slopeB * selectivityB[cell];
    }
    double wantedA = limitA / levelA;
    double wantedB = limitB / levelB;
    aa = 1 + aa * (wantedA / levelA);
    ab *= wantedA / levelA;
    ba *= wantedB / levelB;
    bb = 1 + bb * (wantedB / levelB);
    double perDeterminant = 1 / (aa * bb - ab * ba);
    changeA = (bb * (wantedA - fa) - ab * (wantedB - fb)) * perDeterminant;
    changeB = (aa * (wantedB - fb) - ba * (wantedA - fa)) * perDeterminant;
    fleetF[0] = fa + changeA;
    fleetF[1] = fb + changeB;
  }

  /** Returns the highest fishing mortality. */
  private double finish() {
    double[] numbers = fished.state().numbers();
    double[] fishing = fished.mortality().fishing();
    double[] total = fished.mortality().total();
    double[] survival = fished.mortality().survival();
    double[] meanNumbers = fished.mortality().meanNumbers();
    double fa = fleetF[0];
    double fb = fleetF[1];
    double highest = 0;
    for (int cell = 0; cell < numbers.length; cell++) {
      double x = changeA * selectivityA[cell] + changeB * selectivityB[cell];
      double alive = survival[cell];
      alive += alive * x * (0.5 * x - 1);
      double caught = fa * selectivityA[cell] + fb * selectivityB[cell];
      double z = otherDeaths[cell] + caught;
      fishing[cell] = caught;
      total[cell] = z;
      survival[cell] = alive;
      meanNumbers[cell] = numbers[cell] * (1 - alive) / z;
      if (caught > highest) {
        highest = caught;
      }
    }
    return highest;
  }
}
