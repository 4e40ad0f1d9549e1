package org.yearclass.harvestrules.internal.compound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;

/** Limits = those of the rule whose total, for all fleets or for the named ones, is the largest. */
@ComponentType(
    name = "largest_of",
    doc = "All the limits of whichever rule gives the most, in total or to some fleets.")
@InWords("Follow whichever of these rules gives the most: {rules}.")
public record LargestOf(
    @Parameter(doc = Choice.RULES_DOC) List<HarvestRule> rules,
    @Parameter(doc = Choice.FLEETS_DOC) @Nullable List<String> fleets)
    implements CompoundRule {

  public LargestOf {
    rules = Choice.validated(rules);
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new Choice(rules, fleets, 1, stock);
  }
}
