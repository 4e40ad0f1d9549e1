package org.yearclass.core.loop;

import org.jspecify.annotations.Nullable;

/**
 * How the samples of a fleet's landings, or of a survey's catch, come about in the nominal stock.
 *
 * @param sampled by cell, the fish that it lands, or that the survey catches, per unit of F
 * @param kept by cell, the share of the legal fish that it selects which are among those: less than
 *     1 in a refuge, or where legal fish are released
 * @param byLength its selectivity; null where that does not go by length
 * @param isLogistic whether that is one logistic curve of length for both sexes
 * @param shortest the length from which fish are legal
 * @param longest the length from which they are not
 * @param oldestRead the position of the age in which its samples hold all older fish
 */
public record SampledGear(
    double[] sampled,
    double[] kept,
    @Nullable Curve byLength,
    boolean isLogistic,
    double shortest,
    double longest,
    int oldestRead) {
  /** A selectivity. */
  @FunctionalInterface
  public interface Curve {
    /** That of a fish of a sex, an age in years and a length. */
    double at(int sex, int age, double length);
  }

  /** Whether fish of some lengths must be released. */
  public boolean hasSizeLimits() {
    return shortest > 0 || longest < Double.POSITIVE_INFINITY;
  }
}
