package org.yearclass.experiments.metrics;

import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PlusGroup;

/**
 * One year's fish by true age. The plus group is spread over the ages that it holds, and its
 * spawning output follows the growth curve, so no measure depends on where it begins.
 */
final class TrueAges {
  /** The oldest ages are pooled while they give under this share of the spawning output. */
  static final double NEGLIGIBLE = 4e-4;

  final double[] numbers;
  final double[] spawners;
  final double[] spawningOutput;
  final double[] catchNumbers;

  /** The number of ages that the arrays now hold. */
  int count;

  private final int youngestPooled;
  private PlusGroup plusGroup = PlusGroup.withRoom(1);
  private double[] growth = {};

  TrueAges(int ages) {
    youngestPooled = ages - 1;
    numbers = new double[youngestPooled + PlusGroup.MOST_AGES];
    spawners = new double[numbers.length];
    spawningOutput = new double[numbers.length];
    catchNumbers = new double[numbers.length];
  }

  /** Begins a replicate. */
  void restart(StartingAges start) {
    if (plusGroup.areas() != start.plusGroup().areas()) {
      plusGroup = PlusGroup.withRoom(start.plusGroup().areas());
    }
    plusGroup.copyFrom(start.plusGroup());
    growth = start.outputInPlusGroup();
  }

  /** Lives through a year that is not measured. */
  void pass(FishedStock year) {
    plusGroup.advance(year, PlusGroup.NEGLIGIBLE);
  }

  /** Fills the arrays for a year, and lives through it. */
  void follow(FishedStock year, AgeTotals totals) {
    count = youngestPooled + plusGroup.count();
    System.arraycopy(totals.numbers, 0, numbers, 0, youngestPooled);
    System.arraycopy(totals.spawners, 0, spawners, 0, youngestPooled);
    System.arraycopy(totals.spawningOutput, 0, spawningOutput, 0, youngestPooled);
    System.arraycopy(totals.catchNumbers, 0, catchNumbers, 0, youngestPooled);
    for (int area = 0; area < plusGroup.areas(); area++) {
      spread(year, area, totals);
    }
    double share =
        Math.max(
            totals.spawningOutput[youngestPooled] / totals.totalOutput,
            totals.numbers[youngestPooled] / totals.totalNumbers);
    plusGroup.advance(year, share > 0 ? NEGLIGIBLE / share : PlusGroup.NEGLIGIBLE);
  }

  /** Where populations mix, the oldest fish of the catch are taken to be as old as this one's. */
  private void spread(FishedStock year, int area, AgeTotals totals) {
    StockState state = year.state();
    int cell = PlusGroup.cell(year, area);
    double fish = state.numbers()[cell];
    double mature = year.spawners().alive(cell) * state.maturity()[cell];
    double output = year.spawners().alive(cell) * state.spawningOutput()[cell];
    double caught = totals.isMixed ? totals.catchNumbers[youngestPooled] : 0;
    for (int fleet = 0; !totals.isMixed && fleet < state.fleets(); fleet++) {
      caught +=
          year.fleetF()[fleet]
              * state.landedSelectivity(fleet)[cell]
              * year.mortality().meanNumbers()[cell];
    }
    double[] shares = plusGroup.shares(area);
    boolean first = area == 0;
    for (int age = youngestPooled; age < count; age++) {
      double share = shares[age - youngestPooled];
      numbers[age] = (first ? 0 : numbers[age]) + share * fish;
      spawners[age] = (first ? 0 : spawners[age]) + share * mature;
      spawningOutput[age] =
          (first ? 0 : spawningOutput[age]) + share * output * growth[age - youngestPooled];
      catchNumbers[age] = (first ? 0 : catchNumbers[age]) + share * caught;
    }
  }
}
