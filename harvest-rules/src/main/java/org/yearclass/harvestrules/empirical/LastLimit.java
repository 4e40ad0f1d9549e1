package org.yearclass.harvestrules.empirical;

import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.internal.stages.Stages;

/** Each fleet's limit = a multiplier x its limit of last year. */
@ComponentType(
    name = "last_limit",
    doc =
        "Each fleet's yield limit of last year, or its last before a closure; in the first year, its yield the year before."
            + " Needs no estimate.")
@InWords("Keep last year's limit[, times {multiplier}].")
public record LastLimit(
    @Parameter(doc = "Factor on last year's limit.", min = 0, defaultValue = "1") double multiplier)
    implements HarvestRule {

  @Override
  public Advisor start(StockOutline stock) {

    return (briefing, limits) -> {
      Stages.carryOn(briefing, multiplier, limits);
      return true;
    };
  }
}
