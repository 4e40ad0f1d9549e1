package org.yearclass.operatingmodels.internal.fleets;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Selectivity;
import org.yearclass.operatingmodels.growth.Axis;
import org.yearclass.operatingmodels.growth.LogisticCurve;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** s(x) = 1 / (1 + exp(-slope (x - midpoint))), where x is age or length. */
@ComponentType(name = "logistic", doc = "Selectivity = 1 / (1 + exp(-slope (x - midpoint))).")
public record LogisticSelectivity(
    @Parameter(doc = LogisticCurve.AXIS_DOC, key = "by") @Nullable Axis axis,
    @Parameter(doc = KeyDescriptions.MIDPOINT) @Nullable Double midpoint,
    @Parameter(doc = KeyDescriptions.SLOPE, above = 0) @Nullable Double slope,
    @Parameter(doc = LogisticCurve.L50_DOC, above = 0) @Nullable Double l50,
    @Parameter(doc = LogisticCurve.L95_DOC, above = 0) @Nullable Double l95)
    implements Selectivity, LogisticCurve {

  public LogisticSelectivity {
    LogisticCurve.check(axis, midpoint, slope, l50, l95);
  }

  @Override
  public Values on(StockOutline stock) {
    return curve(0);
  }
}
