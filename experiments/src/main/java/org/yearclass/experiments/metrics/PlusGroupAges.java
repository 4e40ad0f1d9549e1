package org.yearclass.experiments.metrics;

import java.util.List;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.PlusGroup;
import org.yearclass.core.loop.TrueYear;

/**
 * One year's plus group, spread over the true ages that it holds, so that no measure depends on
 * where it begins.
 */
final class PlusGroupAges {
  /** The oldest ages are pooled while they give under this share of the spawning output. */
  static final double NEGLIGIBLE = 4e-4;

  /**
   * They must also be under this share of the plus group, however small that is, since a few failed
   * year classes can make it the whole stock. Their share of it can only fall afterwards.
   */
  static final double NEGLIGIBLE_IN_GROUP = 2e-3;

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

  final Spread spawningOutput = new Spread();

  /** The same as the numbers, of those that live through the year; only with several areas. */
  private final Spread survivors = new Spread();

  private double survivalInFirstArea;
  private PlusGroup group = PlusGroup.withRoom(0);

  /** Where populations mix, the group as it stood in the year last measured. */
  private PlusGroup lastMeasured = group;

  private int yearsMeasured;
  private int catchCount;

  /** Begins a replicate. */
  void restart(StartingAges start) {
    if (group.areas() != start.plusGroup().areas()) {
      group = PlusGroup.withRoom(start.plusGroup().areas());
      lastMeasured = PlusGroup.withRoom(group.areas());
    }
    numbers.parts = group.shares(0);
    spawners.parts = group.shares(0);
    catchNumbers.parts = group.shares(0);
    spawningOutput.parts = group.shares(0);
    yearsMeasured = 0;
    group.copyFrom(start.plusGroup());
  }

  /** The number of true ages that are now told apart. */
  int count() {
    return group.count();
  }

  /** The same in the catch, which may be of several populations. */
  int catchCount() {
    return catchCount;
  }

  /** Lives through a year that is not measured. */
  void pass(LivedYear year) {
    group.advance(year, PlusGroup.NEGLIGIBLE, 1);
  }

  /** Spreads a year's amounts. */
  void spread(LivedYear year, AgeTotals totals) {
    int last = totals.numbers.length - 1;
    survivalInFirstArea = year.survival()[last];
    catchCount = group.count();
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

  private void addArea(LivedYear year, int area, AgeTotals totals) {
    StockState state = year.state();
    int cell = year.layout().oldest(area);
    double atSpawning = year.spawners().alive()[cell];
    numbers.add(state.numbers()[cell], group, area);
    survivors.add(state.numbers()[cell] * year.survival()[cell], group, area);
    spawners.add(atSpawning * state.maturity()[cell], group, area);
    spawningOutput.add(atSpawning * state.spawningOutput()[cell], group, area);
    if (!totals.isMixed) {
      catchNumbers.add(totals.caughtInPlusGroup(area), group, area);
    }
  }

  /**
   * Spreads the catch of a unit where populations mix, each part by its own population's ages.
   *
   * @param lake by stock; those that come earlier have already lived through this year
   */
  void spreadMixedCatch(TrueYear truth, AgeTotals totals, List<PlusGroupAges> lake) {
    double[] caught = catchNumbers.overAreas;
    catchNumbers.scale = 1;
    catchNumbers.parts = caught;
    catchCount = 0;
    for (int area = 0; area < truth.inUnit().state().areas(); area++) {
      PlusGroupAges origin = lake.get(truth.stockOf(truth.inUnit().layout().origin(area)));
      PlusGroup theirs = origin.yearsMeasured > yearsMeasured ? origin.lastMeasured : origin.group;
      double[] shares = theirs.shares(truth.inUnit().layout().sex(area));
      for (int years = 0; years < theirs.count(); years++) {
        caught[years] =
            (years < catchCount ? caught[years] : 0)
                + totals.caughtInPlusGroup(area) * shares[years];
      }
      catchCount = Math.max(catchCount, theirs.count());
    }
    lastMeasured.copyFrom(group);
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
  void advance(LivedYear year, AgeTotals totals, int lastKept) {
    int last = totals.numbers.length - 1;
    double share =
        Math.max(
            totals.spawningOutput[last] / totals.totalOutput,
            totals.numbers[last] / totals.totalNumbers);
    group.advance(
        year,
        share > 0 ? Math.min(NEGLIGIBLE / share, NEGLIGIBLE_IN_GROUP) : PlusGroup.NEGLIGIBLE,
        Math.max(1, lastKept - last + 1));
    yearsMeasured++;
  }
}
