package org.yearclass.experiments.tune;

import de.xypron.jcobyla.Calcfc;
import de.xypron.jcobyla.Cobyla;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.yearclass.experiments.metrics.Objective;

/**
 * Searches several parameters at once. Points spread over the ranges pick a start for Powell's
 * (1994) COBYLA, which follows linear models of the goal and of each bound within a shrinking
 * region, and so needs no slopes. It may end just past a bound, so the answer is the best trial
 * that keeps to them.
 */
final class JointSearch {
  private static final int STARTS_PER_PARAMETER = 6;
  private static final int MOST_TRIALS_PER_PARAMETER = 15;

  /** The region's first radius, as a share of the ranges. */
  private static final double FIRST_RADIUS = 0.2;

  /**
   * How far one descent shrinks its region. Once that is smaller than a stair its models are wrong,
   * so the next starts afresh from the best trial.
   */
  private static final double SHRINKAGE = 4;

  private final Trials trials;
  private final int size;
  private final double tolerance;

  /**
   * Tries the spread of points; {@code tolerance} is the share of each range to which the answer is
   * found.
   */
  JointSearch(Trials trials, double tolerance) {
    this.trials = trials;
    this.tolerance = tolerance;
    size = trials.parameters().size();
    spread(size).forEach(this::near);
  }

  /**
   * The trial at some shares of the ranges, without the digits that lie far within the tolerance.
   */
  private Trial near(double[] shares) {
    return trials.at(
        IntStream.range(0, size)
            .mapToDouble(i -> trials.parameters().get(i).rounded(shares[i], tolerance / 100))
            .toArray());
  }

  /** Sobol's points in the unit cube, moved off its faces and off round numbers. */
  static List<double[]> spread(int size) {
    int count = STARTS_PER_PARAMETER * size;
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(size);
    return IntStream.range(0, count)
        .mapToObj(
            point ->
                DoubleStream.of(sequence.nextVector())
                    .map(share -> share + 1 / (Math.PI * count))
                    .toArray())
        .toList();
  }

  /** Finds the best value of a metric among the trials that keep to all bounds. */
  Answer optimise(Objective goal, List<Objective> bounds) {
    for (double radius = FIRST_RADIUS; radius == FIRST_RADIUS || radius > tolerance; radius /= 2) {
      descend(trials.answer(goal, bounds).trial(), radius, goal, bounds);
      approachBounds(goal, bounds, Math.max(tolerance, radius / SHRINKAGE / SHRINKAGE));
    }
    return trials.answer(goal, bounds);
  }

  private void descend(Trial start, double radius, Objective goal, List<Objective> bounds) {
    double scale = scale(goal);
    double[] scales = bounds.stream().mapToDouble(this::scale).toArray();
    Calcfc problem =
        (variables, constraints, shares, room) -> {
          Trial trial = near(shares);
          for (int i = 0; i < size; i++) {
            room[2 * i] = shares[i];
            room[2 * i + 1] = 1 - shares[i];
          }
          for (int i = 0; i < scales.length; i++) {
            Objective bound = bounds.get(i);
            room[2 * size + i] =
                orWorst((trial.merit(bound) - bound.sign() * bound.level()) / scales[i]);
          }
          return -orWorst(trial.merit(goal) / scale);
        };
    Cobyla.findMinimum(
        problem,
        size,
        2 * size + scales.length,
        trials.shares(start),
        radius,
        radius / SHRINKAGE,
        Cobyla.IPRINT_NONE,
        MOST_TRIALS_PER_PARAMETER * size);
  }

  /** The largest size that a metric has had, so that all count alike. */
  private double scale(Objective objective) {
    return trials.all().stream()
        .mapToDouble(trial -> Math.abs(trial.value(objective)))
        .filter(value -> value > 0)
        .max()
        .orElse(1);
  }

  /** An undefined metric is worse than any that was seen. */
  private static double orWorst(double scaled) {
    return Double.isNaN(scaled) ? -2 : scaled;
  }

  /** Halves the way from the best trial to the one past the bounds that gains most for its miss. */
  private void approachBounds(Objective goal, List<Objective> bounds, double nearEnough) {
    Trial inside = trials.best(goal, bounds).orElse(null);
    if (inside == null) {
      return;
    }
    double merit = inside.merit(goal);
    Trial outside =
        trials.all().stream()
            .filter(trial -> trial.merit(goal) > merit)
            .max(
                Comparator.comparingDouble(
                    trial -> (trial.merit(goal) - merit) / trial.miss(bounds)))
            .orElse(inside);
    for (double gap = trials.apart(inside, outside); gap > nearEnough; gap /= 2) {
      Trial middle = trials.midway(inside, outside);
      boolean keeps = middle.keepsTo(bounds);
      inside = keeps ? middle : inside;
      outside = keeps ? outside : middle;
    }
  }
}
