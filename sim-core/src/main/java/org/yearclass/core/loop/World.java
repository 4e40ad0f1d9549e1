package org.yearclass.core.loop;

/**
 * One stock in one replicate. The loop has it observed, gives it its limits and lets it live, once
 * a year and in that order.
 */
public interface World extends ManagedUnit {
  /**
   * Turns the limits into each fleet's F, with implementation error and the cap on F; then fishes,
   * kills and spawns. The record is valid until the next {@link #observe}, which ages the stock.
   */
  TrueYear live();

  /**
   * Has the first {@link #observe} show each year of any burn-in to a recorder, or else retrace the
   * burn-in that the recorder has seen.
   */
  void shareBurnIn(Recorder recorder);

  /** Multiplies the recruits of the next year, wild and stocked. */
  void scaleNextRecruits(double factor);
}
