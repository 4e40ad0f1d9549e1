package org.yearclass.assessment.catchatage.objective;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;

/** How one positive parameter is treated. It is estimated on the log scale. */
public record Estimable(
    @Parameter(
            doc = "Starting value, or the value if it is fixed. Default: a guess from the data.",
            min = 0)
        @Nullable Double value,
    @Parameter(
            doc = "The phase from which it is estimated; 0 fixes it at its value.",
            defaultValue = "1",
            min = 0,
            max = 20)
        int phase,
    @Parameter(doc = "Lower bound.", min = 0) @Nullable Double min,
    @Parameter(doc = "Upper bound.", above = 0) @Nullable Double max,
    @Parameter(doc = "A lognormal prior. Default: none.") @Nullable Prior prior) {

  /** Estimated from a guess, with no bounds and no prior. */
  public static final Estimable FREE = new Estimable(null, 1, null, null, null);

  /** A lognormal prior. */
  public record Prior(
      @Parameter(doc = "Median. Default: the starting value.", above = 0) @Nullable Double median,
      @Parameter(doc = "SD on the log scale.", above = 0) double sigma,
      @Parameter(doc = "Multiplier of this term of the objective.", defaultValue = "1", min = 0)
          double weight) {}

  /** Checks the value against the bounds. */
  public Estimable {
    Keys.requireAbove("max", max, "a bound above min", min);
    if (value != null && ((min != null && value < min) || (max != null && value > max))) {
      throw new InvalidParameterException(
          "value", "expected a value between min and max, found " + value);
    }
    if (value != null && value == 0 && (phase > 0 || prior != null)) {
      throw new InvalidParameterException(
          "value",
          "expected a value above 0; only a fixed parameter (phase: 0) without a prior may be 0");
    }
  }

  /** Held at a value. */
  public static Estimable fixed(double value) {
    return new Estimable(value, 0, null, null, null);
  }

  /** What was given, or else a parameter under a prior of this SD about its guess. */
  public static Estimable orWeakPrior(@Nullable Estimable given, double sigma) {
    return given != null ? given : new Estimable(null, 1, null, null, new Prior(null, sigma, 1));
  }

  /** The same for the parameter times a factor. */
  public Estimable times(double factor) {
    return new Estimable(
        times(value, factor),
        phase,
        times(min, factor),
        times(max, factor),
        prior == null
            ? null
            : new Prior(times(prior.median(), factor), prior.sigma(), prior.weight()));
  }

  private static @Nullable Double times(@Nullable Double given, double factor) {
    return given == null ? null : given * factor;
  }
}
