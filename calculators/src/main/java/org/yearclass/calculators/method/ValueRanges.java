package org.yearclass.calculators.method;

import org.yearclass.files.input.AllowedRange;

/** The ranges that the methods' columns and options share. */
public final class ValueRanges {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  public static final AllowedRange ANY = AllowedRange.from(-ENDLESS, ENDLESS, "a finite number");
  public static final AllowedRange NON_NEGATIVE = AllowedRange.from(0, ENDLESS, "0 or more");
  public static final AllowedRange POSITIVE = AllowedRange.above(0, ENDLESS, "a number above 0");
  public static final AllowedRange FRACTION =
      AllowedRange.from(0, 1, "a fraction from 0 to 1 (not a percentage)");
  public static final AllowedRange CHANCE =
      AllowedRange.above(0, 1, "a fraction above 0, up to 1 (not a percentage)");
  public static final AllowedRange PERCENT =
      AllowedRange.above(0, 100, "a percentage above 0, up to 100");
  public static final AllowedRange RATE =
      AllowedRange.from(0, 10, "an instantaneous rate from 0 to 10 (not a percentage)");

  private ValueRanges() {}
}
