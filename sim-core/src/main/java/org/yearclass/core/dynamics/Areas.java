package org.yearclass.core.dynamics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockState;

/** Builds and reads states whose areas are different groups of fish. */
public final class Areas {
  private Areas() {}

  /** The fish of the first age, in all areas. */
  public static double recruits(StockState state) {
    double sum = 0;
    for (int area = 0; area < state.areas(); area++) {
      sum += state.numbers()[state.layout().youngest(area)];
    }
    return sum;
  }

  /**
   * Copies the rates and sizes of some cells, but not their fish or their gear, into another state
   * from one of its areas on.
   */
  public static void copyBiology(StockState from, StockState to, int firstArea) {
    copy(from, from.naturalMortality(), to, to.naturalMortality(), firstArea);
    copy(from, from.lampreyMortality(), to, to.lampreyMortality(), firstArea);
    copy(from, from.length(), to, to.length(), firstArea);
    copy(from, from.stockWeight(), to, to.stockWeight(), firstArea);
    copy(from, from.spawningWeight(), to, to.spawningWeight(), firstArea);
    copy(from, from.maturityBySex(), to, to.maturityBySex(), firstArea);
    copy(from, from.maturity(), to, to.maturity(), firstArea);
    copy(from, from.spawningOutput(), to, to.spawningOutput(), firstArea);
  }

  /**
   * The same for their fish. Where the other state follows more ages, a plus group is spread over
   * them as a steady survival s leaves it, (1 - s) s^k, so that each age has its share of the fish.
   */
  public static void copyFish(LivedYear from, StockState to, int firstArea) {
    CellLayout layout = from.layout();
    double[] numbers = to.numbers();
    for (int area = 0; area < layout.areas(); area++) {
      int start = to.layout().youngest(firstArea + area);
      System.arraycopy(
          from.state().numbers(), layout.youngest(area), numbers, start, layout.ages());
      double staying = from.survival()[layout.oldest(area)];
      for (int cell = start + layout.ages(); cell <= to.layout().oldest(firstArea + area); cell++) {
        numbers[cell] = numbers[cell - 1] * staying;
        numbers[cell - 1] -= numbers[cell];
      }
    }
  }

  /** The same for what each fleet kills and lands. */
  public static void copyGear(StockState from, StockState to, int firstArea) {
    for (int fleet = 0; fleet < from.fleets(); fleet++) {
      copy(from, from.selectivity(fleet), to, to.selectivity(fleet), firstArea);
      copy(from, from.landedSelectivity(fleet), to, to.landedSelectivity(fleet), firstArea);
      copy(from, from.catchWeight(fleet), to, to.catchWeight(fleet), firstArea);
      copy(from, from.releasedWeight(fleet), to, to.releasedWeight(fleet), firstArea);
      copy(from, from.legalExcess(fleet), to, to.legalExcess(fleet), firstArea);
    }
  }

  /** Where the other state follows more ages, they take the values of this one's last. */
  private static void copy(
      StockState from, double[] values, StockState to, double[] into, int firstArea) {
    int ages = from.layout().ages();
    int room = to.layout().ages();
    for (int area = 0; area < from.areas(); area++) {
      int start = to.layout().youngest(firstArea + area);
      System.arraycopy(values, from.layout().youngest(area), into, start, ages);
      Arrays.fill(into, start + ages, start + room, into[start + ages - 1]);
    }
  }

  /** Gives each area the share of the recruits that it now holds, if there are any. */
  public static void shareRecruits(StockState state) {
    double recruits = recruits(state);
    for (int area = 0; recruits > 0 && area < state.areas(); area++) {
      state.recruitShare()[area] = state.numbers()[state.layout().youngest(area)] / recruits;
    }
  }

  /**
   * The mean of a value by cell over some share of a state's fish, such as those that spawn, or
   * over all. The age is one of the file's, so its last holds all older fish. Equal values give
   * that value to the last bit.
   */
  public static double meanAmong(
      double[] byCell, double @Nullable [] shares, StockState state, int age) {
    int span = span(state, age);
    double difference = 0;
    double total = 0;
    for (int area = 0; area < state.areas(); area++) {
      int first = state.layout().cell(area, age);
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
    double difference = 0;
    for (int area = 0; area < state.areas(); area++) {
      difference +=
          state.recruitShare()[area] * (byCell[state.layout().cell(area, age)] - byCell[age]);
    }
    return byCell[age] + difference;
  }

  /** The fish of one of the file's ages, in all areas. */
  public static double fish(StockState state, int age) {
    double sum = 0;
    for (int area = 0; area < state.areas(); area++) {
      sum += StatUtils.sum(state.numbers(), state.layout().cell(area, age), span(state, age));
    }
    return sum;
  }

  /** The number of a state's ages that one of the file's holds. */
  private static int span(StockState state, int age) {
    Ages ages = state.outline().ages();
    return ages.first() + age < ages.statedLast() ? 1 : ages.count() - age;
  }
}
