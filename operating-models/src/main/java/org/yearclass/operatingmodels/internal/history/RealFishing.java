package org.yearclass.operatingmodels.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.operatingmodels.internal.recruitment.RecruitSupply;

/**
 * The fishing of a real history, found backwards as in a cohort analysis: each year's F is that
 * which takes the real landings and leaves the first year's numbers.
 */
public final class RealFishing {
  private static final int MOST_ROUNDS = 100;
  private static final double TOLERANCE = 1e-6;
  private static final double HIGHEST_F = 3;

  /** With the survivors fixed, landings rise faster than F does, so a full step overshoots. */
  private static final double STEP = 0.6;

  private RealFishing() {}

  /**
   * The years, oldest first.
   *
   * @param landings by year and fleet; where they are NaN, the fleet has its last F
   */
  public static List<PastYear> of(StockState initial, RecruitSupply supply, double[][] landings) {
    PerRecruit perRecruit = new PerRecruit(initial);
    double[][] fleetF = new double[landings.length][];
    Arrays.setAll(fleetF, year -> initial.recentFishingMortality().clone());
    List<PastYear> years = List.of();
    double worst = 1;
    for (int round = 0; round < MOST_ROUNDS && worst > TOLERANCE; round++) {
      years = Stream.of(fleetF).map(perRecruit::under).map(PastYear::of).toList();
      PastStock past =
          new PastStock(initial, years, supply, (year, output) -> supply.expected(output));
      worst = 0;
      for (int year = 0; year < landings.length; year++) {
        worst = Math.max(worst, improve(fleetF[year], past.in(year), landings[year]));
      }
    }
    return years;
  }

  /** Returns the largest change in an F. */
  private static double improve(double[] fleetF, FishedStock year, double[] landings) {
    double largest = 0;
    for (int fleet = 0; fleet < fleetF.length; fleet++) {
      double wanted = landings[fleet] / year.landings().perF(fleet);
      if (Double.isFinite(wanted)) {
        double f = fleetF[fleet];
        double next =
            f > 0 && wanted > 0
                ? f * PortableMath.exp(STEP * PortableMath.log(wanted / f))
                : wanted;
        fleetF[fleet] = Math.min(HIGHEST_F, next);
        largest = Math.max(largest, Math.abs(fleetF[fleet] - f));
      }
    }
    return largest;
  }
}
