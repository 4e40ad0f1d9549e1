package org.yearclass.harvestrules.internal.compound;

import java.util.List;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.stages.ScaledPast;
import org.yearclass.harvestrules.internal.stages.Stages;

/**
 * Limits = (1 - w) x those of one rule + w x those of another, where w goes from 0 to 1 at once or
 * in equal steps.
 */
@ComponentType(
    name = "phase_in",
    doc = "One rule at first and another from a given year, at once or in equal steps.")
@InWords(
    "Follow one rule at first {from}, and from {from_year} another {to}[, which takes over in {steps} yearly steps].")
public record PhaseIn(
    @Parameter(doc = "The rule at first.") HarvestRule from,
    @Parameter(doc = "The rule that takes over.") HarvestRule to,
    @Parameter(doc = "First year in which the second rule counts.") int fromYear,
    @Parameter(
            doc = "Equal yearly steps in which it takes over: each limit is a weighted mean.",
            min = 1,
            defaultValue = "1")
        int steps)
    implements CompoundRule, Reviewable {

  @Override
  public List<HarvestRule> rules() {
    return List.of(from, to);
  }

  @Override
  public List<KeyUse> keyUses(Setting setting) {
    return List.of(Stages.useOfYear("from_year", fromYear, setting));
  }

  @Override
  public Advisor start(StockOutline stock) {
    Advisor first = Stages.start("from", from, stock);
    Advisor second = Stages.start("to", to, stock);
    Limits going = new Limits(stock);
    Limits coming = new Limits(stock);
    // During the steps each rule goes on from its own last limits, and not from their mean.
    ScaledPast goingPast = new ScaledPast(going.fleets());
    ScaledPast comingPast = new ScaledPast(going.fleets());
    return (briefing, limits) -> {
      double weight = (briefing.year() - fromYear + 1.0) / steps;
      if (weight <= 0 || weight >= 1) {
        return (weight <= 0 ? first : second).advise(briefing, limits);
      }
      boolean answered = Stages.consult(first, goingPast.of(briefing), going);
      answered &= Stages.consult(second, comingPast.of(briefing), coming);
      for (int fleet = 0; fleet < limits.fleets(); fleet++) {
        double mean = (1 - weight) * going.yieldOf(fleet) + weight * coming.yieldOf(fleet);
        limits.setYield(fleet, mean);
        goingPast.scale(fleet, answered && mean > 0 ? going.yieldOf(fleet) / mean : 1);
        comingPast.scale(fleet, answered && mean > 0 ? coming.yieldOf(fleet) / mean : 1);
        limits.setEffort(
            fleet, (1 - weight) * going.effortOf(fleet) + weight * coming.effortOf(fleet));
        if (going.isApart(fleet) || coming.isApart(fleet)) {
          limits.keepApart(fleet);
        }
        // Between an effort and a quota, the yield binds.
        if (going.byEffort(fleet) && coming.byEffort(fleet)) {
          limits.manageByEffort(fleet);
        }
      }
      return answered;
    };
  }
}
