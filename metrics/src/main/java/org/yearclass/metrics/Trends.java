package org.yearclass.metrics;

import java.util.Arrays;

/** By year, the {@link Trend} of a stock's or a lake's spawning output, and that of its yield. */
public record Trends(double[] output, double[] yield) {
  /** Those of a replicate whose course is not known, so that it has no variation about them. */
  public static Trends unknown(int years) {
    double[] none = new double[years];
    Arrays.fill(none, Double.NaN);
    return new Trends(none, none);
  }
}
