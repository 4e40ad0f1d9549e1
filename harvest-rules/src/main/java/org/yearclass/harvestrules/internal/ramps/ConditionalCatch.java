package org.yearclass.harvestrules.internal.ramps;

import java.util.List;
import java.util.Set;
import org.yearclass.core.Advisor;
import org.yearclass.core.ByYear;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.empirical.ConstantCatch;
import org.yearclass.harvestrules.internal.compound.SmallestOf;
import org.yearclass.harvestrules.internal.rates.ConstantF;

/**
 * Limit = min(a quota, the catch at a highest F), where that F may follow a {@link HockeyStick}.
 */
@ComponentType(
    name = "conditional_catch",
    doc =
        "A fixed quota, unless it would take more than a highest F. That F may fall in a straight"
            + " line from a trigger to zero at a limit.")
@InWords(
    "Set a quota of {catch}, or less if that would take a fishing mortality above {max_f}[, a ceiling that falls below a trigger of {trigger}].")
public record ConditionalCatch(
    @Parameter(
            key = "catch",
            doc =
                "Total yearly limit, in the stock's weight unit, or in fish under `limits_in: fish`.",
            min = 0)
        ByYear quota,
    @Parameter(doc = "Ceiling on F, the highest over ages or the mean over `f_ages`.", min = 0)
        double maxF,
    @Parameter(doc = "Level below which the ceiling falls.", min = 0, defaultValue = "0")
        double trigger,
    @Parameter(doc = "Level at which fishing stops.", min = 0, defaultValue = "0") double limit,
    @Parameter(doc = Indicator.DOC, defaultValue = "ssb") Indicator indicator)
    implements HarvestRule {

  public ConditionalCatch {
    new Ramp(limit, trigger);
    indicator.checkScale("trigger", trigger);
  }

  private HarvestRule smaller() {
    HarvestRule ceiling =
        trigger > 0
            ? new HockeyStick(maxF, null, null, trigger, limit, 0, indicator)
            : new ConstantF(ByYear.of(maxF));
    return new SmallestOf(List.of(new ConstantCatch(quota), ceiling), null);
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return smaller().needs(available);
  }

  @Override
  public Advisor start(StockOutline stock) {
    return smaller().start(stock);
  }
}
