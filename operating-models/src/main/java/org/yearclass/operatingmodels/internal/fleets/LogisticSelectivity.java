package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.Axis;
import org.yearclass.operatingmodels.growth.OverAxis;
import org.yearclass.operatingmodels.internal.keys.Docs;

/** s(x) = 1 / (1 + exp(-slope (x - midpoint))), where x is age or length. */
@ComponentType(name = "logistic", doc = "Selectivity = 1 / (1 + exp(-slope (x - midpoint))).")
public record LogisticSelectivity(
    @Parameter(doc = Docs.BY, defaultValue = "age") Axis by,
    @Parameter(doc = Docs.MIDPOINT) double midpoint,
    @Parameter(doc = Docs.SLOPE, above = 0) double slope)
    implements Selectivity, OverAxis {

  @Override
  public Values on(StockOutline stock) {
    return (year, age, length) -> Axis.logistic(by.of(age, length), midpoint, slope);
  }

  @Override
  public double position() {
    return midpoint;
  }
}
