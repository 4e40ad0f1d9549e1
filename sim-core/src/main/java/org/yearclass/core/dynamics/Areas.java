package org.yearclass.core.dynamics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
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
    copy(from, from.naturalMortality(), to, to.naturalMortality(), firstCell);
    copy(from, from.lampreyMortality(), to, to.lampreyMortality(), firstCell);
    copy(from, from.length(), to, to.length(), firstCell);
    copy(from, from.stockWeight(), to, to.stockWeight(), firstCell);
    copy(from, from.spawningWeight(), to, to.spawningWeight(), firstCell);
    copy(from, from.maturityBySex(), to, to.maturityBySex(), firstCell);
    copy(from, from.maturity(), to, to.maturity(), firstCell);
    copy(from, from.spawningOutput(), to, to.spawningOutput(), firstCell);
  }

  /** The same for what each fleet kills and lands. */
  public static void copyGear(StockState from, StockState to, int firstCell) {
    for (int fleet = 0; fleet < from.fleets(); fleet++) {
      copy(from, from.selectivity(fleet), to, to.selectivity(fleet), firstCell);
      copy(from, from.landedSelectivity(fleet), to, to.landedSelectivity(fleet), firstCell);
      copy(from, from.catchWeight(fleet), to, to.catchWeight(fleet), firstCell);
      copy(from, from.legalExcess(fleet), to, to.legalExcess(fleet), firstCell);
    }
  }

  /** Where the other state follows more ages, they take the values of this one's last. */
  private static void copy(
      StockState from, double[] values, StockState to, double[] into, int firstCell) {
    int ages = from.outline().ages().count();
    int room = to.outline().ages().count();
    for (int area = 0; area < from.areas(); area++) {
      int start = firstCell + area * room;
      System.arraycopy(values, area * ages, into, start, ages);
      Arrays.fill(into, start + ages, start + room, into[start + ages - 1]);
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
   * that a fleet lands. The age is one of the file's, so its last holds all older fish.
   */
  public static double meanAmong(
      double[] byCell, double @Nullable [] shares, StockState state, int age) {
    int ages = state.outline().ages().count();
    int span = span(state, age);
    double difference = 0;
    double total = 0;
    for (int first = age; first < byCell.length; first += ages) {
      for (int cell = first; cell < first + span; cell++) {
        double fish = state.numbers()[cell] * (shares == null ? 1 : shares[cell]);
        difference += fish * (byCell[cell] - byCell[age]);
        total += fish;
      }
    }
    return Math.abs(difference) > 0 ? byCell[age] + difference / total : byCell[age];
  }

  /** The same over all its fish. An age without any is taken in the shares of the recruits. */
  public static double mean(double[] byCell, StockState state, int age) {
    if (fish(state, age) > 0) {
      return meanAmong(byCell, null, state, age);
    }
    int ages = state.outline().ages().count();
    double difference = 0;
    for (int area = 0; area < state.areas(); area++) {
      difference += state.recruitShare()[area] * (byCell[area * ages + age] - byCell[age]);
    }
    return byCell[age] + difference;
  }

  /** The fish of one of the file's ages, in all areas. */
  public static double fish(StockState state, int age) {
    int span = span(state, age);
    double sum = 0;
    for (int first = age; first < state.cells(); first += state.outline().ages().count()) {
      for (int cell = first; cell < first + span; cell++) {
        sum += state.numbers()[cell];
      }
    }
    return sum;
  }

  /** The number of a state's ages that one of the file's holds. */
  private static int span(StockState state, int age) {
    Ages ages = state.outline().ages();
    return ages.first() + age < ages.statedLast() ? 1 : ages.count() - age;
  }
}
