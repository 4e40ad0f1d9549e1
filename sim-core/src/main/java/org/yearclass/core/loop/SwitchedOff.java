package org.yearclass.core.loop;

/** What can be switched off in a replicate, to learn what it does to the stock. */
public enum SwitchedOff {
  /** Every random process and every sample takes its expected value. */
  NOISE,
  /** No year class is forced to fail. */
  FAILURES,
  /** No fleet fishes from the first year on, bycatch fleets included. */
  FISHING
}
