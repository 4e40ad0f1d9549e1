package org.yearclass.operatingmodels.growth;

import org.yearclass.core.PortableMath;

/** Whether a curve is a function of age or of length. */
public enum Axis {
  AGE,
  LENGTH;

  /** A fish's place on this axis. */
  public double of(int age, double length) {
    return this == AGE ? age : length;
  }

  /** The logistic curve at a place: 1 / (1 + exp(-slope (x - midpoint))). */
  public static double logistic(double x, double midpoint, double slope) {
    return 1 / (1 + PortableMath.exp(-slope * (x - midpoint)));
  }
}
