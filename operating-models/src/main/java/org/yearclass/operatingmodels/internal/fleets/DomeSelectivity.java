package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.Axis;
import org.yearclass.operatingmodels.growth.OverAxis;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** s(x) = exp(-((x - peak) / width)^2 / 2), with one width below the peak and another above it. */
@ComponentType(
    name = "dome",
    doc = "Selectivity = exp(-((x - peak) / width)^2 / 2), with a width for each side.")
public record DomeSelectivity(
    @Parameter(doc = KeyDescriptions.BY, defaultValue = "age") Axis by,
    @Parameter(doc = "Age or length at which selectivity is 1.", min = 0) double peak,
    @Parameter(doc = "Width below the peak, in years or units of length.", above = 0)
        double leftWidth,
    @Parameter(doc = "Width above the peak.", above = 0) double rightWidth)
    implements Selectivity, OverAxis {

  @Override
  public Values on(StockOutline stock) {
    return (year, age, length) -> {
      double distance = by.of(age, length) - peak;
      double widths = distance / (distance < 0 ? leftWidth : rightWidth);
      return PortableMath.exp(-0.5 * widths * widths);
    };
  }

  @Override
  public double position() {
    return peak;
  }
}
