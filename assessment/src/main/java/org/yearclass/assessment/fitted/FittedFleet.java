package org.yearclass.assessment.fitted;

import org.jspecify.annotations.Nullable;

/** One fleet of a {@link FittedStock}. It meets fish at the rate intensity x selectivity. */
public interface FittedFleet {
  String name();

  /** The F that multiplies a year's selectivity; zero if the fleet did not fish. */
  double intensity(int year);

  /** By age, on any scale. The array is not to be changed. */
  double[] selectivityIn(int year);

  /**
   * The intensity to expect from a unit of effort after the last year; NaN if effort is not
   * modelled.
   */
  double catchability();

  /** The share of the fish met that would be landed with a year's releases, under size limits. */
  double landedShare(int year, int age, StockData.@Nullable SizeLimits limits);

  /** The share that would die, landed or released. */
  default double killedShare(int year, int age, StockData.@Nullable SizeLimits limits) {
    double landed = landedShare(year, age, limits);
    return limits == null ? landed : landed + Math.max(0, 1 - landed) * limits.releaseMortality();
  }

  /** The fishing mortality of this fleet, with that of released fish. */
  double mortality(int year, int age);

  /** The share of its landings that its reports are taken to cover. */
  double reportedFraction(int year);

  /** The weight that it is predicted to have landed, reported or not. */
  double landedWeight(int year);
}
