package org.yearclass.files.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Numbers for a reader. Each has few digits, but enough to tell it from the others that it stands
 * beside, such as a bound or a rival. So rounding never hides which of two is the larger.
 */
public final class Legible {
  /** Numbers that agree in so many digits differ only by the rounding of arithmetic. */
  private static final int MOST_DIGITS = 13;

  /** What arithmetic leaves of an exact zero, such as the variation of a constant quota. */
  private static final double NOTHING = 1e-11;

  private Legible() {}

  /** At least three significant digits: "0.0504", "245,000". */
  public static String number(double value, double... beside) {
    return text(value, 3, 0, beside);
  }

  /** A share in percent, with at least two: "4.5%". Only all is 100%, and only none 0%. */
  public static String percent(double share, double... beside) {
    double[] others = DoubleStream.concat(DoubleStream.of(beside), DoubleStream.of(1)).toArray();
    return text(share, Math.abs(share) < 1 ? 2 : 3, 2, others)
        + (Double.isFinite(share) ? "%" : "");
  }

  /** A number that the user chose, such as a bound, with all its digits. */
  public static String stated(double value) {
    return text(value, MOST_DIGITS, 0);
  }

  /** The same in percent. */
  public static String statedPercent(double share) {
    return text(share, MOST_DIGITS, 2) + "%";
  }

  private static String text(double value, int fewest, int shift, double... beside) {
    if (!Double.isFinite(value)) {
      return Numbers.format(value);
    }
    double[] others =
        DoubleStream.of(beside)
            .filter(other -> Double.isFinite(other) && !areAlike(value, other, MOST_DIGITS))
            .toArray();
    int digits =
        IntStream.range(fewest, MOST_DIGITS)
            .filter(few -> DoubleStream.of(others).noneMatch(other -> areAlike(value, other, few)))
            .findFirst()
            .orElse(MOST_DIGITS);
    DecimalFormat plain = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    plain.setMaximumFractionDigits(2 * MOST_DIGITS);
    return plain.format(rounded(value, digits).movePointRight(shift));
  }

  private static boolean areAlike(double one, double other, int digits) {
    return rounded(one, digits).compareTo(rounded(other, digits)) == 0;
  }

  /** From the shortest decimal form, so that 0.045 is a half, as a reader takes it. */
  private static BigDecimal rounded(double value, int digits) {
    return Math.abs(value) < NOTHING
        ? BigDecimal.ZERO
        : new BigDecimal(Numbers.format(value))
            .round(new MathContext(digits, RoundingMode.HALF_UP));
  }
}
