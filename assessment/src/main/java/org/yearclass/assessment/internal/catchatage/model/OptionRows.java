package org.yearclass.assessment.internal.catchatage.model;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.internal.catchatage.data.StockData;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYearAndAge;

/** An option by year and age, read without allocating while its row stays the same. */
final class OptionRows {
  private final ByYearAndAge option;
  private final StockData data;
  private @Nullable ByAge row;
  private double[] values = {};

  OptionRows(ByYearAndAge option, StockData data) {
    this.option = option;
    this.data = data;
  }

  /** By age, the values of a year of the data. */
  double[] in(int year) {
    ByAge wanted = option.at(data.firstYear() + year, data.firstYear());
    if (!wanted.equals(row)) {
      row = wanted;
      values = wanted.values(data.ages());
    }
    return values;
  }
}
