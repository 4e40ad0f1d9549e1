package org.yearclass.harvestrules.classical;

/** Michigan's 1980 lake sturgeon limit: the harvest may not exceed the year's recruitment. */
public final class RecruitmentQuota {
  private RecruitmentQuota() {}

  /** The allowable catch, in the unit of the stock, when a fraction of it is new each year. */
  public static double allowableCatch(double recruitFraction, double fishableStock) {
    return recruitFraction * fishableStock;
  }
}
