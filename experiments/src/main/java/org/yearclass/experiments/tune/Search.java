package org.yearclass.experiments.tune;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.metrics.Objective;

/**
 * Finds the best value of one parameter among those that keep to some bounds. Small trials on an
 * even grid show where to look. It ends when full trials hem in the best one, within the tolerance.
 */
record Search(Trials trials, Objective goal, List<Objective> bounds) {
  private static final int GRID_STEPS = 8;
  static final double GRID_STEP = 1.0 / GRID_STEPS;

  /** The least share of the range between the first two full trials. */
  private static final double FIRST_STEP = 0.005;

  /** Shares of the range. */
  static List<double[]> grid() {
    return IntStream.rangeClosed(0, GRID_STEPS)
        .mapToObj(step -> new double[] {step * GRID_STEP})
        .toList();
  }

  /** The best setting of any number of parameters. */
  static Answer best(Trials trials, Objective goal, List<Objective> bounds) {
    return trials.parameters().size() == 1
        ? new Search(trials, goal, bounds).optimise()
        : new JointSearch(trials, goal, bounds).optimise();
  }

  private Answer optimise() {
    Sizes sizes = trials.sizes();
    int first = sizes.enoughFor(bounds);
    grid().forEach(point -> trials.at(first, point));
    Trial start = trials.leader(first, goal, bounds);
    double[] shares = trials.shares(start);
    for (int size = first; size <= sizes.full(); size++) {
      if (start.keepsTo(bounds)) {
        shares = Guess.near(shares, GRID_STEP, trials, size, goal, bounds, 0).shares();
      }
      trials.near(size, shares);
    }
    do {
      hemIn();
    } while (trials.enlargeRivals(grid(), goal, bounds));
    if (trials.best(goal, bounds).isEmpty()) {
      if (new Gaps(trials, bounds, true).search().isEmpty()) {
        comeNearer();
      }
      hemIn();
    }
    return trials.answer(goal, bounds);
  }

  /** Where bounds conflict, shows how near one can come to some while keeping to the others. */
  private void comeNearer() {
    Trial nearest = trials.leader(trials.sizes().full(), goal, bounds);
    List<Objective> kept =
        bounds.stream().filter(bound -> bound.holds(nearest.value(bound))).toList();
    List<Objective> missed = bounds.stream().filter(bound -> !kept.contains(bound)).toList();
    Stream.of(beside(nearest, -1), beside(nearest, 1))
        .filter(
            near -> near != null && !near.keepsTo(kept) && near.miss(missed) < nearest.miss(missed))
        .findFirst()
        .ifPresent(
            near ->
                new Bracket(nearest, near)
                    .narrowed(
                        trials,
                        kept,
                        ends -> trials.apart(ends.safe(), ends.unsafe()) < GRID_STEP / 8));
  }

  private void hemIn() {
    int full = trials.sizes().full();
    double[] earlier = {1, 1};
    for (int before = -1; before < trials.count(); ) {
      before = trials.count();
      Trial best = trials.leader(full, goal, bounds);
      Trial below = beside(best, -1);
      Trial above = beside(best, 1);
      Trial held = holdsBack(above, best) ? above : holdsBack(below, best) ? below : null;
      if (held != null) {
        new Bracket(best, held).narrowed(trials, bounds, any -> false);
        continue;
      }
      double own = trials.shares(best)[0];
      double move =
          below != null && above != null
              ? toVertex(below, best, above)
              : Guess.near(new double[] {own}, GRID_STEP, trials, full, goal, bounds, 0).shares()[0]
                  - own;
      int side = (below == null) == (above == null) ? (move < 0 ? -1 : 1) : below == null ? -1 : 1;
      side = isClosed(best, side) ? -side : side;
      Trial near = side < 0 ? below : above;
      Trial behind = side < 0 ? above : below;
      if (isClosed(best, side) || (near != null && trials.best(goal, bounds).isEmpty())) {
        return;
      }
      double step = side * move > trials.reach() ? side * move : trials.reach();
      if (near == null) {
        double least = behind == null ? FIRST_STEP : 2 * trials.apart(best, behind);
        step = Math.max(step, least);
      } else {
        // A parabola is no help at a kink or on a stair, so it halves after two poor steps.
        double gap = trials.apart(best, near);
        step = step > earlier[0] / 2 || Double.isNaN(move) ? gap / 2 : Math.min(gap / 2, step);
        earlier = new double[] {earlier[1], step};
      }
      trials.near(full, own + side * step);
    }
  }

  /** How far the top of the parabola through three trials lies from the middle one. */
  private double toVertex(Trial below, Trial best, Trial above) {
    double left = trials.apart(below, best);
    double right = trials.apart(best, above);
    double rise = (best.merit(goal) - below.merit(goal)) / left;
    double fall = (best.merit(goal) - above.merit(goal)) / right;
    return (rise * right - fall * left) / (2 * (rise + fall));
  }

  /** Whether a trial would be better than the best, but for the bounds. */
  private boolean holdsBack(@Nullable Trial near, Trial best) {
    return near != null
        && best.keepsTo(bounds)
        && !near.keepsTo(bounds)
        && near.merit(goal) > best.merit(goal);
  }

  /** Whether there is no more to look for on one side of the best. */
  private boolean isClosed(Trial best, int side) {
    Trial near = beside(best, side);
    double share = trials.shares(best)[0];
    return near == null
        ? side < 0 ? share <= 0 : share >= 1
        : trials.areClose(best, near) || near.value(goal) == best.value(goal);
  }

  private @Nullable Trial beside(Trial trial, int side) {
    List<Trial> all = trials.all();
    int at = all.indexOf(trial) + side;
    return at >= 0 && at < all.size() ? all.get(at) : null;
  }
}
