package org.yearclass.experiments.metrics;

import java.util.List;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PlusGroup;

/**
 * One year's plus group, spread over the true ages that it holds, so that no measure depends on
 * where it begins.
 */
final class PlusGroupAges {
  /** The oldest ages are pooled while they give under this share of the spawning output. */
  static final double NEGLIGIBLE = 4e-4;

  /**
   * An amount by years in the plus group, as scale x parts. In one area the parts of all amounts
   * are the plus group's own shares, so nothing is copied.
   */
  static final class Spread {
    double scale;
    double[] parts = {};
    private final double[] overAreas = new double[PlusGroup.MOST_AGES];

    private void add(double amount, PlusGroup group, int area) {
      double[] shares = group.shares(area);
      scale = 1;
      parts = overAreas;
      for (int years = 0; years < group.count(); years++) {
        overAreas[years] = (area == 0 ? 0 : overAreas[years]) + amount * shares[years];
      }
    }
  }

  final Spread numbers = new Spread();
  final Spread spawners = new Spread();
  final Spread catchNumbers = new Spread();

  /** As if no fish had grown since it entered; {@link #growth} gives the rest. */
  final Spread spawningOutput = new Spread();

  /** By years in the plus group, a fish's spawning output over an entrant's. */
  double[] growth = {};

  /** The same as the numbers, of those that live through the year; only with several areas. */
  private final Spread survivors = new Spread();

  private double survivalInFirstArea;
  private PlusGroup group = PlusGroup.withRoom(0);

  /** Begins a replicate. */
  void restart(StartingAges start) {
    if (group.areas() != start.plusGroup().areas()) {
      group = PlusGroup.withRoom(start.plusGroup().areas());
      for (Spread spread : List.of(numbers, spawners, catchNumbers, spawningOutput)) {
        spread.parts = group.shares(0);
      }
    }
    group.copyFrom(start.plusGroup());
    growth = start.outputInPlusGroup();
  }

  /** The number of true ages that are now told apart. */
  int count() {
    return group.count();
  }

  /** Lives through a year that is not measured. */
  void pass(FishedStock year) {
    group.advance(year, PlusGroup.NEGLIGIBLE, 1);
  }

  /** Spreads a year's amounts. */
  void spread(FishedStock year, AgeTotals totals) {
    int last = totals.numbers.length - 1;
    survivalInFirstArea = year.mortality().survival()[last];
    if (group.areas() == 1) {
      numbers.scale = totals.numbers[last];
      spawners.scale = totals.spawners[last];
      spawningOutput.scale = totals.spawningOutput[last];
      catchNumbers.scale = totals.catchNumbers[last];
      return;
    }
    for (int area = 0; area < group.areas(); area++) {
      addArea(year, area, totals);
    }
  }

  /** Where populations mix, the oldest fish of the catch are taken to be as old as this one's. */
  private void addArea(FishedStock year, int area, AgeTotals totals) {
    StockState state = year.state();
    int cell = PlusGroup.cell(year, area);
    int last = totals.numbers.length - 1;
    double part =
        totals.numbers[last] > 0
            ? state.numbers()[cell] / totals.numbers[last]
            : 1.0 / group.areas();
    double caught = totals.isMixed ? part * totals.catchNumbers[last] : 0;
    for (int fleet = 0; !totals.isMixed && fleet < state.fleets(); fleet++) {
      caught +=
          year.fleetF()[fleet]
              * state.landedSelectivity(fleet)[cell]
              * year.mortality().meanNumbers()[cell];
    }
    double atSpawning = year.spawners().alive(cell);
    numbers.add(state.numbers()[cell], group, area);
    survivors.add(state.numbers()[cell] * year.mortality().survival()[cell], group, area);
    spawners.add(atSpawning * state.maturity()[cell], group, area);
    spawningOutput.add(atSpawning * state.spawningOutput()[cell], group, area);
    catchNumbers.add(caught, group, area);
  }

  /** The survival of one true age, which depends on how its fish are divided among the areas. */
  double survivalAfter(int years) {
    return group.areas() > 1 && numbers.parts[years] >= Double.MIN_NORMAL
        ? survivors.parts[years] / numbers.parts[years]
        : survivalInFirstArea;
  }

  /** The fish that one entrant a year would settle at under that survival. */
  double fishPerEntrant() {
    int oldest = group.areas() > 1 ? count() - 1 : 0;
    double alive = 1;
    double fish = 0;
    for (int years = 0; years < oldest; years++) {
      fish += alive;
      alive *= survivalAfter(years);
    }
    return fish + alive / (1 - survivalAfter(oldest));
  }

  /** Lives through a year once it is measured. The ages up to a position are never pooled. */
  void advance(FishedStock year, AgeTotals totals, int lastKept) {
    int last = totals.numbers.length - 1;
    double share =
        Math.max(
            totals.spawningOutput[last] / totals.totalOutput,
            totals.numbers[last] / totals.totalNumbers);
    group.advance(
        year,
        share > 0 ? NEGLIGIBLE / share : PlusGroup.NEGLIGIBLE,
        Math.max(1, lastKept - last + 1));
  }
}
