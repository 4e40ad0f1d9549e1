package org.yearclass.harvestrules.empirical;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.series.IndexScale;

/** A rule that sets an index against a reference level. */
interface IndexLevelRule extends HarvestRule, Reviewable {
  @Nullable String fleet();

  @Nullable String survey();

  @Nullable Double referenceIndex();

  @Override
  default Set<DataKind> data() {
    return AbundanceIndex.data(survey());
  }

  @Override
  default List<KeyUse> scales(Supplier<Past> past) {
    return new IndexScale(fleet(), survey(), past).ofLevel("reference_index", referenceIndex());
  }
}
