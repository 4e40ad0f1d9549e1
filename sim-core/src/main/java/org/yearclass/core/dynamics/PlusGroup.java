package org.yearclass.core.dynamics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.CellLayout;

/**
 * The true ages of the fish in the plus group, as shares by area and by the years since they
 * entered it. They all die at one rate, so the dynamics need none of this; measures of age
 * structure do. The last position also holds the negligible fish that are older still.
 */
public final class PlusGroup {
  /** The most true ages that are followed. */
  public static final int MOST_AGES = 400;

  /** A share of a plus group that no measure can feel. */
  public static final double NEGLIGIBLE = 1e-6;

  private final double[][] shares;
  private int count;

  private PlusGroup(double[][] shares, int count) {
    this.shares = shares;
    this.count = count;
  }

  /** What steady entrants give under a survival s by cell: the shares (1 - s) s^k. */
  public static PlusGroup settled(CellLayout layout, double[] byCell) {
    int areas = layout.areas();
    double[] survival = new double[areas];
    Arrays.setAll(survival, area -> byCell[layout.oldest(area)]);
    double slowest = StatUtils.max(survival);
    int count = 1;
    for (double older = slowest; older > NEGLIGIBLE && count < MOST_AGES; older *= slowest) {
      count++;
    }
    double[][] shares = new double[areas][count];
    for (int area = 0; area < areas; area++) {
      double older = 1;
      for (int years = 0; years < count - 1; years++) {
        shares[area][years] = older * (1 - survival[area]);
        older *= survival[area];
      }
      shares[area][count - 1] = older;
    }
    return new PlusGroup(shares, count);
  }

  /** One with room for any history, to be filled by {@link #copyFrom}. */
  public static PlusGroup withRoom(int areas) {
    return new PlusGroup(new double[areas][MOST_AGES + 1], 1);
  }

  /** Takes another's shares. */
  public void copyFrom(PlusGroup other) {
    count = other.count;
    for (int area = 0; area < shares.length; area++) {
      System.arraycopy(other.shares[area], 0, shares[area], 0, count);
    }
  }

  /** The number of areas. */
  public int areas() {
    return shares.length;
  }

  /** The number of true ages that are now told apart. */
  public int count() {
    return count;
  }

  /** An area's shares, of which the first {@link #count()} hold; not to be changed. */
  public double[] shares(int area) {
    return shares[area];
  }

  /**
   * Moves to the 1 January after a year, and pools the oldest ages that hold under some share, down
   * to a fewest number of ages.
   */
  public void advance(LivedYear year, double negligible, int fewest) {
    double[] numbers = year.state().numbers();
    double[] survival = year.survival();
    for (int area = 0; area < shares.length; area++) {
      int cell = year.layout().oldest(area);
      double stay = numbers[cell] * survival[cell];
      double enter = numbers[cell - 1] * survival[cell - 1];
      double staying = stay > 0 ? stay / (stay + enter) : 0;
      double[] own = shares[area];
      for (int years = count; years > 0; years--) {
        own[years] = own[years - 1] * staying;
      }
      own[0] = 1 - staying;
    }
    count++;
    while (count > MOST_AGES || (count > fewest && oldestTwo() < negligible)) {
      count--;
      for (double[] own : shares) {
        own[count - 1] += own[count];
      }
    }
  }

  private double oldestTwo() {
    double largest = 0;
    for (double[] own : shares) {
      largest = Math.max(largest, own[count - 1] + own[count - 2]);
    }
    return largest;
  }

  /** A year's numbers by true age, from the first age on, summed over areas. */
  public double[] numbersByTrueAge(LivedYear year) {
    return numbersByTrueAge(year, 1);
  }

  /** The same over every so many areas from the first; with two sexes, 2 gives the females. */
  public double[] numbersByTrueAge(LivedYear year, int step) {
    int youngest = year.state().outline().ages().count() - 1;
    double[] byAge = new double[youngest + count];
    for (int area = 0; area < shares.length; area += step) {
      int cell = year.layout().oldest(area);
      for (int age = 0; age < byAge.length; age++) {
        byAge[age] +=
            age < youngest
                ? year.state().numbers()[cell - youngest + age]
                : year.state().numbers()[cell] * shares[area][age - youngest];
      }
    }
    return byAge;
  }
}
