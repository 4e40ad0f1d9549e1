package org.yearclass.core.internal.loop;

import org.yearclass.core.internal.dynamics.Mortality;

/** What really happened in one year. */
public interface TrueYear {
  /** The stock on 1 January with the year's F, mortality, yields and deaths by source. */
  Mortality mortality();

  /**
   * The weight that the managed fleets meant to land and could not, for a cap on F or on effort.
   */
  double shortfall();

  /**
   * Whether stock weights, maturity, natural or lamprey mortality, or selectivity differ from last
   * year's.
   */
  boolean schedulesChanged();
}
