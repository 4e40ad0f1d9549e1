package org.yearclass.operatingmodels.lamprey;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.internal.keys.AgeRows;

/** Lamprey mortality = a given yearly rate for each year and age. */
@ComponentType(name = "series", doc = "Lamprey mortality given by year and age.")
public record LampreySeries(
    @Parameter(doc = "Instantaneous mortality, per year.", min = 0, max = 5) ByYearAndAge mortality)
    implements Lamprey {
  @Override
  public boolean varies() {
    return !mortality.isConstant();
  }

  @Override
  public Predator start(StockOutline stock, @Nullable RandomStreams random) {
    AgeRows rows = new AgeRows(mortality, stock);
    return (year, numbers, sizes, rates) -> rows.copy(year, rates);
  }
}
