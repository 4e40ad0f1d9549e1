package org.yearclass.assessment.catchatage.model;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYearAndAge;

/**
 * A model option that is given by year and age, such as M. It keeps the current row, so that
 * reading it allocates only when the row changes.
 */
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
