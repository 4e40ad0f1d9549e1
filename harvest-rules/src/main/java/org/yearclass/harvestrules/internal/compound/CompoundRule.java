package org.yearclass.harvestrules.internal.compound;

import java.util.List;
import java.util.Set;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Quantity;
import org.yearclass.harvestrules.internal.stages.Stages;

/** A rule made of others, which needs all that they need. */
interface CompoundRule extends HarvestRule {
  List<HarvestRule> rules();

  @Override
  default Set<Quantity> needs(Set<Quantity> available) {
    return Stages.union(rules().stream().map(rule -> rule.needs(available)));
  }

  @Override
  default int usualLag() {
    return rules().stream().mapToInt(HarvestRule::usualLag).max().orElse(1);
  }

  @Override
  default Set<DataKind> data() {
    return Stages.union(rules().stream().map(HarvestRule::data));
  }
}
