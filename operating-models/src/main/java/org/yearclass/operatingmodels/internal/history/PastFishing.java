package org.yearclass.operatingmodels.internal.history;

import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;

/** The fishing of a history that is pinned to the first year's numbers. */
public final class PastFishing {
  /** The pulse fills this part of the years. */
  private static final double PULSE_LENGTH = 0.6;

  /**
   * The least steady level, as a share of M. More would need ever larger past year classes to end
   * at an unfished stock, and those bias an assessment's view of recruitment.
   */
  private static final double LEAST_STEADY = 0.1;

  private PastFishing() {}

  /**
   * The highest fishing mortality of each year, oldest first. By default it is a steady level with
   * an early pulse on top. The pulse gives an assessment the contrast to scale the stock; it ends
   * early so that the cohorts of the first year were fished much as their numbers suggest.
   *
   * @param initialF the fishing that the first year's numbers reflect
   * @param pulse the height of the pulse, as a multiple of M
   */
  static double[] pattern(History history, double initialF, StockState initial, double pulse) {
    if (history.f() != null) {
      return history.f().stream().mapToDouble(Double::doubleValue).toArray();
    }
    double naturalMortality = adultMortality(initial);
    double bycatchF = new PerRecruit(initial).at(0).mortality().fishingLevel();
    double steady = Math.max(initialF, bycatchF + LEAST_STEADY * naturalMortality);
    double[] f = new double[history.simulatedYears(0)];
    for (int year = 0; year < f.length; year++) {
      double progress = (year + 0.5) / (PULSE_LENGTH * f.length);
      boolean inPulse = progress < 1 && year < f.length - 1;
      f[year] = steady + (inPulse ? pulse * naturalMortality * 4 * progress * (1 - progress) : 0);
    }
    return f;
  }

  /** That of the last year, which no pulse reaches; the initial one if there are no years. */
  public static double last(History history, double initialF, StockState initial) {
    double[] f = pattern(history, initialF, initial, 0);
    return f.length > 0 ? f[f.length - 1] : initialF;
  }

  /** M of the oldest age. */
  static double adultMortality(StockState stock) {
    return stock.naturalMortality()[stock.cells() - 1];
  }
}
