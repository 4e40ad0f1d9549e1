package org.yearclass.assessment.refits;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;

/** Writes a fitted model's fleets into the state of its {@link Forecast}. */
final class ForecastFleets {
  /** The years whose F over effort gives a catchability that the model lacks. */
  private static final int RECENT_YEARS = 3;

  private final FittedStock model;
  private final StockData data;
  private final StockState state;
  private final @Nullable AreaSchedules areas;
  private final int realYears;

  ForecastFleets(
      FittedStock model, StockState state, @Nullable AreaSchedules areas, int realYears) {
    this.model = model;
    this.state = state;
    this.areas = areas;
    this.realYears = realYears;
    data = model.data();
  }

  /** A fleet's F and catchability, for a selectivity that is scaled to its gear's peak. */
  void loadFishing(int fleet, int year) {
    FittedFleet fishery = model.fisheries().get(fleet);
    double highest = Mortality.highest(fishery.selectivityIn(year)) / data.peakOf(fleet);
    // A bycatch fleet that the real years lack has no F to go on from, but its effort is known.
    state.recentFishingMortality()[fleet] =
        areas != null && year < realYears && fishery.intensity(year) == 0
            ? areas.knownBycatch(fleet)
            : highest * fishery.intensity(year);
    double catchability = fishery.catchability();
    state.catchability()[fleet] =
        highest * (Double.isNaN(catchability) ? recentCatchability(fleet) : catchability);
  }

  /**
   * A fleet's selectivity by age, and its mean weights over some years, under the size limits of a
   * year.
   */
  void loadGear(int fleet, int year, double[] row, int firstWeighed, int lastWeighed) {
    FittedFleet fishery = model.fisheries().get(fleet);
    StockData.Fleet reports = data.fleets().get(fleet);
    StockData.SizeLimits limits = reports.sizeLimits()[Math.min(year, data.capacity() - 1)];

    int fitted = model.years() - 1;
    double highest = Mortality.highest(row);
    double legal = 0;
    for (int age = 0; age < row.length; age++) {
      double met = row[age] / highest * data.peakOf(fleet);
      state.selectivity(fleet)[age] = met * fishery.killedShare(fitted, age, limits);
      state.landedSelectivity(fleet)[age] = met * fishery.landedShare(fitted, age, limits);
      double sum = 0;
      for (int weighed = firstWeighed; weighed <= lastWeighed; weighed++) {
        double weight = data.lastWeighed(reports.landings().weight(), weighed, age);
        StockData.SizeLimits then = reports.sizeLimits()[weighed];
        if (limits != null && then != null && then.landedWeight()[age] > 0) {
          weight *= limits.landedWeight()[age] / then.landedWeight()[age];
        }
        sum += weight;
      }
      state.catchWeight(fleet)[age] = sum / (lastWeighed - firstWeighed + 1);
      legal = Math.max(legal, row[age] / highest * (limits == null ? 1 : limits.legalShare()[age]));
    }
    state.legalShare()[fleet] = legal;
  }

  /**
   * For a fleet whose F is free: F over effort in its last years with both; NaN without any. Each
   * year's F is that which meets as much biomass with the last year's selectivity.
   */
  private double recentCatchability(int fleet) {
    FittedFleet fishery = model.fisheries().get(fleet);
    double[] last = fishery.selectivityIn(model.years() - 1);
    double sum = 0;
    int count = 0;
    for (int year = model.years() - 1; year >= 0 && count < RECENT_YEARS; year--) {
      double effort = data.fleets().get(fleet).effort()[year];
      if (!(effort > 0)) {
        continue;
      }
      double rescaled = met(fishery.selectivityIn(year), year) / met(last, year);
      double perEffort = fishery.intensity(year) * rescaled / effort;
      if (perEffort > 0 && Double.isFinite(perEffort)) {
        sum += perEffort;
        count++;
      }
    }
    return sum / count;
  }

  private double met(double[] selectivity, int year) {
    double biomass = 0;
    for (int age = 0; age < selectivity.length; age++) {
      biomass +=
          selectivity[age]
              * model.numbers(year, age)
              * data.known(data.biology().stockWeight(), year, age);
    }
    return biomass;
  }
}
