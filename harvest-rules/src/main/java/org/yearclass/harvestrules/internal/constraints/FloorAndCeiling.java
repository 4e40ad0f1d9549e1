package org.yearclass.harvestrules.internal.constraints;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.stages.FleetGroup;
import org.yearclass.harvestrules.projection.Projector;

/** Total = min(ceiling, max(floor, the rule's total)), for all fleets or for the named ones. */
@ComponentType(name = "bounds", doc = "Holds the summed limit between a floor and a ceiling.")
@InWords(
    "The limit is bounded[ for {fleets}][; it is at least {minimum}][; it is at most {maximum}].")
public record FloorAndCeiling(
    @Parameter(
            doc =
                "The floor, in the stock's weight unit, or in fish under `limits_in: fish`. Default: none.",
            min = 0)
        @Nullable ByYear minimum,
    @Parameter(
            doc =
                "The ceiling, in the stock's weight unit, or in fish under `limits_in: fish`. Default: none.",
            min = 0)
        @Nullable ByYear maximum,
    @Parameter(doc = "The fleets whose summed limit is held. Default: all.")
        @Nullable List<String> fleets)
    implements Constraint {

  public FloorAndCeiling {
    Keys.require(minimum != null || maximum != null, "", "expected minimum, maximum or both");
  }

  @Override
  public Advisor start(StockOutline stock) {
    FleetGroup group = new FleetGroup(fleets, stock);
    ByYear floor = minimum == null ? ByYear.of(0) : minimum;
    ByYear ceiling = maximum == null ? ByYear.of(Double.POSITIVE_INFINITY) : maximum;
    int first = stock.firstYear();
    for (int year = first; year < first + stock.years(); year++) {
      if (floor.at(year, first) > ceiling.at(year, first)) {
        throw new InvalidParameterException(
            "maximum", "expected at least the minimum, but it is less in year " + year);
      }
    }
    Projector projector = new Projector(stock);
    return (briefing, limits) -> {
      int year = briefing.year();
      group.keepApart(limits);
      double total = group.total(limits);
      double allowed = Math.min(ceiling.at(year, first), Math.max(floor.at(year, first), total));
      if (allowed == total) {
        return true;
      }
      if (fleets == null && !(total == 0 && limits.byEffort())) {
        limits.setTotal(allowed); // By the rule's allocation, if it has one.
      } else {
        group.setTotal(limits, allowed);
      }
      projector.matchEfforts(briefing.estimate(), limits);
      return true;
    };
  }
}
