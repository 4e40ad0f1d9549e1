package org.yearclass.files.distributions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.files.input.AllowedRange;

/**
 * A distribution cut to a key's bounds. It draws by inversion from one uniform number, so that a
 * replicate keeps its rank when a sweep moves or widens the distribution.
 */
public final class Truncated {
  private static final double EDGE = 0x1p-53;

  private final Distribution distribution;
  private final AllowedRange bounds;
  private final AllowedRange stated;
  private final double from;
  private final double to;
  private final double shareCutByBounds;

  public Truncated(Distribution distribution, AllowedRange bounds) {
    this.distribution = distribution;
    this.bounds = bounds;
    double min = end("min", distribution.min(), Double.NEGATIVE_INFINITY, bounds);
    double max = end("max", distribution.max(), Double.POSITIVE_INFINITY, bounds);
    this.stated = new AllowedRange(min, true, max, true);
    for (AllowedRange range : List.of(bounds, stated)) {
      if (!range.contains(distribution.centre())) {
        throw new InvalidParameterException(
            "", "for the centre of the distribution, " + range.refusal(distribution.centre()));
      }
    }
    this.from = cumulative(Math.max(min, bounds.low()), 0);
    this.to = cumulative(Math.min(max, bounds.high()), 1);
    this.shareCutByBounds = 1 - (to - from) / (cumulative(max, 1) - cumulative(min, 0));
  }

  /** An end that the user states may touch the key's bounds but not pass them. */
  private static double end(
      String key, @Nullable Double end, double otherwise, AllowedRange bounds) {
    if (end != null && (end < bounds.low() || end > bounds.high())) {
      throw new InvalidParameterException(key, bounds.refusal(end));
    }
    return end == null ? otherwise : end;
  }

  private double cumulative(double x, double otherwise) {
    // With no spread the probability at the centre itself is 0/0.
    double probability = Double.isFinite(x) ? distribution.cumulative(x) : otherwise;
    return Double.isNaN(probability) ? otherwise : probability;
  }

  /** The share of the distribution as stated that lies outside the key's bounds. */
  public double shareCutByBounds() {
    return shareCutByBounds;
  }

  /** The value at a uniform number from 0 to 1. */
  double at(double uniform) {
    double probability = Math.max(EDGE, Math.min(1 - EDGE, from + uniform * (to - from)));
    return bounds.clamp(stated.clamp(distribution.quantile(probability)));
  }
}
