package org.yearclass.experiments.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.core.Parameter;
import org.yearclass.experiments.internal.output.Numbers;

/** The numbers that a key allows. An end that is not included must be passed strictly. */
public record Bounds(double low, boolean lowIncluded, double high, boolean highIncluded) {
  /** Any finite number. */
  public static final Bounds NONE =
      new Bounds(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

  static Bounds of(Parameter parameter) {
    return new Bounds(
        Math.max(parameter.min(), parameter.above()),
        parameter.min() > parameter.above(),
        Math.min(parameter.max(), parameter.below()),
        parameter.max() < parameter.below());
  }

  boolean contains(double value) {
    return value >= least() && value <= greatest();
  }

  /** The allowed number nearest to a value. */
  double clamp(double value) {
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
  String refusal(double value) {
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
  boolean isPercentage(double value) {
    return value > high && high <= 10 && value >= 2 && value <= 100 && contains(value / 100);
  }

  static String hundredth(double percent) {
    return Numbers.format(new BigDecimal(Numbers.format(percent)).movePointLeft(2).doubleValue());
  }
}
