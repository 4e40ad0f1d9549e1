package org.yearclass.harvestrules.empirical;

import java.util.Set;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.keys.InWords;

/** Each fleet's limit = the mean of its reported landings over a base period. */
@ComponentType(
    name = "average_yield",
    doc = "Each fleet's mean reported landings over a base period. Needs no estimate.")
@InWords(
    "Set the limit at the mean landings of a base period of {years} years[, times {multiplier}].")
public record AverageYield(
    @Parameter(doc = BasePeriod.YEARS_DOC, min = 1, defaultValue = "3") int years,
    @Parameter(doc = BasePeriod.MOVING_DOC, defaultValue = "true") boolean moving,
    @Parameter(doc = "Factor on the mean.", min = 0, defaultValue = "1") double multiplier)
    implements HarvestRule {

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.CATCH);
  }

  @Override
  public Advisor start(StockOutline stock) {
    BasePeriod base = new BasePeriod(years, moving, stock);
    return (briefing, limits) -> {
      Observations data = briefing.data();
      for (int fleet = 0; fleet < limits.fleets(); fleet++) {
        limits.setYield(
            fleet,
            multiplier
                * base.mean(
                    DataKind.CATCH, Ageless.landed(stock, data.fleet(fleet)), fleet, briefing));
      }
      return limits.total() >= 0;
    };
  }
}
