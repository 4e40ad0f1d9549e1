package org.yearclass.assessment.classical;

/** Natural mortality from life history, by regressions across species. */
public final class NaturalMortality {
  private NaturalMortality() {}

  /**
   * Pauly's log10 M = -0.0066 - 0.279 log10 L + 0.6543 log10 K + 0.4634 log10 T, for an asymptotic
   * total length L in centimetres, K per year and a mean water temperature T in degrees Celsius.
   */
  public static double pauly(double asymptoticLength, double growthRate, double temperature) {
    return StrictMath.pow(10, -0.0066)
        * StrictMath.pow(asymptoticLength, -0.279)
        * StrictMath.pow(growthRate, 0.6543)
        * StrictMath.pow(temperature, 0.4634);
  }

  /** Hoenig's ln M = 1.44 - 0.982 ln(maximum age), from all taxa together. */
  public static double hoenig(double maximumAge) {
    return StrictMath.exp(1.44) * StrictMath.pow(maximumAge, -0.982);
  }
}
