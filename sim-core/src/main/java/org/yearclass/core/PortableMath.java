package org.yearclass.core;

import org.yearclass.core.numerics.ExpAndLog;

/**
 * Exponential and logarithm with the same bits on every processor and JVM, within 2 ulps. They use
 * only adds and multiplies in a fixed order; {@code Math.exp} and {@code Math.log} promise no
 * particular bits, and {@code StrictMath} is several times slower.
 */
public final class PortableMath {
  private PortableMath() {}

  /** e to the power x. */
  public static double exp(double x) {
    return ExpAndLog.exp(x);
  }

  /** The natural logarithm of x. */
  public static double log(double x) {
    return ExpAndLog.log(x);
  }
}
