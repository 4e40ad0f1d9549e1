package org.yearclass.operatingmodels.internal.fleets;

/** What is drawn anew each year about a fleet's own values by age. */
public interface GearDraws {
  /** Nothing is drawn. */
  GearDraws NONE = new GearDraws() {};

  default double[] selectivityIn(int year, double[] own) {
    return own;
  }

  default double[] weightIn(int year, double[] own) {
    return own;
  }
}
