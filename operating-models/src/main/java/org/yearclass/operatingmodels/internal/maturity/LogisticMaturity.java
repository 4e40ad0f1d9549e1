package org.yearclass.operatingmodels.internal.maturity;

import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Maturity;
import org.yearclass.operatingmodels.growth.Axis;
import org.yearclass.operatingmodels.growth.OverAxis;
import org.yearclass.operatingmodels.internal.keys.Docs;

/** The share mature = 1 / (1 + exp(-slope (x - midpoint))), where x is age or length. */
@ComponentType(
    name = "logistic",
    doc = "The share mature is 1 / (1 + exp(-slope (x - midpoint))). By length, it follows growth.")
public record LogisticMaturity(
    @Parameter(doc = Docs.BY, defaultValue = "age") Axis by,
    @Parameter(doc = Docs.MIDPOINT) double midpoint,
    @Parameter(doc = Docs.SLOPE, above = 0) double slope,
    @Parameter(doc = "No fish below this age is mature.", min = 0, defaultValue = "0") int youngest)
    implements Maturity, OverAxis {

  @Override
  public Values on(StockOutline stock) {
    return (year, age, length) ->
        age < youngest ? 0 : Axis.logistic(by.of(age, length), midpoint, slope);
  }

  @Override
  public double position() {
    return midpoint;
  }
}
