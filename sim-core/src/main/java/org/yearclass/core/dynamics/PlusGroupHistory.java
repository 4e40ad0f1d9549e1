package org.yearclass.core.dynamics;

/**
 * How an estimated plus group is shared among true ages, year by year: as the year classes that
 * entered it have survived. Years count from 0, and ages from that which enters.
 */
public final class PlusGroupHistory {
  private final double[][] shares;
  private final int oldest;

  /** Has room for so many years; the last of the ages holds all older fish. */
  public PlusGroupHistory(int years, int ages) {
    shares = new double[years][ages];
    oldest = ages - 1;
  }

  /** By age, the shares on 1 January of a year, which are not to be changed. */
  public double[] shares(int year) {
    return shares[year];
  }

  /** Takes year 0 to have settled under a survival by age. */
  public void settle(double[] survival) {
    double alive = 1;
    for (int age = 0; age < oldest; age++) {
      // The oldest are alive / (1 - survival). Multiplied through, that holds if none die too.
      shares[0][age] = alive * (1 - survival[oldest]);
      alive *= survival[age];
    }
    shares[0][oldest] = alive;
    toShares(shares[0]);
  }

  /**
   * Follows the plus group's fish through a year, and gives their number on the next 1 January.
   *
   * @param entering the survivors of the age before it
   */
  public double advance(int year, double fish, double[] survival, double entering) {
    double[] next = shares[year + 1];
    next[0] = entering;
    for (int age = 0; age < oldest; age++) {
      next[age + 1] = fish * shares[year][age] * survival[age];
    }
    next[oldest] += fish * shares[year][oldest] * survival[oldest];
    return toShares(next);
  }

  /** Gives their sum. Without any fish, the plus group is like the age that enters it. */
  private static double toShares(double[] fish) {
    double sum = 0;
    for (double each : fish) {
      sum += each;
    }
    for (int age = 0; age < fish.length; age++) {
      fish[age] = sum > 0 ? fish[age] / sum : age == 0 ? 1 : 0;
    }
    return sum;
  }
}
