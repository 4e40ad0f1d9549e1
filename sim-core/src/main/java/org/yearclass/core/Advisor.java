package org.yearclass.core;

/** A rule or a constraint within one replicate. */
@FunctionalInterface
public interface Advisor {
  /**
   * Sets or changes a year's limits. A rule gets them closed; a constraint gets what the rule and
   * the constraints before it left.
   *
   * @return false if it lacks what it needs this year; the fallback is then used and counted, as it
   *     is for a limit that is negative or not finite
   */
  boolean advise(Briefing briefing, Limits limits);
}
