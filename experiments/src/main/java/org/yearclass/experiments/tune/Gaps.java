package org.yearclass.experiments.tune;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.metrics.Objective;

/**
 * Looks between the full trials of one parameter for a value that none of them shows: one in a
 * narrow window between two bounds, or on a peak that only just passes a level.
 *
 * @param isToHold whether the value is to keep to the bounds, or to break them
 */
record Gaps(Trials trials, List<Objective> bounds, boolean isToHold) {
  /** Halves each gap that may hold such a value, until a trial has it or no gap is left. */
  Optional<Trial> search() {
    for (int before = -1; before < trials.count() && found().isEmpty(); ) {
      before = trials.count();
      List<Trial> all = trials.all();
      IntStream.range(1, all.size())
          .filter(upper -> !trials.areClose(all.get(upper - 1), all.get(upper)))
          .filter(upper -> bounds.stream().allMatch(bound -> mayHide(all, upper, bound)))
          .boxed()
          .min(
              Comparator.comparingDouble(
                  upper -> -trials.apart(all.get(upper - 1), all.get(upper))))
          .ifPresent(upper -> trials.between(all.get(upper - 1), all.get(upper), 0.5));
    }
    return found();
  }

  private Optional<Trial> found() {
    return trials.all().stream().filter(trial -> trial.keepsTo(bounds) == isToHold).findFirst();
  }

  /**
   * A peak lies under the lines that lead up to it, so those from both sides must reach the level
   * within the gap.
   */
  private boolean mayHide(List<Trial> all, int upper, Objective bound) {
    double[] lines =
        DoubleStream.of(carriedOn(all, upper - 1, 1, bound), carriedOn(all, upper, -1, bound))
            .filter(Double::isFinite)
            .toArray();
    return bound.holds(all.get(upper - 1).value(bound)) == isToHold
        || bound.holds(all.get(upper).value(bound)) == isToHold
        || (lines.length > 0
            && DoubleStream.of(lines).allMatch(value -> bound.holds(value) == isToHold));
  }

  /** Where the line through a trial and the one behind it would be at the next; NaN at an end. */
  private double carriedOn(List<Trial> all, int at, int side, Objective bound) {
    if (at - side < 0 || at - side >= all.size()) {
      return Double.NaN;
    }
    Trial own = all.get(at);
    Trial behind = all.get(at - side);
    double slope = (own.value(bound) - behind.value(bound)) / trials.apart(own, behind);
    return own.value(bound) + slope * trials.apart(own, all.get(at + side));
  }
}
