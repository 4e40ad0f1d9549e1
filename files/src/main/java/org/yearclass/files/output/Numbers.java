package org.yearclass.files.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Numbers as text, the same on every JDK and in every locale. */
public final class Numbers {
  /** Below this every whole number is a double, so its digits are exact. */
  private static final double LARGEST_PLAIN_WHOLE = 1e15;

  /** Those that a double holds exactly. */
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private Numbers() {}

  /**
   * The shortest text that reads back as the same double. Whole numbers have no decimal point; NaN
   * and the infinities are spelt as in R: {@code NA}, {@code Inf}, {@code -Inf}.
   */
  public static String format(double value) {
    if (Math.abs(value) < LARGEST_PLAIN_WHOLE && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    if (Double.isFinite(value)) {
      // Double.toString changed its digits in JDK 19; Jackson carries the newer algorithm.
      return NumberOutput.toString(value, true);
    }
    if (Double.isNaN(value)) {
      return "NA";
    }
    return value > 0 ? "Inf" : "-Inf";
  }

  /** The nearest number with so many significant digits, for text that people read. */
  public static double round(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value + 0;
    }
    // Within this range the scaled number is whole and the power exact, so one division rounds
    // rightly.
    int shift = 0;
    double size = Math.abs(value);
    while (digits < 10
        && shift < POWERS_OF_TEN.length - 1
        && size * POWERS_OF_TEN[shift] < POWERS_OF_TEN[digits - 1]) {
      shift++;
    }
    double scaled = size * POWERS_OF_TEN[shift];
    if (digits < 10
        && scaled >= POWERS_OF_TEN[digits - 1]
        && scaled < POWERS_OF_TEN[digits]
        && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
      return Math.copySign(Math.rint(scaled) / POWERS_OF_TEN[shift], value);
    }
    MathContext precision = new MathContext(digits, RoundingMode.HALF_EVEN);
    return Double.parseDouble(new BigDecimal(value, precision).toString());
  }

  /** {@link #format(double)} of a number rounded to so many significant digits. */
  public static String format(double value, int digits) {
    return format(round(value, digits));
  }
}
