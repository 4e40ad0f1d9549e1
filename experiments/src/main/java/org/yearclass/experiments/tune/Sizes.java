package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.metrics.Objective;

/**
 * The numbers of replicates that a trial may have. A small trial is the start of a larger one.
 *
 * @param replicates of each scenario, ascending; the last is the experiment's own
 * @param scenarios how many each trial is weighted over
 */
record Sizes(List<Integer> replicates, int scenarios) {
  private static final int FEWEST = 8;
  private static final int GROWTH = 5;

  /** How often a trial must expect the event that a bound is about, to say anything of it. */
  private static final int EVENTS = 2;

  static Sizes upTo(int full, int scenarios) {
    List<Integer> replicates = new ArrayList<>();
    for (int size = full; size == full || size >= FEWEST; size /= GROWTH) {
      replicates.add(0, size);
    }
    return new Sizes(replicates, scenarios);
  }

  /** The position of the full size. */
  int full() {
    return replicates.size() - 1;
  }

  int replicates(int size) {
    return replicates.get(size);
  }

  /** The smallest size that can tell of some bounds, or else the full one. */
  int enoughFor(List<Objective> bounds) {
    double rarity =
        bounds.stream().mapToDouble(Objective::rarity).filter(each -> each > 0).min().orElse(1);
    int size = 0;
    while (size < full() && rarity * replicates(size) * scenarios < EVENTS) {
      size++;
    }
    return size;
  }
}
