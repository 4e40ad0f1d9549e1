package org.yearclass.experiments.tune;

import java.util.List;
import java.util.function.Predicate;
import org.yearclass.metrics.Objective;

/** Two full trials, of which one keeps to some bounds and the other does not. */
record Bracket(Trial safe, Trial unsafe) {
  // In tolerances: a gap over which interpolation is close, and how near it must put the crossing.
  private static final double NEAR = 4;
  private static final double PINNED = 0.7;

  /**
   * Narrows it to the tolerance, or until it is near enough. It interpolates, and halves where that
   * is no help: on a stair of a risk, or after two steps that gained little.
   */
  Bracket narrowed(Trials trials, List<Objective> bounds, Predicate<Bracket> isNearEnough) {
    Bracket now = this;
    boolean isStair = false;
    double[] earlier = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    while (!trials.areClose(now.safe, now.unsafe) && !isNearEnough.test(now)) {
      double gap = trials.apart(now.safe, now.unsafe);
      double reach = trials.reach() / gap;
      double share = isStair || gap > earlier[0] / 2 ? 0.5 : now.justSafe(trials, bounds, reach);
      // A trial at one tolerance from an end may close the bracket, and one nearer does no more.
      share = Math.max(Math.min(reach, 1 - reach), Math.min(Math.max(reach, 1 - reach), share));
      Trial next = trials.between(now.safe, now.unsafe, share);
      if (next.equals(now.safe) || next.equals(now.unsafe)) {
        break;
      }
      boolean keeps = next.keepsTo(bounds);
      Trial replaced = keeps ? now.safe : now.unsafe;
      isStair |= bounds.stream().allMatch(bound -> next.value(bound) == replaced.value(bound));
      now = keeps ? new Bracket(next, now.unsafe) : new Bracket(now.safe, next);
      earlier = new double[] {earlier[1], gap};
    }
    return now;
  }

  /**
   * Whether a further trial would only confirm that the crossing is within the tolerance of the
   * safe one. That is trusted where the two are near, and the safe one meets the target well within
   * its Monte Carlo error.
   */
  boolean isPinned(Trials trials, Objective target) {
    double gap = trials.apart(safe, unsafe) / trials.reach();
    return gap <= NEAR
        && gap * crossing(trials, List.of(target)) <= PINNED
        && safe.distance(target) < safe.metrics().get(target.column()).standardError() / 2;
  }

  /** A little short of the {@link #crossing}, given the tolerance as a share of the gap. */
  private double justSafe(Trials trials, List<Objective> bounds, double reach) {
    return crossing(trials, bounds) - PINNED * reach / 2;
  }

  /** The share of the way from the safe trial at which the first bound is crossed. */
  double crossing(Trials trials, List<Objective> bounds) {
    return bounds.stream()
        .filter(bound -> !bound.holds(unsafe.value(bound)))
        .mapToDouble(
            bound -> {
              Scale scale = Scale.of(bound, trials.sizes());
              return scale.of(safe) / (scale.of(safe) - scale.of(unsafe));
            })
        .filter(share -> share > 0 && share <= 1)
        .min()
        .orElse(0.5);
  }
}
