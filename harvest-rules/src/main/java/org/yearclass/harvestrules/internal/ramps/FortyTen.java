package org.yearclass.harvestrules.internal.ramps;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.stages.Stages;
import org.yearclass.harvestrules.projection.TargetF;

/**
 * The 40-10 rule of the US west coast groundfish fishery: catch = the catch at full F x (trigger /
 * d)(d - limit) / (trigger - limit) below the trigger, where d = SSB / unfished SSB.
 */
@ComponentType(
    name = "forty_ten",
    doc =
        "The catch at a full F, times (trigger / d) (d - limit) / (trigger - limit) where d, SSB"
            + " over unfished SSB, is below the trigger: the catch, rather than F, falls in a"
            + " straight line to zero at the limit.")
@InWords(
    "Fish at [a fishing mortality of {f}][the fishing mortality that leaves {spr%} of the unfished spawning per recruit][{fmsy_fraction} times Fmsy]; below {trigger%} of unfished spawning biomass, cut the catch in a straight line to zero at {limit%}.")
public record FortyTen(
    @Parameter(doc = TargetF.F_DOC, min = 0) @Nullable Double f,
    @Parameter(doc = TargetF.SPR_DOC, above = 0, max = 1) @Nullable Double spr,
    @Parameter(doc = TargetF.FMSY_DOC, min = 0) @Nullable Double fmsyFraction,
    @Parameter(
            doc = "Share of unfished SSB below which the catch is reduced.",
            above = 0,
            max = 1,
            defaultValue = "0.4")
        double trigger,
    @Parameter(
            doc = "Share of unfished SSB at which fishing stops.",
            above = 0,
            max = 1,
            defaultValue = "0.1")
        double limit)
    implements HarvestRule, Reviewable {

  public FortyTen {
    new TargetF(f, spr, fmsyFraction);
    new Ramp(limit, trigger);
  }

  @Override
  public List<Finding> findings(Setting setting) {
    return new TargetF(f, spr, fmsyFraction).findings(setting.truth());
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Stages.union(
        Stream.of(
            new TargetF(f, spr, fmsyFraction).needs(available),
            Indicator.SSB_OVER_UNFISHED.needs(available)));
  }

  @Override
  public Advisor start(StockOutline stock) {
    Ramp ramp = new Ramp(limit, trigger);
    return new RampAdvisor(stock, new TargetF(f, spr, fmsyFraction), Indicator.SSB_OVER_UNFISHED) {
      @Override
      double allowedF(double fullF, double level) {
        return fullF;
      }

      @Override
      double allowedShare(double level) {
        return level >= trigger || level <= limit
            ? ramp.at(level)
            : ramp.at(level) * trigger / level;
      }
    };
  }
}
