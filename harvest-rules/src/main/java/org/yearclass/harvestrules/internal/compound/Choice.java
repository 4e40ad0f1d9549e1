package org.yearclass.harvestrules.internal.compound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.Briefing;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Limits;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.stages.FleetGroup;
import org.yearclass.harvestrules.internal.stages.Stages;

/** Runs several rules, and keeps the limits of the one that gives some fleets the most or least. */
final class Choice implements Advisor {
  static final String RULES_DOC = "The options. If one has no answer, the fallback is used.";
  static final String FLEETS_DOC = "The fleets whose summed limit is compared. Default: all.";

  private final Advisor[] options;
  private final Limits[] offers;
  private final FleetGroup judged;
  private final int sign;

  /** A sign of 1 picks the largest and -1 the smallest; the first of equals wins. */
  Choice(List<HarvestRule> rules, @Nullable List<String> fleets, int sign, StockOutline stock) {
    this.sign = sign;
    judged = new FleetGroup(fleets, stock);
    options = new Advisor[rules.size()];
    offers = new Limits[rules.size()];
    for (int i = 0; i < options.length; i++) {
      options[i] = Stages.start("rules." + i, rules.get(i), stock);
      offers[i] = new Limits(stock);
    }
  }

  static List<HarvestRule> validated(List<HarvestRule> rules) {
    Keys.require(rules.size() >= 2, "rules", "expected at least two rules, found " + rules.size());
    return List.copyOf(rules);
  }

  @Override
  public boolean advise(Briefing briefing, Limits limits) {
    boolean answered = true;
    Limits chosen = offers[0];
    for (int i = 0; i < options.length; i++) {
      answered &= Stages.consult(options[i], briefing, offers[i]);
      if (sign * judged.total(offers[i]) > sign * judged.total(chosen)) {
        chosen = offers[i];
      }
    }
    limits.copyFrom(chosen);
    return answered;
  }
}
