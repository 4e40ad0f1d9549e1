package org.yearclass.experiments.tune;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.Objective;

/**
 * Finds where the metric of one parameter crosses a target, and stops on the safe side. Small
 * trials on an even grid show where to look, and larger ones follow the slope from there. Only full
 * trials give the answer, or show that there is none.
 */
final class TargetSearch {
  /** The standard errors by which a small trial must miss the target, to be sure of its side. */
  private static final double CLEAR = 3;

  private static final int MOST_SMALL_STEPS = 3;

  private final Trials trials;
  private final Sizes sizes;
  private final Objective target;
  private final Scale scale;
  private final List<double[]> grid = Search.grid();

  TargetSearch(Trials trials, Objective target) {
    this.trials = trials;
    this.target = target;
    sizes = trials.sizes();
    scale = Scale.of(target, sizes);
  }

  Answer meet() {
    scan();
    Optional<Bracket> found = lowestCrossing();
    if (found.isEmpty()) {
      grid.forEach(point -> trials.at(sizes.full(), point));
      found = lowestCrossing();
    }
    int crossings = Math.max(1, crossings().length);
    if (found.isEmpty()) {
      found = betweenPoints();
      crossings = 2;
    }
    if (found.isEmpty()) {
      return withoutCrossing();
    }
    Bracket ends =
        found.get().narrowed(trials, List.of(target), some -> some.isPinned(trials, target));
    return new Answer(true, ends.safe(), crossings);
  }

  /** The lower crossing of a metric that passes the target and returns between two points. */
  private Optional<Bracket> betweenPoints() {
    return new Gaps(trials, List.of(target), !holds(seen(0)))
        .search()
        .map(past -> bracket(trials.all().get(trials.all().indexOf(past) - 1), past));
  }

  /** Tries the grid, and enlarges the trials that may hide a crossing or show a false one. */
  private void scan() {
    grid.forEach(point -> trials.at(0, point));
    int enough = sizes.enoughFor(List.of(target));
    for (int before = -1; before < trials.count(); ) {
      before = trials.count();
      for (int i = 0; i < grid.size(); i++) {
        while (!isSure(i) && sizeAt(i) < enough) {
          trials.at(sizeAt(i) + 1, grid.get(i));
        }
      }
      for (int i = 0; i < grid.size(); i++) {
        if (!isSure(i) && (turnsBack(i) || isBesideOneOfSeveralCrossings(i))) {
          int size = sizeAt(i) + 1;
          IntStream.of(i, i - 1, i + 1)
              .filter(near -> near >= 0 && near < grid.size() && !isSure(near))
              .forEach(near -> trials.at(size, grid.get(near)));
        }
      }
    }
  }

  private int sizeAt(int point) {
    return trials.largestSize(grid.get(point));
  }

  private Trial seen(int point) {
    return trials.at(sizeAt(point), grid.get(point));
  }

  private boolean holds(Trial trial) {
    return target.holds(trial.value(target));
  }

  private boolean isSure(int point) {
    // The most extreme of many years errs by about one standard error more.
    Metric.Summing summing = target.metric().metric().summing();
    double errors = CLEAR + (summing.isExtremeYear() ? 1 : 0);
    Trial trial = seen(point);
    double rarity = target.rarity();
    double error =
        Math.max(
            trial.metrics().get(target.column()).standardError(),
            Math.sqrt(rarity * (1 - rarity) / sizes.replicates(sizeAt(point))));
    return sizeAt(point) == sizes.full() || trial.distance(target) > errors * error;
  }

  /** Whether the metric comes nearest to the target at a point, without crossing it. */
  private boolean turnsBack(int point) {
    Trial own = seen(point);
    for (int side : new int[] {-1, 1}) {
      int near = point + side;
      while (near >= 0 && near < grid.size() && seen(near).value(target) == own.value(target)) {
        near += side;
      }
      if (near >= 0
          && near < grid.size()
          && (holds(seen(near)) != holds(own)
              || seen(near).distance(target) < own.distance(target))) {
        return false;
      }
    }
    return true;
  }

