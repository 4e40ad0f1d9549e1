package org.yearclass.operatingmodels.internal.sampling;

import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.operatingmodels.internal.noise.Counts;

/**
 * Draws compositions by age or by length: multinomial, or Dirichlet-multinomial if fish come in
 * clusters.
 */
final class CompositionSampler {
  private final @Nullable RandomStream stream;
  private final int size;
  private final double designEffect;
  private final double @Nullable [][] readings;

  CompositionSampler(
      @Nullable RandomStreams random,
      String process,
      int size,
      double designEffect,
      double @Nullable [][] readings) {
    stream = random == null ? null : random.process(process);
    this.size = size;
    this.designEffect = designEffect;
    this.readings = readings;
  }

  static void check(int size, double designEffect, String key) {
    if (size > 0 && designEffect > 1 && designEffect > size / 2.0) {
      throw new InvalidParameterException(
          key,
          "expected a design_effect of at most half the sample size ("
              + size
              + "), found "
              + designEffect);
    }
  }

  /** Fills the proportions and returns the effective sample size, or NaN if there is no sample. */
  double sample(int year, double[] fishByAge, double[] proportions) {
    double total = StatUtils.sum(fishByAge);
    if (size == 0 || !(total > 0)) {
      return Double.NaN;
    }
    for (int read = 0; read < proportions.length; read++) {
      proportions[read] =
          (readings == null ? fishByAge[read] : readAs(read, fishByAge, readings)) / total;
    }
    if (stream == null) {
      return size / designEffect;
    }
    stream.inYear(year);
    if (designEffect > 1) {
      // The variance is (size + concentration) / (1 + concentration) times the multinomial's.
      double concentration = (size - designEffect) / (designEffect - 1);
      for (int age = 0; age < proportions.length; age++) {
        proportions[age] = Counts.gamma(stream, concentration * proportions[age]);
      }
    }
    Counts.multinomial(stream, size, proportions);
    for (int age = 0; age < proportions.length; age++) {
      proportions[age] /= size;
    }
    return size / designEffect;
  }

  private static double readAs(int read, double[] fishByAge, double[][] readings) {
    double fish = 0;
    for (int age = 0; age < fishByAge.length; age++) {
      fish += fishByAge[age] * readings[age][read];
    }
    return fish;
  }
}
