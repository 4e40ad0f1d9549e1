package org.yearclass.metrics;

import org.yearclass.core.CellLayout;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;

/** The sums over the cells of one true year: of a population, and of its unit's landings. */
final class YearTotals {
  Spawning spawning = new Spawning(0);
  double totalOutput;
  double biomass;
  double spawningBiomass;

  /** Whether the unit's fish are other than the population's. */
  boolean isMixed;

  // The fish that all fleets landed. With one area, the two arrays are the same.
  double[] catchByCell = {};
  double[] catchByAge = {};
  double totalCatch;

  // The weight landed.
  final double[] yields;
  double[] landedByArea = {};

  YearTotals(int fleets) {
    yields = new double[fleets];
  }

  /** Takes a population, and the unit whose landings go with it. */
  @SuppressWarnings("ReferenceEquality") // A population that does not mix is its unit's fish.
  void measure(LivedYear year, LivedYear unit) {
    isMixed = unit != year;
    CellLayout layout = unit.layout();
    if (catchByAge.length != layout.ages() || landedByArea.length != layout.areas()) {
      spawning = new Spawning(year.state().cells());
      catchByAge = new double[layout.ages()];
      catchByCell = layout.areas() == 1 ? catchByAge : new double[layout.cells()];
      landedByArea = new double[layout.areas()];
    }
    spawning.take(year);
    sumStock(year.state());
    sumLandings(unit);
    for (int area = 0; layout.areas() > 1 && area < layout.areas(); area++) {
      for (int age = 0; age < catchByAge.length; age++) {
        catchByAge[age] = (area == 0 ? 0 : catchByAge[age]) + catchByCell[layout.cell(area, age)];
      }
    }
  }

  private void sumStock(StockState state) {
    double[] alive = state.numbers();
    double weight = 0;
    double matureWeight = 0;
    double output = 0;
    for (int cell = 0; cell < alive.length; cell++) {
      weight += alive[cell] * state.stockWeight()[cell];
      matureWeight += alive[cell] * spawning.mature[cell] * state.spawningWeight()[cell];
      output += alive[cell] * spawning.output[cell];
    }
    totalOutput = output;
    biomass = weight;
    spawningBiomass = matureWeight * state.outline().femaleFraction();
  }

  private void sumLandings(LivedYear unit) {
    totalCatch = 0;
    for (int fleet = 0; fleet < yields.length; fleet++) {
      double[] landed = unit.landed(fleet);
      yields[fleet] = 0;
      for (int area = 0; area < landedByArea.length; area++) {
        double weight = land(unit, fleet, landed, unit.layout().youngest(area));
        landedByArea[area] = fleet == 0 ? weight : landedByArea[area] + weight;
        yields[fleet] += weight;
      }
    }
  }

  /** Adds what a fleet landed in the area that begins at a cell, and returns its weight. */
  private double land(LivedYear unit, int fleet, double[] landed, int youngest) {
    double[] weight = unit.state().catchWeight(fleet);
    double fish = 0;
    double sum = 0;
    for (int cell = youngest; cell < youngest + catchByAge.length; cell++) {
      catchByCell[cell] = fleet == 0 ? landed[cell] : catchByCell[cell] + landed[cell];
      fish += landed[cell];
      sum += landed[cell] * weight[cell];
    }
    totalCatch += fish;
    return sum;
  }
}
