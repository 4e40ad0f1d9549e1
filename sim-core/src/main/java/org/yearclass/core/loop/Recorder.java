package org.yearclass.core.loop;

/** Receives each year of a replicate. What it is handed is reused the year after. */
@FunctionalInterface
public interface Recorder {
  /** Takes one year, counted from 0. */
  void record(int yearIndex, TrueYear truth, Decision decision);
}
