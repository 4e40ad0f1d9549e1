package org.yearclass.harvestrules.internal.constraints;

import org.yearclass.core.Briefing;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Overruled;

/**
 * Limits = the rule's in the first year and every n years after; in the years between, the last
 * that it set.
 */
@ComponentType(
    name = "multi_year",
    doc = "Sets limits in the first year and every so many years after, and holds them between.")
@InWords("The limit is set every {years} years, and held between.")
public record MultiYear(@Parameter(doc = "Years for which a limit stands.", min = 1) int years)
    implements Constraint {

  @Override
  public int yearsBetweenDecisions() {
    return years;
  }

  @Override
  public Overruled start(StockOutline stock) {
    return new Holder(stock);
  }

  private final class Holder implements Overruled {
    private final int firstYear;
    private final Limits standing;

    /**
     * An earlier constraint gives a closed fleet nothing, which must not stand after the closure.
     */
    private final boolean[] wasShut;

    private boolean hasJustDecided;

    Holder(StockOutline stock) {
      firstYear = stock.firstYear();
      standing = new Limits(stock);
      wasShut = new boolean[standing.fleets()];
    }

    @Override
    public boolean advise(Briefing briefing, Limits limits) {
      int year = briefing.year();
      hasJustDecided = (year - firstYear) % years == 0;
      if (hasJustDecided) {
        standing.copyFrom(limits);
        for (int fleet = 0; fleet < limits.fleets(); fleet++) {
          wasShut[fleet] = briefing.isClosed(fleet, year) && limits.yieldOf(fleet) == 0;
        }
        return true;
      }
      for (int fleet = 0; fleet < limits.fleets(); fleet++) {
        if (wasShut[fleet] && !briefing.isClosed(fleet, year)) {
          standing.setYield(fleet, limits.yieldOf(fleet));
          standing.setEffort(fleet, limits.effortOf(fleet));
          if (limits.byEffort(fleet)) {
            standing.manageByEffort(fleet);
          }
          wasShut[fleet] = false;
        }
      }
      limits.copyFrom(standing);
      return true;
    }

    /** What was set in the year of a decision stands, unless a later constraint had its say. */
    @Override
    public void overrule(Limits found, Limits set) {
      for (int fleet = 0; hasJustDecided && fleet < set.fleets(); fleet++) {
        if (standing.yieldOf(fleet) == found.yieldOf(fleet)) {
          standing.setYield(fleet, set.yieldOf(fleet));
          standing.setEffort(fleet, set.effortOf(fleet));
        }
      }
    }
  }
}
