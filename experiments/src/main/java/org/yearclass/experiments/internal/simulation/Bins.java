package org.yearclass.experiments.internal.simulation;

/**
 * Maps values that are not negative to 16-bit bins for quantiles. A bin keeps a value's binary
 * exponent and nine bits after the point, so it stands for the value within 0.1%, from 1e-19 to
 * 1e19. Smaller values count as zero.
 */
public final class Bins {
  /** The bin of a value that is undefined. */
  public static final char UNDEFINED = 0xffff;

  private static final int DROPPED_BITS = 43;
  private static final long OFFSET = (1023L - 64) << 9;

  private Bins() {}

  /** The nearest bin to a defined value. */
  public static char of(double value) {
    long bin =
        ((Double.doubleToRawLongBits(value) + (1L << (DROPPED_BITS - 1))) >> DROPPED_BITS) - OFFSET;
    return (char) (bin < 0 ? 0 : bin < UNDEFINED ? bin : UNDEFINED - 1);
  }

  /** The value that a bin stands for. */
  public static double value(int bin) {
    return bin == 0 ? 0 : Double.longBitsToDouble((bin + OFFSET) << DROPPED_BITS);
  }
}
