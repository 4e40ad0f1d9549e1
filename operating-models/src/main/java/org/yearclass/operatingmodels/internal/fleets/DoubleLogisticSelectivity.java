package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.internal.dynamics.Roots;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.internal.growth.Axis;
import org.yearclass.operatingmodels.internal.growth.OverAxis;
import org.yearclass.operatingmodels.internal.keys.Docs;

/** A rising logistic curve times a falling one. */
@ComponentType(
    name = "double_logistic",
    doc = "A rising logistic curve times a falling one, scaled to a peak of 1.")
public record DoubleLogisticSelectivity(
    @Parameter(doc = Docs.BY, defaultValue = "age") Axis by,
    @Parameter(doc = Docs.MIDPOINT) double midpoint,
    @Parameter(doc = Docs.SLOPE, above = 0) double slope,
    @Parameter(doc = "Age or length at which the falling curve is at one half.")
        double descendingMidpoint,
    @Parameter(doc = "Fall of its logit per year of age or unit of length.", above = 0)
        double descendingSlope)
    implements Selectivity, OverAxis {

  @Override
  public Values on(StockOutline stock) {
    // The log of the product is concave, so its derivative has one zero.
    double reach = 20 / Math.min(slope, descendingSlope);
    double peak =
        Roots.between(
            x ->
                slope * Axis.logistic(x, midpoint, -slope)
                    - descendingSlope * Axis.logistic(x, descendingMidpoint, descendingSlope),
            Math.min(midpoint, descendingMidpoint) - reach,
            Math.max(midpoint, descendingMidpoint) + reach);
    double highest = product(peak);
    return (year, age, length) -> product(by.of(age, length)) / highest;
  }

  private double product(double x) {
    return Axis.logistic(x, midpoint, slope)
        * Axis.logistic(x, descendingMidpoint, -descendingSlope);
  }
}
