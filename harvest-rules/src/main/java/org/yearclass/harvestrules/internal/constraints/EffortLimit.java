package org.yearclass.harvestrules.internal.constraints;

import java.util.Set;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Constraint;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.harvestrules.internal.projection.Projection;
import org.yearclass.harvestrules.internal.projection.Projector;

/**
 * Each fleet's effort = the F that would land its limit from the estimated stock / its
 * catchability. The effort then binds in place of the yield.
 */
@ComponentType(
    name = "effort_limit",
    doc =
        "Gives each fleet the effort that would land its limit from the estimated stock; it then"
            + " fishes that effort, whatever it lands. List it last. A year without an estimate"
            + " keeps its limits on yield.")
public record EffortLimit() implements Constraint {

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Set.of(Quantity.AGE_STRUCTURE, Quantity.CATCHABILITY);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Projector projector = new Projector(stock);
    double[] yields = new double[stock.fleets().size()];
    return (briefing, limits) -> {
      if (briefing.estimate().hasState() && !limits.byEffort()) {
        Projection year = projector.of(briefing.estimate());
        for (int fleet = 0; fleet < yields.length; fleet++) {
          yields[fleet] = year.isManaged(fleet) ? limits.yieldOf(fleet) : Double.NaN;
        }
        year.expectBycatch();
        year.take(yields);
        year.setLimits(limits);
        limits.manageByEffort();
      }
      return true;
    };
  }
}
