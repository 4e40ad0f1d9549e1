package org.yearclass.metrics;

import java.util.Locale;

/** What can be kept of every age in every year, summed over areas. */
public enum AgeVariable {
  /** Fish on 1 January. */
  NUMBERS,
  /** The share of them alive at the end of the year. */
  SURVIVAL,
  /**
   * Fish of both sexes that spawn that year; with two sexes, the females over their share of the
   * recruits.
   */
  SPAWNERS,
  /** Their eggs or SSB. */
  SPAWNING_OUTPUT,
  /** Fish landed by all fleets. */
  CATCH_NUMBERS;

  /** Its name in result tables. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
