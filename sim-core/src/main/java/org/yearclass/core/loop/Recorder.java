package org.yearclass.core.loop;

import org.yearclass.core.dynamics.LivedYear;

/** Receives each year of a replicate. What it is handed is reused the year after. */
@FunctionalInterface
public interface Recorder {
  /** Takes one year, counted from 0. */
  void record(int yearIndex, TrueYear truth, Decision decision);

  /** Takes a year of the burn-in. They come oldest first, before the first year. */
  default void recordBurnIn(LivedYear year) {}
}
