package org.yearclass.core;

/**
 * What a rule or a constraint is told when a year's limits are set. Only Yearclass implements it.
 */
public interface Briefing {
  /** The calendar year that the limits are for. */
  int year();

  /** This year's estimate; empty after a failed assessment. */
  Estimate estimate();

  /** The data up to last year. */
  Observations data();

  /** Last year's final yield limit of a fleet; in the first year, its yield the year before. */
  double previousLimit(int fleet);

  /**
   * The limit that a rule which multiplies last year's goes on from. It is last year's, unless the
   * fishery was closed then: no multiple of zero reopens it, so it is the last before the closure.
   * For a fallback, a closure that the rule asked for stands while new data can end it.
   */
  default double runningLimit(int fleet) {
    return previousLimit(fleet);
  }

  /** Whether the procedure closes a fleet in a calendar year, whatever its rule says. */
  default boolean isClosed(int fleet, int year) {
    return false;
  }
}
