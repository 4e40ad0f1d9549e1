package org.yearclass.files.distributions;

import java.util.Objects;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.output.Numbers;

/** What a real parameter may be instead of a number. Each replicate draws from it once. */
public sealed interface Distribution {
  /** The key that names the distribution. */
  String KEY = "distribution";

  /** The value of the nominal record. */
  double centre();

  /** The least value that the user allows, if any. */
  @Nullable Double min();

  /** The greatest value that the user allows, if any. */
  @Nullable Double max();

  /** The probability of a value up to {@code x}, before truncation. */
  double cumulative(double x);

  /** The inverse of {@link #cumulative}. */
  double quantile(double probability);

  private static double standardCumulative(double z) {
    return new NormalDistribution(null, 0, 1).cumulativeProbability(z);
  }

  private static double standardQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  private static void checkRange(@Nullable Double min, @Nullable Double max) {
    if (min != null && max != null && max <= min) {
      throw new InvalidParameterException(
          "max",
          "expected a number above min ("
              + Numbers.format(min)
              + "), found "
              + Numbers.format(max));
    }
  }

  /** The normal distribution. */
  @ComponentType(name = "normal", doc = "Normal. The nominal value is the mean.")
  record Normal(
      @Parameter(doc = "Mean, before truncation.") double mean,
      @Parameter(doc = "Standard deviation, before truncation.", min = 0) double sd,
      @Parameter(doc = "Truncates the distribution below.") @Nullable Double min,
      @Parameter(doc = "Truncates the distribution above.") @Nullable Double max)
      implements Distribution {
    public Normal {
      checkRange(min, max);
    }

    @Override
    public double centre() {
      return mean;
    }

    @Override
    public double cumulative(double x) {
      return standardCumulative((x - mean) / sd);
    }

    @Override
    public double quantile(double probability) {
      return mean + sd * standardQuantile(probability);
    }
  }

  /** The lognormal distribution: median = mean exp(-sigma^2 / 2), sigma^2 = log(1 + cv^2). */
  @ComponentType(
      name = "lognormal",
      doc = "Lognormal. Give `mean` or `median`, which is the nominal value, and `sigma` or `cv`.")
  record Lognormal(
      @Parameter(doc = "Mean on the natural scale, before truncation.", above = 0)
          @Nullable Double mean,
      @Parameter(doc = "Median, before truncation.", above = 0) @Nullable Double median,
      @Parameter(doc = "Standard deviation of the logarithm.", min = 0, max = 5)
          @Nullable Double sigma,
      @Parameter(doc = "Coefficient of variation, as a proportion.", min = 0, max = 5)
          @Nullable Double cv,
      @Parameter(doc = "Truncates the distribution below.", min = 0) @Nullable Double min,
      @Parameter(doc = "Truncates the distribution above.", above = 0) @Nullable Double max)
      implements Distribution {
    public Lognormal {
      if ((mean == null) == (median == null)) {
        throw new InvalidParameterException("", "expected either mean or median");
      }
      if ((sigma == null) == (cv == null)) {
        throw new InvalidParameterException("", "expected either sigma or cv");
      }
      checkRange(min, max);
    }

    @Override
    public double centre() {
      return mean == null ? Objects.requireNonNull(median) : mean;
    }

    private double logSd() {
      return cv == null ? Objects.requireNonNull(sigma) : Math.sqrt(StrictMath.log1p(cv * cv));
    }

    private double middle() {
      return mean == null ? centre() : mean * StrictMath.exp(-logSd() * logSd() / 2);
    }

    @Override
    public double cumulative(double x) {
      return x <= 0 ? 0 : standardCumulative(StrictMath.log(x / middle()) / logSd());
    }

    @Override
    public double quantile(double probability) {
      return middle() * StrictMath.exp(logSd() * standardQuantile(probability));
    }
  }

