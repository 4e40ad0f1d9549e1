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

/** F = least F + (full F - least F) x the {@link Ramp} of a measure of the stock. */
@ComponentType(
    name = "hockey_stick",
    doc =
        "Full F while the stock is above a trigger, falling in a straight line to a least F at a"
            + " limit. With SSB, a limit of 0 and Fmsy, it is `ices_advice` without its clause on Blim.")
@InWords(
    "Fish at [a fishing mortality of {f}][the fishing mortality that leaves {spr%} of the unfished spawning per recruit][{fmsy_fraction} times Fmsy] while {indicator} is above {trigger}; below that, cut fishing in a straight line to a fishing mortality of {min_f} when {indicator} is {limit}.")
public record HockeyStick(
    @Parameter(doc = TargetF.F_DOC, min = 0) @Nullable Double f,
    @Parameter(doc = TargetF.SPR_DOC, above = 0, max = 1) @Nullable Double spr,
    @Parameter(doc = TargetF.FMSY_DOC, min = 0) @Nullable Double fmsyFraction,
    @Parameter(doc = "Level below which F is reduced.", min = 0) double trigger,
    @Parameter(doc = "Level at which F is least.", min = 0, defaultValue = "0") double limit,
    @Parameter(doc = "F at and below the limit.", min = 0, defaultValue = "0") double minF,
    @Parameter(doc = Indicator.DOC, defaultValue = "ssb") Indicator indicator)
    implements HarvestRule, Reviewable {

  public HockeyStick {
    new TargetF(f, spr, fmsyFraction).checkLeast(minF);
    new Ramp(limit, trigger);
    indicator.checkScale("trigger", trigger);
  }

  @Override
  public List<Finding> findings(Setting setting) {
    return new TargetF(f, spr, fmsyFraction).findings(setting.truth());
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return Stages.union(
        Stream.of(new TargetF(f, spr, fmsyFraction).needs(available), indicator.needs(available)));
  }

  @Override
  public Advisor start(StockOutline stock) {
    Ramp ramp = new Ramp(limit, trigger);
    return new RampAdvisor(stock, new TargetF(f, spr, fmsyFraction), indicator) {
      @Override
      double allowedF(double fullF, double level) {
        return level >= trigger ? fullF : ramp.between(minF, fullF, level);
      }

      @Override
      double allowedShare(double level) {
        return 1;
      }
    };
  }
}
