package org.yearclass.conditioning.stock;

import org.jspecify.annotations.Nullable;

/**
 * What the tables of a plain fit do not say. Each is null where the user leaves it to its default.
 *
 * @param spawningTime the fraction of the year that passes before spawning
 * @param recentYears the last years whose mean gives biology and selectivity
 */
public record PlainOptions(
    @Nullable Curve curve, @Nullable Double spawningTime, @Nullable Integer recentYears) {
  public static final PlainOptions NONE = new PlainOptions(null, null, null);

  /** The stock-recruit curve to fit. */
  public enum Curve {
    BEVERTON_HOLT,
    RICKER,
    HOCKEY_STICK
  }
}
