package org.yearclass.core;

/** A rule or a constraint within one replicate. */
@FunctionalInterface
public interface Advisor {
  /**
   * Sets or changes a year's limits. A rule gets them closed; a constraint gets what the rule and
   * the constraints before it left.
   *
   * @return false if it lacks what it needs this year. A rule then gives way to the fallback, a
   *     constraint is passed over, and the year is counted; so too for a limit that is negative or
   *     not finite
   */
  boolean advise(Briefing briefing, Limits limits);
}
