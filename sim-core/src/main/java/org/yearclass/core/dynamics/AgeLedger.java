package org.yearclass.core.dynamics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.CellLayout;
import org.yearclass.core.StockState;

/**
 * A population's fish by area and true age, which goes on through the plus group. Its fish all die
 * at one rate, so the dynamics need none of this; measures of age structure do. Ages are positions,
 * and the last also holds the negligible fish that are older still.
 */
public final class AgeLedger {
  /** The most true ages that are told apart within a plus group. */
  public static final int MOST_AGES = 400;

  /** A share of a plus group that no measure can feel. */
  public static final double NEGLIGIBLE = 1e-6;

  /** Too few fish to count. A year class that failed has these, so that it has a ratio of sexes. */
  public static final double TRACE = 1e-250;

  private final CellLayout layout;
  private final int plus;
  private final double[][] numbers;
  private final double[] inPlusGroup;
  private int count;

  /** Holds some numbers by true age for the first areas of a layout. */
  public AgeLedger(CellLayout layout, double[][] numbers) {
    this.layout = layout;
    this.numbers = numbers;
    plus = layout.ages() - 1;
    count = numbers[0].length;
    inPlusGroup = new double[numbers.length];
    Arrays.setAll(inPlusGroup, area -> StatUtils.sum(numbers[area], plus, count - plus));
  }

  /**
   * A state's fish, with the shares (1 - s) s^k that a steady survival s leaves in a plus group.
   */
  public static AgeLedger settled(StockState state, double[] survival) {
    CellLayout layout = state.layout();
    double slowest = 0;
    for (int area = 0; area < layout.areas(); area++) {
      slowest = Math.max(slowest, survival[layout.oldest(area)]);
    }
    int years = 1;
    for (double older = slowest; older > NEGLIGIBLE && years < MOST_AGES; older *= slowest) {
      years++;
    }
    double[][] numbers = new double[layout.areas()][layout.ages() - 1 + years];
    for (int area = 0; area < numbers.length; area++) {
      double[] own = numbers[area];
      System.arraycopy(state.numbers(), layout.youngest(area), own, 0, layout.ages());
      for (int age = layout.ages(); age < own.length; age++) {
        own[age] = own[age - 1] * survival[layout.oldest(area)];
        own[age - 1] *= 1 - survival[layout.oldest(area)];
      }
    }
    return new AgeLedger(layout, numbers);
  }

  /** An empty one of the same shape, with the room that living through years needs. */
  public AgeLedger withRoom() {
    return new AgeLedger(layout, new double[areas()][room()]);
  }

  /** Takes the fish of another of the same shape. */
  public void copyFrom(AgeLedger other) {
    count = other.count;
    for (int area = 0; area < areas(); area++) {
      System.arraycopy(other.numbers[area], 0, numbers[area], 0, count);
      inPlusGroup[area] = other.inPlusGroup[area];
    }
  }

  /** Whether it has the same areas and plus group as another. */
  public boolean hasShapeOf(AgeLedger other) {
    return areas() == other.areas() && plus == other.plus;
  }

  /** That of the years that it lives through. */
  public CellLayout layout() {
    return layout;
  }

  public int areas() {
    return numbers.length;
  }

  /** The position of the youngest age of the plus group. */
  public int plusGroup() {
    return plus;
  }

  /** The number of true ages that are now told apart. */
  public int count() {
    return count;
  }

  /** The highest that {@link #count()} can be, before the oldest ages are merged. */
  public int room() {
    return plus + MOST_AGES + 1;
  }

  /** An area's fish, of which the first {@link #count()} hold; not to be changed. */
  public double[] numbers(int area) {
    return numbers[area];
  }

  /** One true age's share of an area's plus group. */
  public double shareOfPlusGroup(int area, int age) {
    return age < count && inPlusGroup[area] > 0 ? numbers[area][age] / inPlusGroup[area] : 0;
  }

  /** By true age, the fish of all areas, in a new array. */
  public double[] fish() {
    double[] fish = new double[count];
    sumFish(fish);
    return fish;
  }

  /** Fills an array with the same. */
  public void sumFish(double[] fish) {
    System.arraycopy(numbers[0], 0, fish, 0, count);
    for (int area = 1; area < areas(); area++) {
      for (int age = 0; age < count; age++) {
        fish[age] += numbers[area][age];
      }
    }
  }

  /** Fills, by true age, the sum over areas of the fish x a value by cell. */
  public void sum(double[] perFish, double[] sums) {
    Arrays.fill(sums, 0, count, 0);
    for (int area = 0; area < areas(); area++) {
      double[] own = numbers[area];
      int youngest = layout.youngest(area);
      for (int age = 0; age < plus; age++) {
        sums[age] += own[age] * perFish[youngest + age];
      }
      double alike = perFish[layout.oldest(area)];
      for (int age = plus; age < count; age++) {
        sums[age] += own[age] * alike;
      }
    }
  }

