package org.yearclass.files.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same on every JDK and in every locale. */
public final class Numbers {
  /** Below this every whole number is a double, so its digits are exact. */
  private static final double LARGEST_PLAIN_WHOLE = 1e15;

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
    if (!Double.isFinite(value)) {
      return value;
    }
    MathContext precision = new MathContext(digits, RoundingMode.HALF_EVEN);
    return Double.parseDouble(new BigDecimal(value, precision).toString());
  }

  /** {@link #format(double)} of a number rounded to so many significant digits. */
  public static String format(double value, int digits) {
    return format(round(value, digits));
  }
}
