package org.yearclass.core.loop;

import org.yearclass.core.dynamics.FishedStock;

/** What really happened in one year. */
public interface TrueYear {
  /** The stock on 1 January with the year's F, mortality, yields and deaths by source. */
  FishedStock fished();

  /**
   * The weight that the managed fleets meant to land and could not, for a cap on F or on effort.
   */
  double shortfall();

  /** Whether a cap on a fleet's effort, rather than the cap on F, caused that shortfall. */
  boolean ranOutOfEffort();
}
