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
}
