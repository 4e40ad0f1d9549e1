package org.yearclass.core.numerics;

/** Sums that are taken in the order of the cells. */
public final class Sums {
  private Sums() {}

  /** Over the length of the first array. */
  public static double ofProducts(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
