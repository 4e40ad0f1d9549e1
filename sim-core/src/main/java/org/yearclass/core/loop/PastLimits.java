package org.yearclass.core.loop;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.yearclass.core.DataKind;
import org.yearclass.core.Limits;
import org.yearclass.core.StockOutline;

/** What a procedure remembers of its limits within one replicate, so that it can reopen. */
final class PastLimits {
  private static final Set<DataKind> FROM_FISHING =
      EnumSet.of(DataKind.CATCH, DataKind.EFFORT, DataKind.CATCH_AGES, DataKind.LENGTHS);

  private final ManagedUnit unit;

  /** By fleet; NaN until there is one, when the yield before the first year stands in. */
  private final double[] last;

  private final double[] lastOpen;

  /** This year's limits before the constraints, and then last year's. */
  private final double[] advised;

  private boolean advisedClosure;

  PastLimits(ManagedUnit unit, int fleets) {
    this.unit = unit;
    last = new double[fleets];
    Arrays.fill(last, Double.NaN);
    lastOpen = last.clone();
    advised = last.clone();
  }

  /** Whether some data come from the fishery alone, and so stop when it closes. */
  static boolean stopInAClosure(Set<DataKind> data, StockOutline stock) {
    return !Collections.disjoint(data, FROM_FISHING)
        && !data.contains(DataKind.TRUTH)
        && !data.contains(DataKind.TAGGING)
        && (!data.contains(DataKind.SURVEYS) || stock.surveys().isEmpty());
  }

  /** Takes the limits of the rule or the fallback. */
  void advised(Limits limits) {
    advisedClosure = limits.total() == 0;
    for (int fleet = 0; fleet < last.length; fleet++) {
      advised[fleet] = limits.yieldOf(fleet);
    }
  }

  /** Takes the year's final limits. A fleet that was advised none beside others has no share. */
  void decided(Limits limits) {
    for (int fleet = 0; fleet < last.length; fleet++) {
      last[fleet] = limits.yieldOf(fleet);
      if (last[fleet] > 0 || (advised[fleet] == 0 && !advisedClosure)) {
        lastOpen[fleet] = last[fleet];
      }
    }
  }

  double last(int fleet) {
    return Double.isNaN(last[fleet]) ? unit.yieldBeforeStart(fleet) : last[fleet];
  }

  /** The last limit outside a closure. */
  double lastOpen(int fleet) {
    return Double.isNaN(lastOpen[fleet]) ? unit.yieldBeforeStart(fleet) : lastOpen[fleet];
  }

  /** The same, but last year's if the advice itself was to close. */
  double standing(int fleet) {
    return advisedClosure ? last(fleet) : lastOpen(fleet);
  }
}
