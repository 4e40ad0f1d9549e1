package org.yearclass.harvestrules.internal.treaty;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.empirical.BasePeriod;

/**
 * The phase-in limits of the 1836 Treaty waters (Bence and Ebener 2002): each fleet's F =
 * catchability x its mean effort in a base period x the share remaining, and its limit = the
 * projected yield x (1 + buffer).
 */
@ComponentType(
    name = "recent_effort",
    doc =
        "The treaty phase-in: the yield that each fleet's mean effort over a base period would take"
            + " from the estimated stock, after gear conversion, plus a buffer.")
@InWords(
    "Take the catch that each fleet's mean effort over a base period of {years} years would give.")
public record RecentEffort(
    @Parameter(doc = BasePeriod.YEARS_DOC, min = 1, defaultValue = "3") int years,
    @Parameter(doc = BasePeriod.MOVING_DOC, defaultValue = "false") boolean moving,
    @Parameter(doc = "Terms for some fleets, by name.", defaultValue = "{}")
        Map<String, Terms> fleets)
    implements HarvestRule {

  /** What changes for one fleet. */
  public record Terms(
      @Parameter(
              doc = "Share of the base effort that remains after conversion to other gear.",
              min = 0,
              max = 1,
              defaultValue = "1")
          ByYear remaining,
      @Parameter(doc = "The fleet that gains the converted effort. Default: none.")
          @Nullable String convertedTo,
      @Parameter(
              doc = "Units of that fleet's effort gained for each unit given up.",
              min = 0,
              defaultValue = "1")
          double conversionRate,
      @Parameter(
              doc = "Share added to the yield limit against a rise in catch rate, such as 0.2.",
              min = 0,
              defaultValue = "0")
          double buffer,
      @Parameter(
              doc =
                  "Whether the limit is the base period's mean landings, times the projected yield"
                      + " with conversion over that without.",
              defaultValue = "false")
          boolean scaleLandings,
      @Parameter(
              key = "catch",
              doc = "A fixed limit for this fleet, in place of all the above.",
              min = 0)
          @Nullable Double quota) {}

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Set.of(Quantity.AGE_STRUCTURE, Quantity.CATCHABILITY);
  }

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.CATCH, DataKind.EFFORT);
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new RecentEffortAdvisor(new BasePeriod(years, moving, stock), fleets, stock);
  }
}
