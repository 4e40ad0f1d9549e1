package org.yearclass.operatingmodels.internal.keys;

import org.yearclass.core.InvalidParameterException;

/** Stops a value from a plug-in, or an overflow, before it spreads into the results. */
public final class AmountChecks {
  private AmountChecks() {}

  /** The value, if it is no more than 1 but for rounding. */
  public static double checkedShare(double value, String what, int year) {
    if (value > 1 + 1e-9) {
      throw new InvalidParameterException(
          "", what + " came to " + value + " in year " + year + "; expected a share from 0 to 1");
    }
    return value;
  }

  /** The value, if it is finite and not negative. */
  public static double checked(double value, String what, int year) {
    if (!(value >= 0 && value <= Double.MAX_VALUE)) {
      throw new InvalidParameterException(
          "",
          what
              + " came to "
              + value
              + " in year "
              + year
              + "; expected a finite number that is not negative");
    }
    return value;
  }
}
