package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.yearclass.files.output.Numbers;

/**
 * Searches one parameter: an even grid over its range, then halving about the best point. Every
 * trial meets the same random numbers, so a metric is a fixed function of the parameter, though a
 * risk is a staircase and has no slope to follow.
 */
public final class Search {
  private static final int GRID_STEPS = 8;

  private final DoubleFunction<Trial> simulate;
  private final double resolution;
  private final NavigableMap<Double, Trial> trials = new TreeMap<>();

  /**
   * How a search ended.
   *
   * @param reached whether the goal was met
   * @param trial the answer, or else the trial that came nearest
   * @param remark what the user should know about it; may be empty
   * @param trials every trial, by rising parameter
   */
  public record Result(boolean reached, Trial trial, String remark, List<Trial> trials) {}

  /** Tries the grid; {@code tolerance} is the share of the range to which the answer is found. */
  public Search(DoubleFunction<Trial> simulate, double from, double to, double tolerance) {
    this.simulate = simulate;
    resolution = tolerance * (to - from);
    for (int step = 0; step <= GRID_STEPS; step++) {
      attempt(step == GRID_STEPS ? to : Numbers.round(from + (to - from) * step / GRID_STEPS, 12));
    }
  }

  private Trial attempt(double parameter) {
    return trials.computeIfAbsent(parameter, simulate::apply);
  }

  private Trial midway(double one, double other) {
    return attempt(Numbers.round(0.5 * (one + other), 12));
  }

  /** Finds where a metric crosses its target, and stops on the safe side. */
  public Result meet(MetricTarget target) {
    List<Trial> grid = List.copyOf(trials.values());
    int[] crossings =
        IntStream.range(1, grid.size())
            .filter(i -> target.holds(grid.get(i - 1)) != target.holds(grid.get(i)))
            .toArray();
    if (crossings.length == 0) {
      Trial nearest = Collections.min(grid, Comparator.comparingDouble(target::distance));
      boolean exact = target.distance(nearest) == 0;
      return result(
          exact,
          nearest,
          exact
              ? "the metric does not cross the target, so other values may meet it too"
              : target.name()
                  + " stays "
                  + (target.holds(nearest) == target.atMost() ? "below" : "above")
                  + " the target over the whole range");
    }
    Trial lower = grid.get(crossings[0] - 1);
    Trial upper = grid.get(crossings[0]);
    Trial safe = target.holds(lower) ? lower : upper;
    Trial unsafe = target.holds(lower) ? upper : lower;
    while (Math.abs(safe.parameter() - unsafe.parameter()) > resolution) {
      Trial middle = midway(safe.parameter(), unsafe.parameter());
      if (middle.parameter() == safe.parameter() || middle.parameter() == unsafe.parameter()) {
        break;
      }
      safe = target.holds(middle) ? middle : safe;
      unsafe = target.holds(middle) ? unsafe : middle;
    }
    List<String> remarks = new ArrayList<>();
    if (crossings.length > 1) {
      remarks.add("the target is crossed more than once, and this is the lowest crossing");
    }
    if (target.distance(safe)
        > Math.max(
            0.01 * Math.abs(target.level()), safe.metrics().get(target.column()).standardError())) {
      remarks.add(
          target.name()
              + " jumps past the target here, to "
              + Numbers.format(unsafe.value(target.column()), 4));
    }
    return result(true, safe, String.join("; ", remarks));
  }

  /**
   * Finds the highest value of a metric, or with sign -1 the lowest, among the trials that keep to
   * all bounds.
   */
  public Result optimise(int column, int sign, List<MetricTarget> bounds) {
    Predicate<Trial> allowed =
        trial ->
            !Double.isNaN(trial.value(column))
                && bounds.stream().allMatch(bound -> bound.holds(trial));
    Comparator<Trial> merit = Comparator.comparingDouble(trial -> sign * trial.value(column));
    while (true) {
      Optional<Trial> leader = trials.values().stream().filter(allowed).max(merit);
      if (leader.isEmpty()) {
        Comparator<Trial> miss =
            Comparator.comparingDouble(
                trial ->
                    bounds.stream()
                        .filter(bound -> !bound.holds(trial))
                        .mapToDouble(
                            bound ->
                                bound.distance(trial) / Math.max(1e-9, Math.abs(bound.level())))
                        .sum());
        return result(
            false,
            Collections.min(trials.values(), miss),
            "no value tried in the range keeps to the constraints");
      }
      double best = leader.get().parameter();
      int before = trials.size();
      for (Double neighbour : Arrays.asList(trials.lowerKey(best), trials.higherKey(best))) {
        if (neighbour != null && Math.abs(neighbour - best) > resolution) {
          midway(best, neighbour);
        }
      }
      if (trials.size() == before) {
        boolean atEnd = best == trials.firstKey() || best == trials.lastKey();
        return result(
            true,
            leader.get(),
            atEnd ? "this is an end of the range, and a better value may lie beyond it" : "");
      }
    }
  }

  private Result result(boolean reached, Trial trial, String remark) {
    return new Result(reached, trial, remark, List.copyOf(trials.values()));
  }
}
