package org.yearclass.core.loop;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.dynamics.LivedYear;

/** Receives each year of a replicate. What it is handed is reused the year after. */
@FunctionalInterface
public interface Recorder {
  /** Takes one year, counted from 0. */
  void record(int yearIndex, TrueYear truth, Decision decision);

  /** Takes a year of the burn-in. They come oldest first, before the first year. */
  default void recordBurnIn(LivedYear year) {}

  /**
   * Where the burn-in is kept for the replicate's other procedures; null if it is not. Once that is
   * whole, its years are not shown again.
   */
  default @Nullable BurnInRecord burnIn() {
    return null;
  }
}
