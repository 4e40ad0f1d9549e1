package org.yearclass.harvestrules.internal.ramps;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.production.Escapement;
import org.yearclass.harvestrules.internal.stages.Stages;

/**
 * The advice rule of the International Council for the Exploration of the Sea for stocks with a
 * full assessment: F = Fmsy x min(1, SSB / MSY Btrigger). F is lowered further, perhaps to zero, if
 * it would leave less than Blim at the first spawning that the catch affects.
 */
@ComponentType(
    name = "ices_advice",
    doc =
        "The ICES advice rule: Fmsy above MSY Btrigger, and less in proportion to SSB below it."
            + " It also takes no more than leaves Blim after the fishery, which may be nothing.")
@InWords(
    "Fish at a fishing mortality of {f} while spawning biomass is above {trigger}; below that, cut fishing in proportion. Cut it further if that is needed to leave a spawning biomass of {blim}.")
public record IcesAdvice(
    @Parameter(doc = "Fmsy, the highest over ages or the mean over `f_ages`.", min = 0, max = 5)
        double f,
    @Parameter(doc = "MSY Btrigger, in the stock's weight unit.", above = 0) double trigger,
    @Parameter(doc = "Blim, in the stock's weight unit.", min = 0) double blim,
    @Parameter(
            doc =
                "The spawning that must reach Blim. Default: that of the year of the advice if it falls in its second half, and else the next.")
        Escapement.@Nullable Spawning spawning)
    implements HarvestRule {

  public IcesAdvice {
    Keys.require(
        blim <= trigger, "blim", "expected at most the trigger (" + trigger + "), found " + blim);
    Keys.require(
        trigger > 1, "trigger", "expected an SSB in the stock's weight unit, found " + trigger);
  }

  private HockeyStick stick() {
    return new HockeyStick(f, null, null, trigger, 0, 0, Indicator.SSB);
  }

  private Escapement safeguard() {
    return new Escapement(blim, f, spawning);
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Stages.union(Stream.of(stick().needs(available), safeguard().needs(available)));
  }

  @Override
  public Advisor start(StockOutline stock) {
    Advisor stick = stick().start(stock);
    Advisor safeguard = safeguard().start(stock);
    Limits safe = new Limits(stock);
    return (briefing, limits) -> {
      if (!stick.advise(briefing, limits)) {
        return false;
      }
      boolean answered = Stages.consult(safeguard, briefing, safe);
      if (safe.total() < limits.total()) {
        limits.copyFrom(safe);
      }
      return answered;
    };
  }
}
