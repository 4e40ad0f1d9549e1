package org.yearclass.operatingmodels.growth;

import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.internal.keys.AgeRows;

/** A schedule whose values are listed by age, or by year and age. */
public interface GivenByAge extends Schedule {
  /** The values. */
  ByYearAndAge values();

  @Override
  default boolean byLength() {
    return false;
  }

  @Override
  default boolean varies() {
    return !values().isConstant();
  }

  @Override
  default Values on(StockOutline stock) {
    AgeRows rows = new AgeRows(values(), stock);
    int firstAge = stock.ages().first();
    return (year, age, length) -> rows.in(year)[age - firstAge];
  }
}
