package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.AlsoSpelled;
import org.yearclass.core.numerics.Roots;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.Axis;
import org.yearclass.operatingmodels.growth.OverAxis;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/**
 * s(x) = L(slope (x - midpoint)) L(-falling slope (x - falling midpoint)) over its peak, with L(z)
 * = 1 / (1 + exp(-z)).
 */
@ComponentType(
    name = "double_logistic",
    doc = "A rising logistic curve times a falling one, scaled to a peak of 1.")
public record DoubleLogisticSelectivity(
    @Parameter(doc = KeyDescriptions.BY, defaultValue = "age") Axis by,
    @Parameter(doc = KeyDescriptions.MIDPOINT) double midpoint,
    @Parameter(doc = KeyDescriptions.SLOPE, above = 0) double slope,
    @Parameter(doc = "Age or length at which the falling curve is at one half.")
        @AlsoSpelled("descending_midpoint")
        double fallingMidpoint,
    @Parameter(doc = "Fall of its logit per year of age or unit of length.", above = 0)
        @AlsoSpelled("descending_slope")
        double fallingSlope)
    implements Selectivity, OverAxis {

  @Override
  public Values on(StockOutline stock) {
    // The log of the product is concave, so its derivative has one zero.
    double reach = 20 / Math.min(slope, fallingSlope);
    double peak =
        Roots.between(
            x ->
                slope * Axis.logistic(x, midpoint, -slope)
                    - fallingSlope * Axis.logistic(x, fallingMidpoint, fallingSlope),
            Math.min(midpoint, fallingMidpoint) - reach,
            Math.max(midpoint, fallingMidpoint) + reach);
    double highest = product(peak);
    return (year, age, length) -> product(by.of(age, length)) / highest;
  }

  private double product(double x) {
    return Axis.logistic(x, midpoint, slope) * Axis.logistic(x, fallingMidpoint, -fallingSlope);
  }

  @Override
  public double position() {
    return midpoint;
  }
}
