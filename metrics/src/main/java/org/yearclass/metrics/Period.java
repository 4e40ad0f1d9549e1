package org.yearclass.metrics;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;

/** A span of calendar years, both ends included. */
public record Period(
    @Parameter(doc = "First year. Default: the first of the run.") @Nullable Integer from,
    @Parameter(doc = "Last year. Default: the last of the run.") @Nullable Integer to) {

  /** The years of a run that it covers, counted from 0; {@code key} names it in an error. */
  Span span(StockOutline stock, String key) {
    int lastYear = stock.firstYear() + stock.years() - 1;
    int start = from == null ? stock.firstYear() : from;
    int end = to == null ? lastYear : to;
    if (start < stock.firstYear() || end > lastYear || end < start) {
      throw new InvalidParameterException(
          key,
          "expected years in order within the run's "
              + stock.firstYear()
              + " to "
              + lastYear
              + ", found "
              + start
              + " to "
              + end);
    }
    return new Span(start - stock.firstYear(), end - stock.firstYear() + 1);
  }
}
