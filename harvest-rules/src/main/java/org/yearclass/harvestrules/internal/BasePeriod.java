package org.yearclass.harvestrules.internal;

import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.internal.pooled.Pooled;

/** The years that a rule averages over: the last before the run, or the last before the advice. */
record BasePeriod(int years, boolean moving, int historyYears) {
  static final String YEARS_DOC = "Years in the base period. Those without data are left out.";
  static final String MOVING_DOC =
      "Whether the base period is the latest years, rather than those just before the first year.";

  BasePeriod(int years, boolean moving, StockOutline stock) {
    this(years, moving, stock.historyYears());
    Pooled.requireHistory("years", moving ? 1 : years, stock);
  }

  double mean(double[] series, Observations data) {
    int end = moving ? data.years() : historyYears;
    return Pooled.mean(series, end - years, end);
  }
}
