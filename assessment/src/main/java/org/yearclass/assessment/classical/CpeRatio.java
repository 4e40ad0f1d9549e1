package org.yearclass.assessment.classical;

import org.yearclass.core.PortableMath;

/** Total mortality from a year class's catch per effort (CPE, in numbers) in successive years. */
public final class CpeRatio {
  private CpeRatio() {}

  /**
   * Z = -ln(later / earlier); NaN unless both are positive. It is negative for a year class that
   * was not yet fully vulnerable in the earlier year.
   */
  public static double totalMortality(double earlier, double later) {
    return earlier > 0 && later > 0 ? PortableMath.log(earlier / later) : Double.NaN;
  }
}
