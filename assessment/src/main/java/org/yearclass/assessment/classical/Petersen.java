package org.yearclass.assessment.classical;

import org.yearclass.core.PortableMath;

/**
 * Abundance at the time of marking from a single census: M fish are marked, and R of the C that are
 * later examined bear marks. The point estimates allocate nothing.
 */
public final class Petersen {
  private Petersen() {}

  /** N = M C / R; NaN without recaptures. */
  public static double simple(double marked, double caught, double recaptured) {
    return recaptured > 0 ? marked * caught / recaptured : Double.NaN;
  }

  /** Chapman's nearly unbiased N = (M + 1)(C + 1) / (R + 1) - 1. */
  public static double chapman(double marked, double caught, double recaptured) {
    return (marked + 1) * (caught + 1) / (recaptured + 1) - 1;
  }

  /** The root of Seber's variance, (M + 1)(C + 1)(M - R)(C - R) / ((R + 1)^2 (R + 2)). */
  public static double chapmanStandardError(double marked, double caught, double recaptured) {
    double spread = (marked + 1) * (caught + 1) * (marked - recaptured) * (caught - recaptured);
    return Math.sqrt(spread / (recaptured + 2)) / (recaptured + 1);
  }

  /**
   * Chapman's estimate, with the limits that the Poisson limits of R give in its place. The lower
   * is at least the number of different fish seen.
   */
  public static Measure withPoissonLimits(double marked, double caught, double recaptured) {
    Measure recaptures = Measure.poisson(recaptured);
    double seen = marked + caught - recaptured;
    return new Measure(
        chapman(marked, caught, recaptured),
        chapmanStandardError(marked, caught, recaptured),
        Math.max(seen, chapman(marked, caught, recaptures.upper())),
        recaptured > 0 ? chapman(marked, caught, recaptures.lower()) : Double.POSITIVE_INFINITY);
  }

  /** The marks still at large after some years of loss at an instantaneous yearly rate. */
  public static double marksRemaining(double marked, double lossRate, double years) {
    return marked * PortableMath.exp(-lossRate * years);
  }
}
