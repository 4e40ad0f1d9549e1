package org.yearclass.harvestrules.internal.compound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.InWords;

/**
 * Limits = those of the rule whose total, for all fleets or for the named ones, is the smallest.
 */
@ComponentType(
    name = "smallest_of",
    doc = "All the limits of whichever rule gives the least, in total or to some fleets.")
@InWords("Follow whichever of these rules gives the least: {rules}.")
public record SmallestOf(
    @Parameter(doc = Choice.RULES_DOC) List<HarvestRule> rules,
    @Parameter(doc = Choice.FLEETS_DOC) @Nullable List<String> fleets)
    implements CompoundRule {

  public SmallestOf {
    rules = Choice.validated(rules);
  }

  @Override
  public Advisor start(StockOutline stock) {
    return new Choice(rules, fleets, -1, stock);
  }
}