  private boolean isBesideOneOfSeveralCrossings(int point) {
    int[] crossings = crossings();
    return crossings.length > 1
        && IntStream.of(crossings).anyMatch(upper -> point == upper || point == upper - 1);
  }

  /** The points of the grid that lie on another side than the one before. */
  private int[] crossings() {
    return IntStream.range(1, grid.size())
        .filter(i -> holds(seen(i - 1)) != holds(seen(i)))
        .toArray();
  }

  /** Empty if the grid shows none, or full trials do not bear it out. */
  private Optional<Bracket> lowestCrossing() {
    int[] crossings = crossings();
    if (crossings.length == 0) {
      return Optional.empty();
    }
    int upper = crossings[0];
    boolean holdsBelow = holds(seen(upper - 1));
    Bracket rough = bracket(seen(upper - 1), seen(upper));
    int first = Math.min(sizeAt(upper - 1), sizeAt(upper));
    if (first == sizes.full()) {
      return Optional.of(rough);
    }
    // It may lie anywhere between the nearest points whose sides are sure.
    double from = grid.get(nearestSure(upper - 1, -1))[0];
    double to = grid.get(nearestSure(upper, 1))[0];
    double safe = trials.shares(rough.safe())[0];
    double share =
        safe + (trials.shares(rough.unsafe())[0] - safe) * rough.crossing(trials, List.of(target));
    for (int size = first + 1; size < sizes.full(); size++) {
      for (int step = 0; step < MOST_SMALL_STEPS; step++) {
        Trial trial = trials.near(size, share);
        share = Math.max(from, Math.min(to, share + stepFrom(trial, size, holdsBelow)));
        if (trial.distance(target) <= 2 * trial.metrics().get(target.column()).standardError()) {
          break;
        }
      }
    }
    Trial last = trials.near(sizes.full(), share);
    for (double least = trials.reach(); ; least *= 2) {
      double step = stepFrom(last, sizes.full(), holdsBelow);
      step = Math.copySign(Math.max(least, Math.abs(step) + trials.reach() / 2), step);
      Trial next =
          trials.near(sizes.full(), Math.max(from, Math.min(to, trials.shares(last)[0] + step)));
      if (holds(next) != holds(last)) {
        return Optional.of(bracket(last, next));
      }
      if (next.equals(last)) {
        return Optional.empty();
      }
      // On a stair the slope says nothing of how far its edge is.
      least =
          next.value(target) == last.value(target)
              ? Math.max(2 * Math.abs(step), Search.GRID_STEP / 16)
              : least;
      last = next;
    }
  }

  private int nearestSure(int point, int side) {
    int found = point;
    while (found > 0 && found < grid.size() - 1 && !isSure(found)) {
      found += side;
    }
    return found;
  }

  private Bracket bracket(Trial one, Trial other) {
    return holds(one) ? new Bracket(one, other) : new Bracket(other, one);
  }

  /** Newton's step towards the target, of at most one step of the grid. */
  private double stepFrom(Trial trial, int size, boolean holdsBelow) {
    double slope =
        new Surface(trials, target, size, trials.shares(trial), Search.GRID_STEP).slopes()[0];
    double length = Math.abs(scale.of(trial) / slope);
    boolean isUseful = (slope < 0) == holdsBelow && length < Search.GRID_STEP;
    return Math.copySign(isUseful ? length : Search.GRID_STEP, holds(trial) == holdsBelow ? 1 : -1);
  }

  /**
   * Of trials that lie equally near, as those without any risk do, the one with the most yield is
   * taken.
   */
  private Answer withoutCrossing() {
    Trial nearest =
        Collections.min(
            trials.all(),
            Comparator.<Trial>comparingDouble(trial -> trial.distance(target))
                .thenComparingDouble(trial -> -trial.meanYield()));
    return new Answer(
        holds(nearest) && (nearest.distance(target) == 0 || !target.isTarget()), nearest, 0);
  }
}
