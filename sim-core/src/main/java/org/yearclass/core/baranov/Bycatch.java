package org.yearclass.core.baranov;

/**
 * The mark of a bycatch fleet in an array of shares or limits by fleet. Such a fleet takes no
 * limit: it fishes at its own effort, so the solvers leave its F as it is.
 */
public final class Bycatch {
  /** Not a number, so that arithmetic on shares keeps the mark and {@code share > 0} is false. */
  public static final double SHARE = Double.NaN;

  private Bycatch() {}

  /** Whether a share or a limit is that of a bycatch fleet. */
  public static boolean is(double share) {
    return Double.isNaN(share);
  }

  /** Whether any fleet is one. */
  public static boolean isAmong(double[] shares) {
    for (double share : shares) {
      if (is(share)) {
        return true;
      }
    }
    return false;
  }
}
