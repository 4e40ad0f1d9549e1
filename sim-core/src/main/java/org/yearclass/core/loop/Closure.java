package org.yearclass.core.loop;

import org.yearclass.core.Advisor;

/**
 * A constraint that closes fleets in years that are known beforehand. It is applied after all
 * others, wherever it is listed, so that none can undo it.
 */
public interface Closure extends Advisor {
  /** Whether it closes a fleet in a calendar year. */
  boolean closes(int fleet, int year);
}
