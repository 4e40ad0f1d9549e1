package org.yearclass.harvestrules.internal.constraints;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.Projector;

/**
 * Total = the rule's total, held between (1 - the largest fall) and (1 + the largest rise) x last
 * year's.
 */
@ComponentType(
    name = "change_limit",
    doc =
        "Keeps the total limit within given shares of last year's. After a year with a limit of"
            + " zero it does not apply, so that a closed fishery can reopen.")
@InWords(
    "Changes in the limit are held down[; it rises by at most {increase%} a year][; it falls by at most {decrease%} a year][, unless SSB is below {unless_ssb_below}].")
public record ChangeLimit(
    @Parameter(doc = "Largest yearly rise, such as 0.15. Default: any.", min = 0)
        @Nullable Double increase,
    @Parameter(doc = "Largest yearly fall, such as 0.15. Default: any.", min = 0, max = 1)
        @Nullable Double decrease,
    @Parameter(doc = "Estimated SSB below which it is suspended. Default: never.", min = 0)
        @Nullable Double unlessSsbBelow)
    implements Constraint {

  public ChangeLimit {
    Keys.require(increase != null || decrease != null, "", "expected increase, decrease or both");
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return unlessSsbBelow == null ? Set.of() : Set.of(Quantity.SSB);
  }

  @Override
  public Advisor start(StockOutline stock) {
    double most = increase == null ? Double.POSITIVE_INFINITY : 1 + increase;
    double least = decrease == null ? 0 : 1 - decrease;
    double threshold = unlessSsbBelow == null ? 0 : unlessSsbBelow;
    Projector projector = new Projector(stock);
    return (briefing, limits) -> {
      double previous = Stages.previousTotal(briefing, stock);
      if (!(previous > 0) || briefing.estimate().get(Quantity.SSB) < threshold) {
        return true;
      }
      // A fleet that reopens has no limit of last year to be held to.
      double total = 0;
      boolean reopens = false;
      for (int fleet = 0; fleet < limits.fleets(); fleet++) {
        boolean wasClosed = briefing.isClosed(fleet, briefing.year() - 1);
        total += wasClosed ? 0 : limits.yieldOf(fleet);
        reopens |= wasClosed;
      }
      double allowed = Math.min(most * previous, Math.max(least * previous, total));
      if (allowed == total) {
        return true;
      }
      if (reopens) {
        for (int fleet = 0; fleet < limits.fleets(); fleet++) {
          if (!briefing.isClosed(fleet, briefing.year() - 1)) {
            double share =
                total > 0
                    ? limits.yieldOf(fleet) / total
                    : briefing.previousLimit(fleet) / previous;
            Stages.change(limits, fleet, share * allowed);
          }
        }
      } else if (total == 0) {
        limits.close();
        Stages.repeat(briefing, least, limits);
      } else {
        limits.setTotal(allowed);
      }
      projector.matchEfforts(briefing.estimate(), limits);
      return true;
    };
  }
}
