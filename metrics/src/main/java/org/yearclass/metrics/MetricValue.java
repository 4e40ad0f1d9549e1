package org.yearclass.metrics;

/** A metric over all replicates, with its Monte Carlo standard error. */
public record MetricValue(double value, double standardError) {
  /**
   * The ends of its 95% interval. A probability or a share of years takes Wilson's (1927), on as
   * many trials as give its error, so that an event which no replicate met is not thought
   * impossible.
   */
  public double[] interval(boolean isChance, int replicates, PickedYear picked) {
    return new double[] {
      end(isChance, replicates, picked, -1), end(isChance, replicates, picked, 1)
    };
  }

  private double end(boolean isChance, int replicates, PickedYear picked, int side) {
    double z = side * picked.errorsTo(side > 0);
    if (!isChance) {
      return value + z * standardError;
    }
    double spread = Math.max(0, value * (1 - value));
    double trials = spread == 0 ? replicates : spread / (standardError * standardError);
    if (picked.yearsToward(side > 0) > 1) {
      // So far out, Wilson's end is too near for a rare event. That of the arcsine scale is not.
      double angle = StrictMath.asin(Math.sqrt(Math.min(1, value))) + z / (2 * Math.sqrt(trials));
      double sine = StrictMath.sin(Math.max(0, Math.min(Math.PI / 2, angle)));
      return sine * sine;
    }
    double widening = z * z / trials;
    double reach = Math.copySign(Math.sqrt(widening * spread + widening * widening / 4), z);
    return Math.max(0, Math.min(1, (value + widening / 2 + reach) / (1 + widening)));
  }
}
