package org.yearclass.harvestrules.internal.periodic;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Briefing;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.harvestrules.empirical.BasePeriod;
import org.yearclass.harvestrules.internal.series.Series;
import org.yearclass.harvestrules.internal.stages.Stages;

/**
 * The ratio r of an index's recent mean to that of the years before, and the catch that it scales.
 */
final class Trend {
  static final String RECENT_DOC = "Latest years of the index, whose mean is the numerator of r.";
  static final String EARLIER_DOC = "Years before those, whose mean is its denominator.";
  static final String CATCH_DOC =
      "Makes it scale the mean reported landings of so many latest years. Default: it scales the last limit.";

  private final StockOutline stock;
  private final Series index;
  private final int recent;
  private final int earlier;
  private final @Nullable BasePeriod catches;

  /** Takes the years of landings to go on from, or null for the last limit. */
  Trend(Series index, int recent, int earlier, @Nullable Integer catchYears, StockOutline stock) {
    Ageless.requireHistory("earlier_years", recent + earlier, stock);
    this.stock = stock;
    this.index = index;
    this.recent = recent;
    this.earlier = earlier;
    catches = catchYears == null ? null : new BasePeriod(catchYears, true, stock);
  }

  /** Takes the rows of the index that count. */
  double ratio(Observations data, int end) {
    return index.mean(data, end - recent, end)
        / index.mean(data, end - recent - earlier, end - recent);
  }

  /** Gives each fleet a multiple of its last limit, or of its landings before some latest years. */
  void scale(double factor, int offset, Briefing briefing, Limits limits) {
    if (catches == null) {
      Stages.carryOn(briefing, factor, limits);
      return;
    }
    Observations data = briefing.data();
    int end = data.years(DataKind.CATCH) - offset;
    for (int fleet = 0; fleet < limits.fleets(); fleet++) {
      double[] landings = Ageless.landed(stock, data.fleet(fleet));
      limits.setYield(fleet, factor * catches.meanBefore(end, landings, fleet, briefing, true));
    }
  }
}
