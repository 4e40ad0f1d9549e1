package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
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
    double[] yields = model.reportedYields(last);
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
