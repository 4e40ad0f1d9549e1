package org.yearclass.core.dynamics;

import org.yearclass.core.StockState;

/** Builds and reads states whose areas are different groups of fish. */
public final class Areas {
  private Areas() {}

  /** The fish of the first age, in all areas. */
  public static double recruits(StockState state) {
    double sum = 0;
    for (int cell = 0; cell < state.cells(); cell += state.outline().ages().count()) {
      sum += state.numbers()[cell];
    }
    return sum;
  }

  /**
   * Copies the rates and sizes of some cells, but not their fish or their gear, into another state
   * from a cell on.
   */
  public static void copyBiology(StockState from, StockState to, int firstCell) {
    int cells = from.cells();
    System.arraycopy(from.naturalMortality(), 0, to.naturalMortality(), firstCell, cells);
    System.arraycopy(from.lampreyMortality(), 0, to.lampreyMortality(), firstCell, cells);
    System.arraycopy(from.length(), 0, to.length(), firstCell, cells);
    System.arraycopy(from.stockWeight(), 0, to.stockWeight(), firstCell, cells);
    System.arraycopy(from.spawningWeight(), 0, to.spawningWeight(), firstCell, cells);
    System.arraycopy(from.maturityBySex(), 0, to.maturityBySex(), firstCell, cells);
    System.arraycopy(from.maturity(), 0, to.maturity(), firstCell, cells);
    System.arraycopy(from.spawningOutput(), 0, to.spawningOutput(), firstCell, cells);
  }

  /** The same for what each fleet kills and lands. */
  public static void copyGear(StockState from, StockState to, int firstCell) {
    for (int fleet = 0; fleet < from.fleets(); fleet++) {
      System.arraycopy(from.selectivity(fleet), 0, to.selectivity(fleet), firstCell, from.cells());
      System.arraycopy(
          from.landedSelectivity(fleet), 0, to.landedSelectivity(fleet), firstCell, from.cells());
      System.arraycopy(from.catchWeight(fleet), 0, to.catchWeight(fleet), firstCell, from.cells());
    }
  }

  /** Gives each area the share of the recruits that it now holds, if there are any. */
  public static void shareRecruits(StockState state) {
    double recruits = recruits(state);
    for (int area = 0; recruits > 0 && area < state.areas(); area++) {
      state.recruitShare()[area] =
          state.numbers()[area * state.outline().ages().count()] / recruits;
    }
  }

  /**
   * The mean over areas of a value by cell at one age, weighted by amounts by cell. Equal values
   * give that value to the last bit.
   */
  public static double mean(double[] byCell, double[] weights, int age, int ages) {
    double difference = 0;
    double total = 0;
    for (int cell = age; cell < byCell.length; cell += ages) {
      difference += weights[cell] * (byCell[cell] - byCell[age]);
      total += weights[cell];
    }
    return Math.abs(difference) > 0 ? byCell[age] + difference / total : byCell[age];
  }

  /**
   * The same for a value of only some of a state's fish, such as the weight of those that spawn or
   * that a fleet lands.
   */
  public static double meanAmong(double[] byCell, double[] shares, StockState state, int age) {
    double difference = 0;
    double total = 0;
    for (int cell = age; cell < byCell.length; cell += state.outline().ages().count()) {
      double fish = state.numbers()[cell] * shares[cell];
      difference += fish * (byCell[cell] - byCell[age]);
      total += fish;
    }
    return Math.abs(difference) > 0 ? byCell[age] + difference / total : byCell[age];
  }

  /** The same over all its fish. An age without any is taken in the shares of the recruits. */
  public static double mean(double[] byCell, StockState state, int age) {
    int ages = state.outline().ages().count();
    double fish = 0;
    double difference = 0;
    for (int area = 0; area < state.areas(); area++) {
      fish += state.numbers()[area * ages + age];
      difference += state.recruitShare()[area] * (byCell[area * ages + age] - byCell[age]);
    }
    return fish > 0 ? mean(byCell, state.numbers(), age, ages) : byCell[age] + difference;
  }
}
