package org.yearclass.experiments.metrics;

import org.yearclass.core.PortableMath;

/** Measures of one year's amounts by age. Each is NaN where the amounts sum to zero. */
final class AgeStructure {
  private AgeStructure() {}

  /**
   * The position of the youngest age that ABI_MSY counts (Griffiths et al. 2024). Leaving out the
   * youngest age, take the age whose cumulative share is closest to 90%, one less if that is the
   * last; the index counts the fish older than it.
   */
  static int firstIndexedAge(double[] equilibriumNumbers) {
    int last = equilibriumNumbers.length - 1;
    int closest = 1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int age = 1; age <= last; age++) {
      double distance = Math.abs(1 - shareFrom(equilibriumNumbers, last + 1, age + 1) - 0.9);
      if (distance < nearest) {
        nearest = distance;
        closest = age;
      }
    }
    return Math.min(closest, last - 1) + 1;
  }

  /** The share of the ages from a position on, among all ages but the youngest. */
  static double shareFrom(double[] numbers, int count, int first) {
    double younger = 0;
    double older = 0;
    for (int age = 1; age < Math.min(first, count); age++) {
      younger += numbers[age];
    }
    for (int age = first; age < count; age++) {
      older += numbers[age];
    }
    return older / (younger + older);
  }

  /** 1 / the sum of squared shares: the number of equal ages that would be as concentrated. */
  static double effectiveAges(double total, double squares) {
    return squares >= Double.MIN_NORMAL ? total * total / squares : Double.NaN;
  }

  /** Shannon's index, the sum of -p ln p, from the total of the amounts x and the sum of x ln x. */
  static double diversity(double total, double weightedLogs) {
    return total >= Double.MIN_NORMAL
        ? Math.max(0, PortableMath.log(total) - weightedLogs / total)
        : Double.NaN;
  }

  /** How far an amount is concentrated in few ages. One object is measured over and over. */
  static final class Concentration {
    private double total;
    private double squares;
    private double largest;
    private double second;

    void measure(double[] amounts, int count) {
      double sum = 0;
      double sumOfSquares = 0;
      long first = 0;
      long next = 0;
      for (int age = 0; age < count; age++) {
        double amount = amounts[age];
        sum += amount;
        sumOfSquares += amount * amount;
        // Amounts order as their bits do, and bits can be ranked without a branch to mispredict.
        long bits = Double.doubleToRawLongBits(amount) & Long.MAX_VALUE;
        long above = excess(bits, first);
        first += above;
        next += excess(bits - above, next);
      }
      total = sum;
      squares = sumOfSquares;
      largest = Double.longBitsToDouble(first);
      second = Double.longBitsToDouble(next);
    }

    /** max(0, one - other). */
    private static long excess(long one, long other) {
      long difference = one - other;
      return difference & ~(difference >> 63);
    }

    double effectiveAges() {
      return AgeStructure.effectiveAges(total, squares);
    }

    double topShare() {
      return largest / total;
    }

    double topTwoShare() {
      return (largest + second) / total;
    }
  }
}
