package org.yearclass.operatingmodels.internal.keys;

import org.yearclass.core.PortableMath;

/** A change by a fixed proportion each year. */
public final class Trend {
  private Trend() {}

  /** (1 + trend) to the power of the years that have passed; 1 before they begin. */
  public static double after(int years, double trend) {
    return trend == 0 || years <= 0 ? 1 : PortableMath.exp(years * PortableMath.log(1 + trend));
  }
}
