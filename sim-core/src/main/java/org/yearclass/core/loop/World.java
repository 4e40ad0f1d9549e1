package org.yearclass.core.loop;

import java.util.function.Consumer;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.dynamics.FishedStock;

/** One replicate of an operating model. The loop calls each stage once a year, in this order. */
public interface World {
  /**
   * Begins a calendar year; brings the data up to the year before, and the truth if it is asked
   * for.
   */
  Observations observe(int year);

  /** Turns limits into each fleet's F, with implementation error and the cap on F. */
  void implement(Limits limits);

  /**
   * Fishes, kills and spawns. The record is valid until the next {@link #observe}, which ages the
   * stock.
   */
  TrueYear live();

  /** Has the first {@link #observe} show each year of any burn-in to a witness, oldest first. */
  void showBurnIn(Consumer<FishedStock> witness);

  /** Multiplies the recruits of the next year, wild and stocked. */
  void scaleNextRecruits(double factor);

  /** A fleet's yield in the year before the first. */
  double yieldBeforeStart(int fleet);
}
