package org.yearclass.core.numerics;

/**
 * Speeds up an iteration x = g(x) over positive numbers by Anderson's (1965) method of depth one.
 * Where x has one degree of freedom, as the shares of two fleets do, that is the secant method.
 */
public final class Secant {
  private final double[] lastImage;
  private final double[] lastMiss;
  private boolean hasLast;

  public Secant(int size) {
    lastImage = new double[size];
    lastMiss = new double[size];
  }

  /** Begins another iteration. */
  public void restart() {
    hasLast = false;
  }

  /** Takes an x and its image g(x), and moves the image on toward the fixed point. */
  public void extrapolate(double[] x, double[] image) {
    double along = 0;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      double miss = image[i] - x[i];
      double change = miss - lastMiss[i];
      along += miss * change;
      squares += change * change;
      lastMiss[i] = miss;
    }
    // A longer stride would mean that the iteration is too slow or too bent to be trusted.
    double stride = hasLast && Math.abs(along) < squares ? along / squares : 0;
    for (int i = 0; i < x.length; i++) {
      double plain = image[i];
      double next = plain - stride * (plain - lastImage[i]);
      image[i] = next > 0.5 * plain && next < 2 * plain ? next : plain;
      lastImage[i] = plain;
    }
    hasLast = true;
  }
}
