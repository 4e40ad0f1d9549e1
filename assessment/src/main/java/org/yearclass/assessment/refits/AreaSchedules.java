package org.yearclass.assessment.refits;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.CellLayout;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;

/**
 * Writes the rates, sizes and gear of a fitted model into a state with the areas of the agency's
 * own stock. That stock gives the shape over the cells of each stated age, and the samples give the
 * level, where the mean is over the fish that the model finds in the sampled year:
 *
 * <pre>value in a cell = sampled mean x known value / mean of the known values</pre>
 */
final class AreaSchedules {
  private final FittedStock model;
  private final StockData data;
  private final KnownAreas areas;
  private final StockState known;
  private final CellLayout layout;

  /** By cell, the share of its fish that a fleet lands, up to a factor for each stated age. */
  private final double[] landed;

  // By stated age.
  private final double[] sampled;
  private final double[] fish;
  private final double[] sum;

  AreaSchedules(FittedStock model, KnownAreas areas) {
    this.model = model;
    this.areas = areas;
    data = model.data();
    known = areas.stock();
    layout = areas.layout();
    landed = new double[layout.cells()];
    sampled = new double[model.ages()];
    fish = new double[model.ages()];
    sum = new double[model.ages()];
  }

  StockState newState(StockOutline stock) {
    StockState state = new StockState(stock.followedTo(known.outline().ages().last()), layout);
    System.arraycopy(known.recruitShare(), 0, state.recruitShare(), 0, layout.areas());
    return state;
  }

  /** The fish on 1 January of a year, with the M of the last fitted years. */
  void fillFish(StockState state, int year, ForecastOptions options) {
    for (int cell = 0; cell < layout.cells(); cell++) {
      state.numbers()[cell] = model.numbersInCell(year, cell);
      state.naturalMortality()[cell] =
          areas.naturalMortality()[cell] * options.naturalMortality(model, layout.statedAge(cell));
    }
  }

  /** The F that a fleet's stated effort gives in the first year; 0 for a managed fleet. */
  double knownBycatch(int fleet) {
    return known.outline().fleets().get(fleet).managed()
        ? 0
        : known.recentFishingMortality()[fleet];
  }

  /** Sizes and maturity as means over some rows of the data. */
  void fillBiology(StockState state, int from, int to) {
    StockData.Biology biology = data.biology();
    level(biology.length(), known.length(), null, from, to, state.length());
    level(biology.stockWeight(), known.stockWeight(), null, from, to, state.stockWeight());
    level(biology.maturity(), known.maturity(), null, from, to, state.maturity());
    double[][] weighed =
        Double.isNaN(data.known(biology.spawningWeight(), to - 1, 0))
            ? biology.stockWeight()
            : biology.spawningWeight();
    level(weighed, known.spawningWeight(), known.maturity(), from, to, state.spawningWeight());
    for (int cell = 0; cell < layout.cells(); cell++) {
      int age = layout.statedAge(cell);
      double spawners = data.spawningBiomassPerFish(to - 1, age);
      double perWeight = spawners > 0 ? data.spawningOutputPerFish(to - 1, age) / spawners : 1;
      double mature = state.maturity()[cell];
      state.spawningOutput()[cell] =
          perWeight * data.spawning().femaleFraction() * mature * state.spawningWeight()[cell];
      if (layout.sexes() > 1) {
        state.maturityBySex()[cell] =
            known.maturityBySex()[cell]
                * (known.maturity()[cell] > 0 ? mature / known.maturity()[cell] : 1);
      }
    }
  }

  /** Lamprey mortality as a mean over some rows, where those before the first stand for it. */
  void fillLamprey(StockState state, int from, int to) {
    for (int age = 0; age < sampled.length; age++) {
      sampled[age] = 0;
      for (int row = from; row < to; row++) {
        sampled[age] += model.lampreyInput(Math.max(0, row), age) / (to - from);
      }
    }
    for (int cell = 0; cell < layout.cells(); cell++) {
      state.lampreyMortality()[cell] =
          areas.lampreyMortality()[cell] * sampled[layout.statedAge(cell)];
    }
  }

  /** A fleet's last fitted selectivity under a year's size limits. */
  void fillGear(StockState state, int fleet, int year, double[] curve) {
    fillGear(state, fleet, year, Math.min(year, data.capacity() - 1), curve);
  }

