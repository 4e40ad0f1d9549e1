package org.yearclass.core.numerics;

/**
 * exp(-Z) for the rates of death that stocks have, with the same bits everywhere and within 2 ulps.
 * Their range is so narrow that a table can hold all of it, which spares the general exponential's
 * scaling and two fifths of its instructions.
 */
public final class Decay {
  private static final int STEPS = 512;
  private static final int HIGHEST_RATE = 4;
  private static final int SIZE = STEPS * HIGHEST_RATE;

  /**
   * Adding this rounds to a whole number of steps, which then stands in the low bits of the sum.
   */
  private static final double ROUNDER = 0x1.8p52 / STEPS;

  private static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  private static final double[] TABLE = new double[SIZE];

  static {
    for (int step = 0; step < SIZE; step++) {
      TABLE[step] = StrictMath.exp(-(double) step / STEPS);
    }
  }

  private Decay() {}

  /** The share that survives a rate of death, exp(-z). */
  public static double survival(double z) {
    double shifted = z + ROUNDER;
    long step = Double.doubleToRawLongBits(shifted) - ROUNDER_BITS;
    if ((step & -SIZE) != 0) {
      return ExpAndLog.exp(-z);
    }
    // exp(-z) = exp(-step / 512) exp(r), with |r| under 0.001.
    double r = (shifted - ROUNDER) - z;
    double nearest = TABLE[(int) step & (SIZE - 1)];
    double square = r * r;
    return nearest + nearest * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
  }
}
