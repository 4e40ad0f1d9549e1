package org.yearclass.core.numerics;

/**
 * The arithmetic behind the public {@code PortableMath}, which states its contract. It lies here so
 * that the packages below the public vocabulary can use it too.
 */
public final class ExpAndLog {
  private static final int STEPS = 256;

  /** ln 2 in two parts; the first has 21 trailing zero bits, so its small multiples are exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number, which then stands in the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;
  private static final long[] POWER_OF_TWO_BITS = new long[STEPS];
  private static final double[] RECIPROCALS = new double[2 * STEPS];
  private static final double[] LOGARITHMS = new double[2 * STEPS];

  static {
    for (int j = 0; j < STEPS; j++) {
      POWER_OF_TWO_BITS[j] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) j / STEPS));
    }
    for (int j = 1; j < 2 * STEPS; j++) {
      RECIPROCALS[j] = (double) STEPS / j;
      LOGARITHMS[j] = StrictMath.log((double) j / STEPS);
    }
  }

  private ExpAndLog() {}

  /** e to the power x. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    // x = k ln2 / 256 + r, so exp(x) = 2^(k / 256) exp(r) with |r| < 0.0014.
    double shifted = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    long k = Double.doubleToRawLongBits(shifted);
    double steps = shifted - ROUNDER;
    double r = (x - steps * (LN2_HIGH / STEPS)) - steps * (LN2_LOW / STEPS);
    double scale =
        Double.longBitsToDouble(POWER_OF_TWO_BITS[(int) k & (STEPS - 1)] + ((k >> 8) << 52));
    double square = r * r;
    return scale + scale * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
  }

  /** The natural logarithm of x. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    // x = 2^k c (1 + r), with c the nearest 256th to a mantissa between 0.707 and 1.414.
    long bits = Double.doubleToRawLongBits(x);
    long k = (bits - SQRT_HALF_BITS) >> 52;
    double mantissa = Double.longBitsToDouble(bits - (k << 52));
    double shifted = mantissa * STEPS + ROUNDER;
    int j = (int) Double.doubleToRawLongBits(shifted) & (2 * STEPS - 1);
    double r = (mantissa - (shifted - ROUNDER) * (1.0 / STEPS)) * RECIPROCALS[j];
    double square = r * r;
    double tail =
        square * ((r * (1.0 / 3) - 0.5) + square * ((r * 0.2 - 0.25) - square * (1.0 / 6)));
    double exponent = (double) k;
    return (exponent * LN2_HIGH + LOGARITHMS[j]) + (r + (tail + exponent * LN2_LOW));
  }
}
