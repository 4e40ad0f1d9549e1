package org.yearclass.harvestrules.internal.ramps;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Estimate;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.keys.AgeKeys;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.projection.Projector;
import org.yearclass.harvestrules.projection.TargetF;

/**
 * F = least F + (full F - least F) x the {@link Ramp} of the old fish's share of mature biomass.
 */
@ComponentType(
    name = "age_truncation",
    doc =
        "Full F while old fish make up enough of the mature biomass on 1 January, falling in a"
            + " straight line to a least F as their share falls from a trigger to a limit.")
@InWords(
    "Fish at [a fishing mortality of {f}][the fishing mortality that leaves {spr%} of the unfished spawning per recruit][{fmsy_fraction} times Fmsy] while fish of age {old_age} and over make up {trigger%} of the mature biomass; below that, cut fishing in a straight line to {min_f} at {limit%}.")
public record AgeTruncation(
    @Parameter(doc = TargetF.F_DOC, min = 0) @Nullable Double f,
    @Parameter(doc = TargetF.SPR_DOC, above = 0, max = 1) @Nullable Double spr,
    @Parameter(doc = TargetF.FMSY_DOC, min = 0) @Nullable Double fmsyFraction,
    @Parameter(doc = "Youngest age that counts as old.", min = 0) int oldAge,
    @Parameter(doc = "Old fish's share below which F is reduced.", min = 0, max = 1) double trigger,
    @Parameter(doc = "Their share at which F is least.", min = 0, max = 1, defaultValue = "0")
        double limit,
    @Parameter(doc = "F at and below the limit.", min = 0, defaultValue = "0") double minF)
    implements HarvestRule, Reviewable {

  public AgeTruncation {
    new TargetF(f, spr, fmsyFraction).checkLeast(minF);
    new Ramp(limit, trigger);
  }

  @Override
  public List<Finding> findings(Setting setting) {
    return new TargetF(f, spr, fmsyFraction).findings(setting.truth());
  }

  @Override
  public Set<Quantity> needs(Set<Quantity> available) {
    return new TargetF(f, spr, fmsyFraction).needs(Set.of(Quantity.AGE_STRUCTURE));
  }

  @Override
  public Advisor start(StockOutline stock) {
    int firstOld = AgeKeys.position("old_age", oldAge, stock.ages());
    Ramp ramp = new Ramp(limit, trigger);
    Projector projector = new Projector(stock);
    TargetF.Finder target = new TargetF(f, spr, fmsyFraction).start(projector);
    return (briefing, limits) -> {
      Estimate estimate = briefing.estimate();
      double share = oldShare(estimate.state(), firstOld);
      return projector.limitTo(
          ramp.between(minF, target.fishingMortality(estimate), share), estimate, limits);
    };
  }

  private static double oldShare(StockState state, int firstOld) {
    double mature = 0;
    double old = 0;
    for (int cell = 0; cell < state.cells(); cell++) {
      double biomass =
          state.numbers()[cell] * state.maturity()[cell] * state.spawningWeight()[cell];
      mature += biomass;
      old += state.layout().age(cell) >= firstOld ? biomass : 0;
    }
    return mature == 0 ? 0 : old / mature;
  }
}
