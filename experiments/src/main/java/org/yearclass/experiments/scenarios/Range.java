package org.yearclass.experiments.scenarios;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;

/** A range of values in a sweep. Without {@code step} or {@code count} it is sampled. */
public record Range(
    @Parameter(doc = "First value.") double from,
    @Parameter(doc = "Last value; it is included.") double to,
    @Parameter(doc = "Distance between values. It must divide the range.") @Nullable Double step,
    @Parameter(doc = "Number of values, in place of `step`.", min = 2, max = Sweep.MOST_SCENARIOS)
        @Nullable Integer count,
    @Parameter(
            doc =
                "Spacing of counted or sampled values: even, even in the logarithm, or rounded to whole numbers.",
            defaultValue = "linear")
        Scale scale) {

  /** Enough digits for any input, and few enough that 0.45 + 0.1 is 0.55. */
  private static final MathContext DECIMAL = new MathContext(15);

  /** How values are spaced. */
  public enum Scale {
    LINEAR,
    LOG,
    WHOLE
  }

  public Range {
    if (scale == Scale.LOG && (from <= 0 || to <= 0)) {
      throw new InvalidParameterException("scale", "a log scale needs both ends above 0");
    }
    if (scale == Scale.WHOLE) {
      if (from != Math.rint(from)
          || to != Math.rint(to)
          || (step != null && step != Math.rint(step))) {
        throw new InvalidParameterException(
            "scale", "expected whole numbers for the ends and any step");
      }
      if (count != null && count > Math.abs(to - from) + 1) {
        throw new InvalidParameterException(
            "count", "the range holds fewer whole numbers than this");
      }
    }
    if (!Double.isFinite(to - from) || (scale == Scale.LOG && !Double.isFinite(to / from))) {
      throw new InvalidParameterException("to", "the range is too wide to compute");
    }
    if (step != null) {
      if (step == 0) {
        throw new InvalidParameterException("step", "expected a distance above 0");
      }
      if (count != null || scale == Scale.LOG) {
        throw new InvalidParameterException(
            "step", "expected either a step, or a count with any scale");
      }
      double steps = Math.abs((to - from) / step);
      if (!(steps < Sweep.MOST_SCENARIOS)) {
        throw new InvalidParameterException(
            "step", "gives more than the limit of " + Sweep.MOST_SCENARIOS + " values");
      }
      if (Math.abs(steps - Math.rint(steps)) > 1e-6 || (steps > 0 && steps < 0.5)) {
        throw new InvalidParameterException(
            "step",
            "both ends are included, so expected a step that divides the range; or give a count or a list");
      }
    }
  }

  boolean isSampled() {
    return step == null && count == null;
  }

  /** The number of values of a range that is not sampled. */
  int size() {
    return step != null
        ? (int) Math.rint(Math.abs((to - from) / step)) + 1
        : Objects.requireNonNull(count);
  }

  /** One of those values. */
  double value(int position) {
    return size() == 1 ? from : between((double) position / (size() - 1));
  }

  /** The value for a coordinate in [0, 1). Every whole number in the range is equally likely. */
  double sampled(double coordinate) {
    if (scale == Scale.WHOLE) {
      return Math.min(from, to) + Math.floor(coordinate * (Math.abs(to - from) + 1));
    }
    return between(coordinate);
  }

  private double between(double fraction) {
    if (fraction == 0 || fraction == 1) {
      return fraction == 0 ? from : to;
    }
    if (scale == Scale.LOG) {
      return new BigDecimal(from * StrictMath.pow(to / from, fraction))
          .round(DECIMAL)
          .doubleValue();
    }
    double value = from + fraction * (to - from);
    if (scale == Scale.WHOLE) {
      return Math.rint(value);
    }
    // Rounded at the 14th digit of the larger end, so that a range through zero meets it exactly.
    BigDecimal larger = new BigDecimal(Math.max(Math.abs(from), Math.abs(to))).round(DECIMAL);
    return new BigDecimal(value)
        .setScale(14 - larger.precision() + larger.scale(), RoundingMode.HALF_EVEN)
        .doubleValue();
  }
}
