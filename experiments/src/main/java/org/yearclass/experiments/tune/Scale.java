package org.yearclass.experiments.tune;

import org.yearclass.core.PortableMath;
import org.yearclass.metrics.MeasuredIn;
import org.yearclass.metrics.Objective;

/**
 * The scale on which a metric is interpolated, where more is better. A bounded chance takes its log
 * odds, which are nearly straight in how hard a rule fishes. A bound lies at 0.
 *
 * @param draws the replicates of all scenarios in a full trial
 */
record Scale(Objective objective, double draws) {
  static Scale of(Objective objective, Sizes sizes) {
    return new Scale(objective, (double) sizes.replicates(sizes.full()) * sizes.scenarios());
  }

  boolean isChance() {
    return objective.isBound() && objective.metric().metric().unit() == MeasuredIn.PROBABILITY;
  }

  double of(Trial trial) {
    return of(trial.value(objective));
  }

  double of(double value) {
    return objective.sign()
        * (isChance()
            ? logOdds(value) - logOdds(edge())
            : value - (objective.isBound() ? objective.level() : 0));
  }

  /**
   * A chance rises in stairs, and its bound is crossed between the last that holds and the next.
   */
  private double edge() {
    double nearest = Math.rint(objective.level() * draws);
    double side = objective.holds(nearest / draws) ? -objective.sign() : objective.sign();
    return Math.max(0, Math.min(1, (nearest + side / 2) / draws));
  }

  /** They are kept finite at a chance of 0 or 1. */
  private double logOdds(double chance) {
    double added = Math.max(0.5 / draws, objective.rarity() / 5);
    return PortableMath.log((chance + added) / (1 - chance + added));
  }

  /** How much a trial says of the slope. A chance of 0 or 1 says only that the bound is far. */
  double weight(Trial trial) {
    double value = trial.value(objective);
    return isChance() && (value <= 0 || value >= 1) ? 0.1 : 1;
  }
}
