package org.yearclass.harvestrules.internal.rates;

import java.util.Set;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.projection.Projector;

/**
 * F = a fraction x the estimate of Fmsy, the fishing mortality of the maximum sustainable yield.
 */
@ComponentType(name = "fmsy", doc = "The catch at a multiple of the estimated Fmsy.")
@InWords("Take the catch at {fraction} times the estimated Fmsy.")
public record Fmsy(
    @Parameter(doc = "The multiple of Fmsy.", min = 0, defaultValue = "1") double fraction)
    implements HarvestRule {

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Projector.needs(available, Quantity.F_MSY);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Projector projector = new Projector(stock);
    return (briefing, limits) ->
        projector.limitTo(
            fraction * briefing.estimate().get(Quantity.F_MSY), briefing.estimate(), limits);
  }
}
