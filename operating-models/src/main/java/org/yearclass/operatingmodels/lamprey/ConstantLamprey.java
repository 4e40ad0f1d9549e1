package org.yearclass.operatingmodels.lamprey;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Lamprey;

/** Lamprey mortality = a given yearly rate at each age, the same in every year. */
@ComponentType(name = "constant", doc = "The same lamprey mortality every year.")
public record ConstantLamprey(
    @Parameter(doc = "Instantaneous mortality, per year.", min = 0, max = 5) ByAge mortality)
    implements Lamprey {
  @Override
  public boolean varies() {
    return false;
  }

  @Override
  public Predator start(StockOutline stock, @Nullable RandomStreams random) {
    return new LampreySeries(ByYearAndAge.of(mortality)).start(stock, random);
  }
}
