package org.yearclass.files.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.yearclass.core.Parameter;
import org.yearclass.files.output.Numbers;

/**
 * The numbers that a key, a column, an option or a place in a file may hold. An end that is not
 * included must be passed strictly, and neither NaN nor an infinity is ever allowed.
 *
 * @param whole whether only whole numbers are allowed
 * @param wording what a message says was expected; empty to have it made from the ends
 */
public record AllowedRange(
    double low,
    boolean lowIncluded,
    double high,
    boolean highIncluded,
    boolean whole,
    String wording) {
  /** Any finite number. */
  public static final AllowedRange NONE =
      new AllowedRange(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

  /** Real numbers, in words that are made from the ends. */
  public AllowedRange(double low, boolean lowIncluded, double high, boolean highIncluded) {
    this(low, lowIncluded, high, highIncluded, false, "");
  }

  /** The numbers between two ends, both included. */
  public static AllowedRange from(double low, double high, String wording) {
    return new AllowedRange(low, true, high, true, false, wording);
  }

  /** The numbers above one end and up to another. */
  public static AllowedRange above(double low, double high, String wording) {
    return new AllowedRange(low, false, high, true, false, wording);
  }

  /** The whole numbers between two ends, both included. */
  public static AllowedRange whole(int low, int high, String wording) {
    return new AllowedRange(low, true, high, true, true, wording);
  }

  /** The same, in words that are made from the ends. */
  public static AllowedRange whole(int low, int high) {
    return whole(
        low,
        high,
        low == high ? String.valueOf(low) : "a whole number from " + low + " to " + high);
  }

  /** The range that a parameter declares. */
  public static AllowedRange of(Parameter parameter) {
    return new AllowedRange(
        Math.max(parameter.min(), parameter.above()),
        parameter.min() > parameter.above(),
        Math.min(parameter.max(), parameter.below()),
        parameter.max() < parameter.below());
  }

  /** Whether a value is allowed. */
  public boolean contains(double value) {
    return value >= least() && value <= greatest() && (!whole || value == Math.rint(value));
  }

  /** Returns the value of a command's option, or refuses it. */
  public double check(String option, double value) {
    if (!contains(value)) {
      throw new InputException(option + ": " + refusal(value));
    }
    return value;
  }

  /** Returns the values of a command's option, or refuses one. */
  public double[] check(String option, double[] values) {
    return DoubleStream.of(values).map(value -> check(option, value)).toArray();
  }

  /** The allowed number nearest to a value. */
  public double clamp(double value) {
    return Math.max(least(), Math.min(greatest(), value));
  }

  private double least() {
    return lowIncluded && Double.isFinite(low) ? low : Math.nextUp(low);
  }

  private double greatest() {
    return highIncluded && Double.isFinite(high) ? high : Math.nextDown(high);
  }

  /** The bounds in words, such as "from 0 to 1" or "above 0"; empty if there are none. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (Double.isFinite(low) && Double.isFinite(high) && lowIncluded && highIncluded) {
      return "from " + Numbers.format(low) + " to " + Numbers.format(high);
    }
    if (Double.isFinite(low)) {
      parts.add((lowIncluded ? "at least " : "above ") + Numbers.format(low));
    }
    if (Double.isFinite(high)) {
      parts.add((highIncluded ? "at most " : "below ") + Numbers.format(high));
    }
    return String.join(" and ", parts);
  }

  /** Why a value is refused, with the likely slip. */
  public String refusal(double value) {
    if (!wording.isEmpty()) {
      return "expected " + wording + ", found " + Numbers.format(value);
    }
    String words = describe();
    String cause =
        "expected a number "
            + (words.startsWith("at ") ? "of " : "")
            + words
            + ", found "
            + Numbers.format(value);
    if (isPercentage(value)) {
      return cause + "; if that is a percentage, write " + hundredth(value);
    }
    return cause;
  }

  /** Whether a value that is too high would fit as a percentage, like 65 for 0.65. */
  public boolean isPercentage(double value) {
    return value > high && high <= 10 && value >= 2 && value <= 100 && contains(value / 100);
  }

  public static String hundredth(double percent) {
    return Numbers.format(new BigDecimal(Numbers.format(percent)).movePointLeft(2).doubleValue());
  }
}
