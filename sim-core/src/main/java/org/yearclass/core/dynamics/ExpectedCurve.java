package org.yearclass.core.dynamics;

/** What reference points need to know of a stock-recruit curve. */
@FunctionalInterface
public interface ExpectedCurve {
  /** The mean recruits that replace themselves at a spawning output per recruit. */
  double equilibrium(double outputPerRecruit);

  /** Those of the recruits that are stocked. */
  default double fromHatchery() {
    return 0;
  }

  /** The spawning output at a corner below which recruits fall in proportion; 0 if it has none. */
  default double breakpoint() {
    return 0;
  }

  /** The squared coefficient of variation of the recruits about the curve. */
  default double variance() {
    return 0;
  }

  /** The correlation of that noise from one year to the next. */
  default double autocorrelation() {
    return 0;
  }
}
