package org.yearclass.experiments.tune;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.metrics.Objective;

/**
 * Finds the best setting of several parameters among those that keep to some bounds. Small trials
 * spread over the ranges pick a start. Each round then surrounds the best setting so far with
 * trials, and tries each {@link Guess} that they lead to. From round to round the trials grow, and
 * once they are full their region shrinks.
 */
record JointSearch(Trials trials, Objective goal, List<Objective> bounds) {
  private static final int STARTS_PER_PARAMETER = 6;
  private static final int MOST_GUESSES_PER_PARAMETER = 10;

  /** The region's first radius, as a share of the ranges. */
  private static final double FIRST_RADIUS = 0.25;

  /** A gain of this many Monte Carlo errors is not worth a trial. */
  private static final double NEGLIGIBLE = 0.03;

  /** The Monte Carlo errors by which a start must do better, to be worth following up. */
  private static final double FAR = 4;

  private static final int MOST_SCOUTS_PER_PARAMETER = 4;

  /** Sobol's points in the unit cube, moved off its faces and off round numbers. */
  static List<double[]> spread(int parameters) {
    int count = STARTS_PER_PARAMETER * parameters;
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(parameters);
    return IntStream.range(0, count)
        .mapToObj(
            point ->
                DoubleStream.of(sequence.nextVector())
                    .map(share -> share + 1 / (Math.PI * count))
                    .toArray())
        .toList();
  }

  Answer optimise() {
    int full = trials.sizes().full();
    int first = trials.sizes().enoughFor(bounds);
    List<double[]> starts =
        spread(trials.parameters().size()).stream().map(trials::rounded).toList();
    starts.forEach(point -> trials.at(first, point));
    Trial best = trials.leader(first, goal, bounds);
    for (int size = first; size < full; size++) {
      best = round(best, size, size, FIRST_RADIUS);
    }
    refine(best);
    best = leader();
    leap(best);
    scout(starts, first);
    if (!leader().equals(best)) {
      refine(leader());
    }
    for (best = leader(); trials.enlargeRivals(starts, goal, bounds); best = leader()) {
      if (!leader().equals(best)) {
        refine(leader());
      }
    }
    return trials.answer(goal, bounds);
  }

  /**
   * A start that breaks a bound, but does far better than the best trial, may lie beside another
   * region that keeps to them. This heads for the bounds from it, with growing trials, for as long
   * as it still does so much better.
   */
  private void scout(List<double[]> starts, int first) {
    Trial trial =
        starts.stream()
            .map(start -> trials.at(first, start))
            .filter(start -> isFarBetter(start, first))
            .min(Comparator.comparingDouble(start -> start.miss(bounds)))
            .orElse(null);
    if (trial == null) {
      return;
    }
    for (int size = first; size <= trials.sizes().full(); size++) {
      trial = trials.at(size, trials.shares(trial));
      double radius = FIRST_RADIUS / 2;
      int steps = MOST_SCOUTS_PER_PARAMETER * trials.parameters().size();
      for (int step = 1; step <= steps && !trial.keepsTo(bounds); step++) {
        Guess guess =
            Guess.near(trials.shares(trial), radius, trials, size, goal, bounds, 0.02 * step);
        Trial next = trials.near(size, guess.shares());
        if (next.miss(bounds) >= trial.miss(bounds)) {
          radius /= 2;
        } else if (isFarBetter(next, size)) {
          trial = next;
        } else {
          return;
        }
      }
    }
  }

  /** Whether a trial does far better than the best one did on the same draws. */
  private boolean isFarBetter(Trial trial, int size) {
    Trial best = trials.at(size, trials.shares(leader()));
    return trial.merit(goal) - best.merit(goal)
        > FAR * best.metrics().get(goal.column()).standardError();
  }

  private Trial leader() {
    return trials.leader(trials.sizes().full(), goal, bounds);
  }

  /** Rounds of full trials, until a later one gains too little or is within the tolerance. */
  private void refine(Trial start) {
    int full = trials.sizes().full();
    Trial best = trials.near(full, trials.shares(start));
    for (double radius = FIRST_RADIUS; ; radius /= 2) {
      Trial before = best;
      round(best, Math.max(trials.sizes().enoughFor(bounds), full - 1), full, radius);
      approachBounds();
      best = leader();
      boolean gained =
          before.keepsTo(bounds)
              ? best.merit(goal) - before.merit(goal) >= negligible(best)
              : best.miss(bounds) < before.miss(bounds);
      if (radius / 2 <= trials.reach() || (!gained && radius < FIRST_RADIUS)) {
        return;
      }
    }
  }

  /**
   * Good settings often lie along a long, curved ridge. This follows up a guess over the whole
   * ranges, if that is far from the best trial, for as long as it promises more.
   */
  private void leap(Trial best) {
    int full = trials.sizes().full();
    double[] from = trials.shares(best);
    Guess guess = Guess.near(from, 1, trials, full, goal, bounds, 0);
    for (int step = 0;
        step < 2 * from.length
            && MathArrays.distanceInf(guess.shares(), from) > FIRST_RADIUS
            && guess.merit() - leader().merit(goal) > negligible(best);
        step++) {
      trials.near(full, guess.shares());
      guess = Guess.near(guess.shares(), FIRST_RADIUS, trials, full, goal, bounds, 0);
    }
  }

  /**
   * Surrounds a trial, and tries guesses until some have failed or none promises a gain.
   *
   * @param around the size of the trials that surround it
   * @return the best trial of the guesses' size
   */
  private Trial round(Trial start, int around, int size, double radius) {
    double[] centre = trials.shares(start);
    for (int i = 0; i < 2 * centre.length; i++) {
      double[] shares = centre.clone();
      shares[i / 2] += (i % 2 == 0 ? -radius : radius) / 2;
      trials.near(around, shares);
    }
    trials.near(size, centre);
    Trial best = trials.leader(size, goal, bounds);
    int failures = 0;
    for (int guesses = 0;
        guesses < MOST_GUESSES_PER_PARAMETER * centre.length && failures <= 2 * centre.length;
        guesses++) {
      centre = trials.shares(best);
      // Guesses right on a bound may all fall just past it.
      double inside = best.keepsTo(bounds) ? 0 : 0.02 * (guesses + 1);
      Guess guess = Guess.near(centre, radius, trials, size, goal, bounds, inside);
      if (best.keepsTo(bounds)
          && (guess.merit() - best.merit(goal) <= negligible(best)
              || MathArrays.distanceInf(guess.shares(), centre) < trials.reach() / 2)) {
        break;
      }
      trials.near(size, guess.shares());
      Trial leader = trials.leader(size, goal, bounds);
      failures += leader.equals(best) ? 1 : 0;
      best = leader;
    }
    return best;
  }

  private double negligible(Trial trial) {
    double error = trial.metrics().get(goal.column()).standardError();
    return error > 0 ? NEGLIGIBLE * error : 0;
  }

  /** Goes from the best trial towards the one past the bounds that gains most for its miss. */
  private void approachBounds() {
    Trial inside = leader();
    if (!inside.keepsTo(bounds)) {
      return;
    }
    double merit = inside.merit(goal);
    trials.all().stream()
        .filter(trial -> trial.merit(goal) > merit)
        .max(Comparator.comparingDouble(trial -> (trial.merit(goal) - merit) / trial.miss(bounds)))
        .ifPresent(
            outside ->
                new Bracket(inside, outside)
                    .narrowed(
                        trials,
                        bounds,
                        ends ->
                            ends.crossing(trials, bounds)
                                    * (ends.unsafe().merit(goal) - ends.safe().merit(goal))
                                <= negligible(inside)));
  }
}
