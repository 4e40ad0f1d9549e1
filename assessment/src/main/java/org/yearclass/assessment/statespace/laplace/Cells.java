package org.yearclass.assessment.statespace.laplace;

import org.yearclass.core.PortableMath;

/**
 * The fishing mortality of each year and age, and the share of fish that it catches, as functions
 * of the states. That share is exp(psi), with psi = phi + log((1 - exp(-Z)) / Z) and phi = log F.
 */
public final class Cells {
  final int[] numbersState;
  final int[] fishingState;
  final double[] otherMortality;
  final double[] logFactor;
  final double[] fishing;

  /** Psi, and its first three derivatives by phi. */
  final double[] psi;

  final double[] first;
  final double[] second;
  final double[] third;

  /**
   * Takes, by cell, the position of log N among the states, that of its F or -1 without fishing,
   * the mortality from other causes, and what phi is known to exceed that state by.
   */
  public Cells(
      int[] numbersState, int[] fishingState, double[] otherMortality, double[] logFactor) {
    this.logFactor = logFactor;
    this.numbersState = numbersState;
    this.fishingState = fishingState;
    this.otherMortality = otherMortality;
    fishing = new double[otherMortality.length];
    psi = new double[fishing.length];
    first = new double[fishing.length];
    second = new double[fishing.length];
    third = new double[fishing.length];
  }

  void update(double[] states) {
    for (int cell = 0; cell < fishing.length; cell++) {
      if (fishingState[cell] >= 0) {
        double phi = states[fishingState[cell]] + logFactor[cell];
        double f = PortableMath.exp(phi);
        double z = f + otherMortality[cell];
        double alive = PortableMath.exp(-z);
        double dead = 1 - alive;
        double both = 1 / (dead * z);
        double perZ = both * dead;
        double odds = alive * both * z;
        double bend = odds * (1 + odds);
        double once = f * (odds - perZ);
        double twice = f * f * (perZ * perZ - bend);
        fishing[cell] = f;
        psi[cell] = phi + PortableMath.log(dead * perZ);
        first[cell] = 1 + once;
        second[cell] = once + twice;
        third[cell] =
            once + 3 * twice + f * f * f * (bend * (1 + 2 * odds) - 2 * perZ * perZ * perZ);
      }
    }
  }
}
