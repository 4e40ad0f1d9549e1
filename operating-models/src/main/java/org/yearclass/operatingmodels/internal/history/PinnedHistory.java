package org.yearclass.operatingmodels.internal.history;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/**
 * The simulated history of a stock without a burn-in, which must end at the first year's numbers.
 * Its cohorts are scaled to do so. Past fishing that those numbers do not reflect then shows as
 * recruits that are high when spawners are low, which the stock's curve never gave. So a fished
 * equilibrium gets only as much of a pulse of fishing as it has forgotten by the first year.
 * Immutable.
 */
public final class PinnedHistory {
  /** The full pulse, as a multiple of M. */
  private static final double FULL_PULSE = 1.5;

  /** Under this multiple of M, steady fishing leaves an assessment no way to scale the stock. */
  private static final double INFORMATIVE_F = 0.5;

  /** How far, on the log scale, a pulse may move a year class off its curve. */
  private static final double FORGOTTEN = 0.05;

  private static final int MOST_HALVINGS = 3;

  private final StockState initial;
  private final RecruitSupply supply;
  private final double[][] fleetF;
  private final boolean damped;

  /**
   * Chooses the fishing of each year; there is at least one.
   *
   * @param initialF the fishing that the first year's numbers reflect
   * @param atEquilibrium whether they are the equilibrium at that fishing
   */
  public PinnedHistory(
      History history,
      StockState initial,
      double initialF,
      boolean atEquilibrium,
      RecruitSupply supply) {
    this.initial = initial;
    this.supply = supply;
    PerRecruit perRecruit = new PerRecruit(initial);
    DoubleFunction<double[][]> withPulse =
        pulse ->
            DoubleStream.of(PastFishing.pattern(history, initialF, initial, pulse))
                .mapToObj(f -> perRecruit.at(f).fleetF().clone())
                .toArray(double[][]::new);
    boolean needsNoPulse =
        atEquilibrium
            && history.f() == null
            && initialF >= INFORMATIVE_F * PastFishing.adultMortality(initial);
    double pulse = FULL_PULSE;
    for (int halvings = 0;
        needsNoPulse && pulse > 0 && !isForgotten(withPulse.apply(pulse), initial, supply);
        halvings++) {
      pulse = halvings < MOST_HALVINGS ? 0.5 * pulse : 0;
    }
    fleetF = withPulse.apply(pulse);
    damped = pulse < FULL_PULSE;
  }

  private static boolean isForgotten(double[][] fleetF, StockState initial, RecruitSupply supply) {
    PastStock past =
        new PastStock(initial, fleetF, supply, (year, output) -> supply.expected(output));
    return IntStream.range(0, fleetF.length)
        .allMatch(year -> Math.abs(PortableMath.log(past.recruitScale(year))) <= FORGOTTEN);
  }

  /** Whether the pulse was cut, so that fishing is nearly steady. */
  public boolean isDamped() {
    return damped;
  }

  /** The true stock of these years in one replicate. */
  public PastStock simulate(@Nullable RandomStreams random) {
    return new PastStock(
        initial, fleetF, supply, supply.start(random, initial.outline().firstYear()));
  }
}