  /** By true age, the spawning output of its fish in a year, in a new array. */
  public double[] output(LivedYear year) {
    double[] alive = year.survivalTo(year.state().outline().spawningTime());
    double[] output = new double[count];
    sum(MathArrays.ebeMultiply(alive, year.state().spawningOutput()), output);
    return output;
  }

  /** Begins a year with a state's own fish. Those in a plus group keep their shares by true age. */
  public void takeFish(StockState state) {
    for (int area = 0; area < areas(); area++) {
      System.arraycopy(state.numbers(), layout.youngest(area), numbers[area], 0, plus);
      resizePlusGroup(area, state.numbers()[layout.oldest(area)]);
    }
  }

  /**
   * Begins a year with only the recruits and the luck in survival of a population, whose other fish
   * have had another past. Each area takes all the recruits of its sex.
   */
  public void takeRecruits(LivedYear year) {
    double[] noise = year.survivalNoise();
    for (int area = 0; area < areas(); area++) {
      numbers[area][0] = 0;
      if (noise != null) {
        for (int age = 1; age < plus; age++) {
          numbers[area][age] *= noise[age];
        }
        resizePlusGroup(area, inPlusGroup[area] * noise[plus]);
      }
    }
    double trace = areas() > 1 ? TRACE : 0;
    for (int area = 0; area < layout.areas(); area++) {
      numbers[layout.openArea(0, layout.sex(area))][0] +=
          year.state().numbers()[layout.youngest(area)] + trace * year.state().recruitShare()[area];
    }
  }

  private void resizePlusGroup(int area, double fish) {
    if (inPlusGroup[area] == 0) {
      numbers[area][plus] = fish;
    } else if (fish != inPlusGroup[area]) {
      double factor = fish / inPlusGroup[area];
      for (int age = plus; age < count; age++) {
        numbers[area][age] *= factor;
      }
    }
    inPlusGroup[area] = fish;
  }

  /** Makes a year's survivors a year older. Merge the oldest ages next, and then begin a year. */
  public void advance(LivedYear year) {
    advancePlusGroup(year);
    double[] survival = year.survival();
    for (int area = 0; area < areas(); area++) {
      double[] own = numbers[area];
      int youngest = layout.youngest(area);
      for (int age = plus - 1; age > 0; age--) {
        own[age] = own[age - 1] * survival[youngest + age - 1];
      }
    }
  }

  /** The same without the younger ages, for a ledger whose next year will {@link #takeFish}. */
  public void advancePlusGroup(LivedYear year) {
    double[] survival = year.survival();
    for (int area = 0; area < areas(); area++) {
      double[] own = numbers[area];
      double staying = survival[layout.oldest(area)];
      for (int age = count; age > plus; age--) {
        own[age] = own[age - 1] * staying;
      }
      own[plus] = own[plus - 1] * survival[layout.oldest(area) - 1];
      inPlusGroup[area] = own[plus] + inPlusGroup[area] * staying;
    }
    count++;
  }

  /**
   * Merges the two oldest ages for as long as they hold no more than a share of each area's plus
   * group, but keeps the ages up to a position.
   */
  public void mergeByShare(double share, int lastKept) {
    while (count > Math.max(plus, lastKept) + 1 || count == room()) {
      for (int area = 0; area < areas() && count < room(); area++) {
        if (oldestTwo(area) > share * inPlusGroup[area]) {
          return;
        }
      }
      count--;
      for (int area = 0; area < areas(); area++) {
        numbers[area][count - 1] += numbers[area][count];
      }
    }
  }

  /**
   * The same for as long as they hold no more than some fish in all. The older fish are then
   * divided among the areas as the younger are.
   */
  public void mergeByNumber(double fish, int lastKept) {
    while (count > Math.max(plus, lastKept) + 1 || count == room()) {
      double younger = 0;
      double older = 0;
      for (double[] own : numbers) {
        younger += own[count - 2];
        older += own[count - 1];
      }
      if (younger + older > fish && count < room()) {
        return;
      }
      count--;
      for (int area = 0; area < areas(); area++) {
        double[] own = numbers[area];
        double joining = areas() > 1 && younger > 0 ? own[count - 1] / younger * older : own[count];
        own[count - 1] += joining;
        inPlusGroup[area] += joining - own[count];
      }
    }
  }

  private double oldestTwo(int area) {
    return numbers[area][count - 1] + numbers[area][count - 2];
  }
}
