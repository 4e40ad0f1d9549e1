package org.yearclass.assessment.classical;

/**
 * Mortality from the tags returned in the first and second years at large. Tags are shed at a
 * constant instantaneous rate L, so that with reporting rate p the first year's returns are {@code
 * tagged x p x F / (Z + L) x (1 - exp(-Z - L))} and the second year's are exp(-Z - L) times as
 * many. Errors are those of multinomial counts, by the delta method.
 */
public record TagReturns(
    double tagged, double firstYear, double secondYear, double tagLoss, double reporting) {
  public TagReturns {
    if (!(secondYear > 0 && firstYear > secondYear)) {
      throw new NoEstimateException(
          "mortality needs some returns in the second year, and more in the first");
    }
  }

  private double apparentMortality() {
    return CpeRatio.totalMortality(firstYear, secondYear);
  }

  /** Z. */
  public Measure totalMortality() {
    return withError(apparentMortality() - tagLoss, 1, -1);
  }

  /** F. */
  public Measure fishingMortality() {
    return withError(fishing(), fishing() * (1 + steepening()), -fishing() * steepening());
  }

  /** M = Z - F. */
  public Measure naturalMortality() {
    return withError(
        apparentMortality() - tagLoss - fishing(),
        1 - fishing() * (1 + steepening()),
        fishing() * steepening() - 1);
  }

  /** u = F A / Z. */
  public Measure exploitationRate() {
    double total = apparentMortality() - tagLoss;
    double rate = Exploitation.rate(fishing(), total);
    double slope = steepening() - steepening(total);
    return withError(rate, rate * (1 + slope), -rate * slope);
  }

  private double fishing() {
    return firstYear / (tagged * reporting) / Exploitation.rate(1, apparentMortality());
  }

  private double steepening() {
    return steepening(apparentMortality());
  }

  /** The derivative of ln(Z / (1 - exp(-Z))). */
  private static double steepening(double total) {
    return Math.abs(total) < 1e-6 ? 0.5 : 1 / total - 1 / StrictMath.expm1(total);
  }

  /** The slopes are derivatives by the logarithms of the two years' returns. */
  private Measure withError(double value, double firstSlope, double secondSlope) {
    double sum = firstSlope + secondSlope;
    double variance =
        firstSlope * firstSlope / firstYear
            + secondSlope * secondSlope / secondYear
            - sum * sum / tagged;
    return Measure.normal(value, Math.sqrt(variance));
  }
}
