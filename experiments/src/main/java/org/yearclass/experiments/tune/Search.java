package org.yearclass.experiments.tune;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.yearclass.experiments.metrics.Objective;
import org.yearclass.files.output.Numbers;

/**
 * Searches one parameter: an even grid over its range, then halving about the best point. A risk is
 * a staircase, and has no slope to follow.
 */
final class Search {
  private static final int GRID_STEPS = 8;

  private final Trials trials;
  private final double tolerance;
  private final List<Trial> grid;

  /** Tries the grid; {@code tolerance} is the share of the range to which the answer is found. */
  Search(Trials trials, double tolerance) {
    this.trials = trials;
    this.tolerance = tolerance;
    grid =
        IntStream.rangeClosed(0, GRID_STEPS)
            .mapToObj(step -> trials.at((double) step / GRID_STEPS))
            .toList();
  }

  /** Finds where a metric crosses its target, and stops on the safe side. */
  Answer meet(Objective target) {
    Predicate<Trial> holds = trial -> target.holds(trial.value(target));
    String name = target.metric().name();
    int[] crossings =
        IntStream.range(1, grid.size())
            .filter(i -> holds.test(grid.get(i - 1)) != holds.test(grid.get(i)))
            .toArray();
    if (crossings.length == 0) {
      return withoutCrossing(target);
    }
    Trial lower = grid.get(crossings[0] - 1);
    Trial upper = grid.get(crossings[0]);
    Trial safe = holds.test(lower) ? lower : upper;
    Trial unsafe = holds.test(lower) ? upper : lower;
    while (trials.apart(safe, unsafe) > tolerance) {
      Trial middle = trials.midway(safe, unsafe);
      if (middle.parameter() == safe.parameter() || middle.parameter() == unsafe.parameter()) {
        break;
      }
      safe = holds.test(middle) ? middle : safe;
      unsafe = holds.test(middle) ? unsafe : middle;
    }
    boolean jumps =
        safe.distance(target)
            > Math.max(
                0.01 * Math.abs(target.level()),
                safe.metrics().get(target.column()).standardError());
    return new Answer(true, safe, "")
        .with(
            crossings.length > 1
                ? "the target is crossed more than once, and this is the lowest crossing"
                : "")
        .with(
            jumps
                ? name
                    + " jumps past the target here, to "
                    + Numbers.format(unsafe.value(target), 4)
                : "");
  }

  /**
   * Of trials that lie equally near, as those without any risk do, the one with the most yield is
   * taken.
   */
  private Answer withoutCrossing(Objective target) {
    Trial nearest =
        Collections.min(
            grid,
            Comparator.<Trial>comparingDouble(trial -> trial.distance(target))
                .thenComparingDouble(trial -> -trial.meanYield()));
    boolean holds = target.holds(nearest.value(target));
    if (holds && nearest.distance(target) == 0) {
      return new Answer(
          true, nearest, "the metric does not cross the target, so other values may meet it too");
    }
    if (holds && !target.isTarget()) {
      return new Answer(
          true,
          nearest,
          "every value in the range keeps to the bound, and a wider range may come nearer to it");
    }
    return new Answer(
        false,
        nearest,
        target.metric().name()
            + " stays "
            + (holds == (target.sign() < 0) ? "below" : "above")
            + " the target over the whole range");
  }

  /** Finds the best value of a metric among the trials that keep to all bounds. */
  Answer optimise(Objective goal, List<Objective> bounds) {
    for (int before = 0; before < trials.count(); ) {
      before = trials.count();
      List<Trial> all = trials.all();
      Trial best = trials.best(goal, bounds).orElse(null);
      if (best == null) {
        break;
      }
      int at = all.indexOf(best);
      for (Trial near : all.subList(Math.max(0, at - 1), Math.min(all.size(), at + 2))) {
        if (trials.apart(best, near) > tolerance) {
          trials.midway(best, near);
        }
      }
    }
    return trials.answer(goal, bounds);
  }
}
