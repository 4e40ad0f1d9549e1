package org.yearclass.operatingmodels.internal.noise;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;

/**
 * A yearly multiplier exp(e - sigma^2 / 2), where e is a stationary AR(1) series with marginal SD
 * sigma: e(y) = rho e(y - 1) + sigma sqrt(1 - rho^2) z(y).
 */
public final class Lognormal {
  private final @Nullable RandomStream stream;
  private final double sigma;
  private final double autocorrelation;
  private final double innovation;
  private final double correction;
  private double deviation;
  private boolean started;

  /** Without random streams, or with a sigma of 0, the multiplier is always 1. */
  public Lognormal(
      @Nullable RandomStreams random,
      String process,
      double sigma,
      double autocorrelation,
      boolean biasCorrection) {
    this.stream = random == null || sigma == 0 ? null : random.process(process);
    this.sigma = sigma;
    this.autocorrelation = autocorrelation;
    this.innovation = sigma * Math.sqrt(1 - autocorrelation * autocorrelation);
    this.correction = biasCorrection ? 0.5 * sigma * sigma : 0;
  }

  /**
   * The multiplier of a calendar year. Call once a year, in order, unless years are independent.
   */
  public double next(int year) {
    if (stream == null) {
      return 1;
    }
    double draw = stream.inYear(year).nextNormal();
    deviation = started ? autocorrelation * deviation + innovation * draw : sigma * draw;
    started = true;
    return PortableMath.exp(deviation - correction);
  }

  /** The mean of the multiplier: 1 with the bias correction, and exp(sigma^2 / 2) without. */
  public static double mean(double sigma, boolean biasCorrection) {
    return biasCorrection ? 1 : PortableMath.exp(0.5 * sigma * sigma);
  }
}
