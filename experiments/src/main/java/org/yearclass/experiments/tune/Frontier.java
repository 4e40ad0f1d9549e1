package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.metrics.Objective;

/**
 * Traces the trade-off between two goals. It finds the best of each, then with several parameters
 * the best of the first at even levels of the second, and then halves the widest gaps. A trial that
 * a search only passed through is no point of it: it may be unbeaten for want of a rival.
 */
final class Frontier {
  private static final int LEVELS = 6;
  private static final int GAPS = 16;

  private final Trials trials;
  private final Goal goal;
  private final Objective first;
  private final Objective second;
  private final List<Trial> points = new ArrayList<>();

  private Frontier(Trials trials, Goal goal) {
    this.trials = trials;
    this.goal = goal;
    first = goal.frontier().get(0);
    second = goal.frontier().get(1);
  }

  /**
   * Trials that no other beats on one goal without losing on the other, from the best on the
   * second.
   */
  static List<Trial> trace(Trials trials, Goal goal) {
    Frontier frontier = new Frontier(trials, goal);
    frontier.findLevels();
    frontier.halveGaps();
    return frontier.unbeaten();
  }

  private List<Objective> upTo(double level) {
    return Stream.concat(goal.bounds().stream(), Stream.of(second.bounded(level))).toList();
  }

  private void findLevels() {
    points.add(Search.best(trials, first, goal.bounds()).trial());
    points.add(Search.best(trials, second, goal.bounds()).trial());
    List<Trial> ends = unbeaten();
    // With one parameter, halving finds all but the end at which the second goal stops improving.
    int levels = ends.size() < 2 ? 0 : trials.parameters().size() == 1 ? 1 : LEVELS;
    for (int level = 0; level < levels; level++) {
      double from = ends.get(0).value(second);
      double bound = from + (ends.get(1).value(second) - from) * level / LEVELS;
      points.add(Search.best(trials, first, upTo(bound)).trial());
    }
  }

  private void halveGaps() {
    Set<List<Trial>> halved = new HashSet<>();
    for (int gap = 0; gap < GAPS; gap++) {
      List<Trial> front = unbeaten();
      IntStream.range(1, front.size())
          .mapToObj(i -> front.subList(i - 1, i + 1))
          .filter(pair -> !halved.contains(pair) && !trials.areClose(pair.get(0), pair.get(1)))
          .max(
              Comparator.comparingDouble(
                  pair -> width(pair, front, first) + width(pair, front, second)))
          .ifPresent(
              pair -> {
                halved.add(pair);
                points.add(trials.between(pair.get(0), pair.get(1), 0.5));
              });
    }
  }

  private static double width(List<Trial> pair, List<Trial> front, Objective goal) {
    return (pair.get(1).value(goal) - pair.get(0).value(goal))
        / (front.get(front.size() - 1).value(goal) - front.get(0).value(goal));
  }

  /** Each point, or any trial that beats it. */
  private List<Trial> unbeaten() {
    List<Trial> front = new ArrayList<>();
    points.stream()
        .filter(point -> !Double.isNaN(point.value(second)))
        .flatMap(point -> trials.best(first, upTo(point.value(second))).stream())
        .sorted(
            Comparator.<Trial>comparingDouble(trial -> -trial.merit(second))
                .thenComparingDouble(trial -> -trial.merit(first)))
        .forEachOrdered(
            trial -> {
              if (front.isEmpty()
                  || trial.merit(first) > front.get(front.size() - 1).merit(first)) {
                front.add(trial);
              }
            });
    return front;
  }
}
