package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.FishedStock;

/** What each fleet of a unit landed in the year before the first, within one replicate. */
final class YieldsBeforeStart {
  private final Population population;
  private final StockModel model;
  private double @Nullable [] reported;
  private double[] meanWeights = {};

  YieldsBeforeStart(Population population) {
    this.population = population;
    model = population.model();
  }

  /** Takes that year, if it was lived. Otherwise it is worked out when it is first asked for. */
  double[] note(FishedStock last) {
    double[] yields = reportedYields(last);
    reported = yields;
    meanWeights = new double[yields.length];
    Arrays.setAll(meanWeights, last.landings()::meanWeight);
    return yields;
  }

  /** By weight. */
  double reported(int fleet) {
    return (reported == null ? note(unlivedYear()) : reported)[fleet];
  }

  /** The same in fish. */
  double reportedFish(int fleet) {
    double weight = reported(fleet);
    if (!(weight > 0)) {
      return 0;
    }
    double real = model.past().lastRealWeightOfFish(fleet);
    return weight / (real > 0 ? real : meanWeights[fleet]);
  }

  /** By weight, whether reported or not. */
  double landed(int fleet) {
    return reported(fleet) / model.design().covered(fleet);
  }

  /**
   * By fleet, the yield of the year before the first, less any that was outside the limits. Real
   * landings come before simulated ones, and so does the last yield of an imported `past`, which is
   * a datum whatever fish a replicate drew.
   */
  private double[] reportedYields(FishedStock last) {
    Stock stock = model.stock();
    double[] yields = new double[model.outline().fleets().size()];
    if (!model.past().isReal() && stock.initial().numbers() != null) {
      Arrays.setAll(yields, last.landings()::of);
      double known = stock.pastEstimates().map(PastEstimates::lastYield).orElse(Double.NaN);
      if (known >= 0 && StatUtils.sum(yields) > 0) {
        return MathArrays.scale(known / StatUtils.sum(yields), yields);
      }
    }
    for (int fleet = 0; fleet < yields.length; fleet++) {
      double real = model.past().lastRealLandings(fleet);
      yields[fleet] =
          Double.isNaN(real) ? model.design().covered(fleet) * last.landings().of(fleet) : real;
    }
    return yields;
  }

  private FishedStock unlivedYear() {
    int years = model.past().pinnedYears();
    if (years > 0) {
      return population.pinned(years).in(years - 1);
    }
    FishedStock last = new FishedStock(model.startingState());
    last.applyRecentFishing();
    return last;
  }
}
