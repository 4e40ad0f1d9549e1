package org.yearclass.harvestrules.internal.rates;

import java.util.Set;
import org.yearclass.core.Advisor;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.projection.Projector;

/** Limit = the sum over ages of N w (F s / Z)(1 - exp(-Z)) on the estimated stock, at a given F. */
@ComponentType(
    name = "constant_f",
    doc = "The catch that gives a fixed fishing mortality on the estimated stock.")
@InWords("Take the catch that gives a fishing mortality of {f}.")
public record ConstantF(
    @Parameter(
            doc =
                "Total fishing mortality per year: the highest over ages, or the mean over the stock's `f_ages`.",
            min = 0)
        ByYear f)
    implements HarvestRule {

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Projector.needs(available);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Projector projector = new Projector(stock);
    return (briefing, limits) ->
        projector.limitTo(f.at(briefing.year(), stock.firstYear()), briefing.estimate(), limits);
  }
}
