package org.yearclass.metrics;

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
      double distance = Math.abs(1 - shareFrom(equilibriumNumbers, age + 1) - 0.9);
      if (distance < nearest) {
        nearest = distance;
        closest = age;
      }
    }
    return Math.min(closest, last - 1) + 1;
  }

  /** The share of the ages from a position on, among all ages but the youngest. */
  static double shareFrom(double[] numbers, int first) {
    double younger = 0;
    double older = 0;
    for (int age = 1; age < first; age++) {
      younger += numbers[age];
    }
    for (int age = first; age < numbers.length; age++) {
      older += numbers[age];
    }
    return older / (younger + older);
  }

  /** 1 / the sum of squared shares: the number of equal ages that would be as concentrated. */
  static double effectiveAges(double total, double squares) {
    return squares >= Double.MIN_NORMAL ? total * total / squares : Double.NaN;
  }

  /** A log that is only ever multiplied by its amount, where 0 ln 0 is 0. */
  static double logOrZero(double amount) {
    return amount > 0 ? PortableMath.log(amount) : 0;
  }

  /** Shannon's index, the sum of -p ln p, from the total of the amounts x and the sum of x ln x. */
  static double diversity(double total, double weightedLogs) {
    return total >= Double.MIN_NORMAL
        ? Math.max(0, PortableMath.log(total) - weightedLogs / total)
        : Double.NaN;
  }
}
