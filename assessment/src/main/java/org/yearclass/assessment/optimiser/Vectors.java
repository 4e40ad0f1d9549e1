package org.yearclass.assessment.optimiser;

import java.util.stream.IntStream;
import org.yearclass.core.PortableMath;

/**
 * Arithmetic over the first cells of flat arrays. Each loop is kept this plain, with one index for
 * all arrays, because that is what the JIT compiler turns into vector instructions.
 */
public final class Vectors {
  private Vectors() {}

  /** out = a b. */
  public static void multiply(double[] a, double[] b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** out += a b. */
  public static void addProduct(double[] a, double[] b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] += a[i] * b[i];
    }
  }

  /** out += factor a. */
  public static void addScaled(double factor, double[] a, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] += factor * a[i];
    }
  }

  /** out += p a + q b. */
  public static void addTwoScaled(
      double p, double[] a, double q, double[] b, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] += p * a[i] + q * b[i];
    }
  }

  /** The sum of a b, in order. */
  public static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** out = exp(-time rate). */
  public static void survive(double time, double[] rate, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = PortableMath.exp(-time * rate[i]);
    }
  }

  /** The correlation of successive deviations about 0; 0 if there are none. */
  public static double autocorrelation(double[] deviations) {
    double products =
        IntStream.range(1, deviations.length)
            .mapToDouble(i -> deviations[i] * deviations[i - 1])
            .sum();
    double squares = dot(deviations, deviations, deviations.length);
    return squares > 0 ? products / squares : 0;
  }
}