  /** The same, with the weights that it lands, at the mean sizes of some rows. */
  void fillMeanGear(StockState state, int fleet, int year, int from, int to) {
    fillGear(
        state,
        fleet,
        year,
        areas.rowAtMeanLengths(),
        model.fisheries().get(fleet).selectivityIn(model.years() - 1));
    fillLandedWeight(state, fleet, areas.rowAtMeanLengths(), from, to);
  }

  private void fillGear(StockState state, int fleet, int year, int row, double[] curve) {
    int fitted = model.years() - 1;
    FittedFleet fishery = model.fisheries().get(fleet);
    KnownAreas.Fleet shares = areas.fleets().get(fleet);
    StockData.SizeLimits limits =
        data.fleets().get(fleet).sizeLimits()[Math.min(year, data.capacity() - 1)];

    double highest = Mortality.highest(curve) / data.peakOf(fleet);
    for (int cell = 0; cell < layout.cells(); cell++) {
      int age = layout.statedAge(cell);
      double met = curve[age] / highest;
      state.selectivity(fleet)[cell] =
          met * shares.killed()[row][cell] * fishery.killedShare(fitted, age, limits);
      state.landedSelectivity(fleet)[cell] =
          met * shares.gear().sampled()[row][cell] * fishery.landedShare(fitted, age, limits);
      state.legalExcess(fleet)[cell] = known.legalExcess(fleet)[cell];
    }
    state.legalShare()[fleet] = known.legalShare()[fleet];
  }

  /** The weights that a fleet lands with the gear of one row, at the level of some others. */
  void fillLandedWeight(StockState state, int fleet, int gearRow, int from, int to) {
    KnownAreas.Fleet shares = areas.fleets().get(fleet);
    double[][] weighed = data.fleets().get(fleet).landings().weight();
    double[] expected = shares.landedWeight()[gearRow];
    double[] into = state.catchWeight(fleet);
    Arrays.fill(into, 0);
    for (int row = from; row < to; row++) {
      for (int age = 0; age < sampled.length; age++) {
        sampled[age] = data.lastWeighed(weighed, row, age);
      }
      for (int cell = 0; cell < landed.length; cell++) {
        double z = model.mortalityInCell(Math.min(row, model.years() - 1), cell);
        landed[cell] =
            shares.gear().sampled()[row][cell] * Mortality.meanSurvival(z, PortableMath.exp(-z));
      }
      average(shares.landedWeight()[row], landed, row);
      add(expected, 1.0 / (to - from), into);
    }
  }

  private void level(
      double[][] samples,
      double[] shape,
      double @Nullable [] among,
      int from,
      int to,
      double[] into) {
    Arrays.fill(into, 0);
    for (int row = from; row < to; row++) {
      for (int age = 0; age < sampled.length; age++) {
        double value = data.known(samples, row, age);
        sampled[age] = Double.isNaN(value) ? 0 : value;
      }
      average(shape, among, row);
      add(shape, 1.0 / (to - from), into);
    }
  }

  /** Sums known values over the fish of each age in a year, or over a part of those fish. */
  private void average(double[] shape, double @Nullable [] among, int row) {
    int year = Math.min(row, model.years());
    Arrays.fill(fish, 0);
    Arrays.fill(sum, 0);
    if (row < areas.firstYear() && layout.sexes() > 1) {
      return; // A real year was read as one sex, so it says nothing of the level of two.
    }
    for (int cell = 0; cell < shape.length; cell++) {
      int age = layout.statedAge(cell);
      double present =
          layout.age(cell) == 0
              ? known.recruitShare()[layout.area(cell)]
              : row < areas.firstYear() ? known.numbers()[cell] : model.numbersInCell(year, cell);
      double counted = present * (among == null ? 1 : among[cell]);
      fish[age] += counted;
      sum[age] += counted * shape[cell];
    }
  }

  /** An age with no such fish was not sampled. One that the known stock lacks has no shape. */
  private void add(double[] shape, double weight, double[] into) {
    for (int cell = 0; cell < into.length; cell++) {
      int age = layout.statedAge(cell);
      double value =
          sum[age] > 0
              ? shape[cell] * (fish[age] / sum[age]) * sampled[age]
              : fish[age] > 0 ? sampled[age] : shape[cell];
      into[cell] += weight * value;
    }
  }
}
