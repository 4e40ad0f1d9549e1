package org.yearclass.calculators.internal.production;

/**
 * The true mean of a biomass that changes at a steady instantaneous rate. The arithmetic mean of
 * its start and end, which Ricker's tables use, is always higher.
 */
final class ExponentialMean {
  /** An arithmetic mean that overstates a result by more than this share earns a note. */
  static final double NOTABLE_EXCESS = 0.02;

  private ExponentialMean() {}

  /** B (exp(G - Z) - 1) / (G - Z), where the change is G - Z over the interval. */
  static double of(double start, double change) {
    return change == 0 ? start : start * StrictMath.expm1(change) / change;
  }
}
