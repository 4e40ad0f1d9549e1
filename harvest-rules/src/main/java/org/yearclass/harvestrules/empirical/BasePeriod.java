package org.yearclass.harvestrules.empirical;

import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.pooled.Pooled;

/** The years that a rule averages over: the last before the run, or the last before the advice. */
public record BasePeriod(int years, boolean moving, int historyYears) {
  public static final String YEARS_DOC =
      "Years in the base period. Those without data are left out.";
  public static final String MOVING_DOC =
      "Whether the base period is the latest years, rather than those just before the first year.";

  public BasePeriod(int years, boolean moving, StockOutline stock) {
    this(years, moving, stock.historyYears());
    Pooled.requireHistory("years", moving ? 1 : years, stock);
  }

  public double mean(double[] series, Observations data) {
    int end = moving ? data.years() : historyYears;
    return Pooled.mean(series, end - years, end);
  }
}