  /** The uniform distribution. */
  @ComponentType(name = "uniform", doc = "Uniform. The nominal value is the midpoint.")
  record Uniform(
      @Parameter(doc = "Least value.") Double min, @Parameter(doc = "Greatest value.") Double max)
      implements Distribution {
    public Uniform {
      checkRange(min, max);
    }

    @Override
    public double centre() {
      return quantile(0.5);
    }

    @Override
    public double cumulative(double x) {
      return Math.max(0, Math.min(1, (x - min) / (max - min)));
    }

    @Override
    public double quantile(double probability) {
      return (1 - probability) * min + probability * max;
    }
  }

  /** The triangular distribution. */
  @ComponentType(name = "triangular", doc = "Triangular. The nominal value is the mode.")
  record Triangular(
      @Parameter(doc = "Least value.") Double min,
      @Parameter(doc = "Likeliest value.") double mode,
      @Parameter(doc = "Greatest value.") Double max)
      implements Distribution {
    public Triangular {
      checkRange(min, max);
      if (mode < min || mode > max) {
        throw new InvalidParameterException(
            "mode", new AllowedRange(min, true, max, true).refusal(mode));
      }
    }

    @Override
    public double centre() {
      return mode;
    }

    @Override
    public double cumulative(double x) {
      return x >= max
          ? 1
          : x <= min
              ? 0
              : new TriangularDistribution(null, min, mode, max).cumulativeProbability(x);
    }

    @Override
    public double quantile(double probability) {
      return new TriangularDistribution(null, min, mode, max)
          .inverseCumulativeProbability(probability);
    }
  }

  /** The beta distribution, stretched from 0 to 1 over {@code min} to {@code max}. */
  @ComponentType(
      name = "beta",
      doc =
          "Beta, between `min` and `max`. Give `mean` and `sd`, or `alpha` and `beta`. The nominal value is the mean.")
  record Beta(
      @Parameter(doc = "Mean.") @Nullable Double mean,
      @Parameter(doc = "Standard deviation.", above = 0) @Nullable Double sd,
      @Parameter(doc = "First shape parameter.", above = 0, max = 1e8) @Nullable Double alpha,
      @Parameter(doc = "Second shape parameter.", above = 0, max = 1e8) @Nullable Double beta,
      @Parameter(doc = "Least value.", defaultValue = "0") Double min,
      @Parameter(doc = "Greatest value.", defaultValue = "1") Double max)
      implements Distribution {
    private static final double ACCURACY = 1e-12;

    public Beta {
      checkRange(min, max);
      boolean moments = mean != null && sd != null && alpha == null && beta == null;
      if (!moments && (mean != null || sd != null || alpha == null || beta == null)) {
        throw new InvalidParameterException("", "expected either mean and sd, or alpha and beta");
      }
      if (mean != null && sd != null) {
        AllowedRange inside = new AllowedRange(min, false, max, false);
        if (!inside.contains(mean)) {
          throw new InvalidParameterException("mean", inside.refusal(mean));
        }
        // The variance of a beta lies below (mean - min) (max - mean).
        double widest = Math.sqrt((mean - min) * (max - mean));
        AllowedRange possible = new AllowedRange(widest / 1e4, true, widest, false);
        if (!possible.contains(sd)) {
          throw new InvalidParameterException("sd", possible.refusal(sd));
        }
      }
    }

    private BetaDistribution standard() {
      if (mean == null || sd == null) {
        return new BetaDistribution(
            null, Objects.requireNonNull(alpha), Objects.requireNonNull(beta), ACCURACY);
      }
      double share = (mean - min) / (max - min);
      double sum = (mean - min) * (max - mean) / (sd * sd) - 1;
      return new BetaDistribution(null, share * sum, (1 - share) * sum, ACCURACY);
    }

    @Override
    public double centre() {
      return mean == null ? min + (max - min) * standard().getNumericalMean() : mean;
    }

    @Override
    public double cumulative(double x) {
      return standard().cumulativeProbability((x - min) / (max - min));
    }

    @Override
    public double quantile(double probability) {
      return min + (max - min) * standard().inverseCumulativeProbability(probability);
    }
  }
}
