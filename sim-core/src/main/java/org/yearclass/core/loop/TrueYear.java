package org.yearclass.core.loop;

import org.yearclass.core.dynamics.FishedStock;

/** What really happened to one stock in one year. */
public interface TrueYear {
  /**
   * The population on 1 January, with its year's mortality and spawners. If it mixes, its landings
   * are not here.
   */
  FishedStock fished();

  /**
   * The fish of its unit, with the fleets' F and landings. Unless it mixes, this is the population;
   * if it does, an area holds each origin.
   */
  default FishedStock unit() {
    return fished();
  }

  /** The position in the lake of the population whose fish are in an area of the unit. */
  int originOf(int area);

  /** The weight that was killed here as the bycatch of another stock's fleets. */
  double bycatch();

  /**
   * The weight that the managed fleets meant to land and could not, for a cap on F, on effort or on
   * bycatch.
   */
  double shortfall();

  /**
   * Whether a cap on a fleet's effort or its bycatch, rather than the cap on F, caused that
   * shortfall.
   */
  boolean ranOutOfEffort();
}
