package org.yearclass.harvestrules.internal.constraints;

import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;

/**
 * Limits = the rule's in the first year and every n years after; in the years between, the last
 * that it set.
 */
@ComponentType(
    name = "multi_year",
    doc = "Sets limits in the first year and every so many years after, and holds them between.")
public record MultiYear(@Parameter(doc = "Years for which a limit stands.", min = 1) int years)
    implements Constraint {

  @Override
  public int yearsBetweenDecisions() {
    return years;
  }

  @Override
  public Advisor start(StockOutline stock) {
    Limits standing = new Limits(stock);
    return (briefing, limits) -> {
      if ((briefing.year() - stock.firstYear()) % years == 0) {
        standing.copyFrom(limits);
      } else {
        limits.copyFrom(standing);
      }
      return true;
    };
  }
}
