package org.yearclass.core.loop;

import org.yearclass.core.Limits;
import org.yearclass.core.Observations;

/** What one procedure manages within a replicate: a unit, or a pool of them. */
public interface ManagedUnit {
  /**
   * Begins a calendar year; brings the data up to the year before, and the truth if it is asked
   * for.
   */
  Observations observe(int year);

  /** Takes the year's limits, which must not change until the year has been lived. */
  void implement(Limits limits);

  /** A fleet's yield in the year before the first. */
  double yieldBeforeStart(int fleet);
}
