package org.example.fishery;

import java.util.Set;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;

/** A harvest rule. Yearclass reads and checks its keys from the annotations. */
@ComponentType(name = "surplus_share", doc = "A share of the fishable biomass above a reserve.")
public record SurplusShare(
    @Parameter(doc = "Share that may be landed.", min = 0, max = 1) double share,
    @Parameter(doc = "Biomass that is left alone.", min = 0, defaultValue = "0") double reserve)
    implements HarvestRule {

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Set.of(Quantity.FISHABLE_BIOMASS);
  }

  @Override
  public Advisor start(StockOutline stock) {
    return (briefing, limits) -> {
      double biomass = briefing.estimate().get(Quantity.FISHABLE_BIOMASS);
      limits.setTotal(share * Math.max(0, biomass - reserve));
      return true;
    };
  }
}
