package org.yearclass.experiments.metrics;

import org.yearclass.core.baranov.Survivorship;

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

  /** The mean position among the ages. */
  static double meanPosition(double[] numbers) {
    double sum = 0;
    double weighted = 0;
    for (int age = numbers.length - 1; age >= 0; age--) {
      weighted += sum; // Each age is added once for every age below it.
      sum += numbers[age];
    }
    return weighted / sum;
  }

  /**
   * Half the sum of the absolute differences between two compositions, each given with its total.
   */
  static double distance(double[] one, double oneTotal, double[] other, double otherTotal) {
    double oneScale = 1 / oneTotal;
    double otherScale = 1 / otherTotal;
    double sum = 0;
    for (int age = 0; age < one.length; age++) {
      sum += Math.abs(one[age] * oneScale - other[age] * otherScale);
    }
    return 0.5 * sum;
  }

  /**
   * Fills the numbers that one recruit a year would settle at under this survival; returns their
   * total.
   */
  static double equilibrium(double[] survival, double[] numbers) {
    Survivorship.fill(survival, 1, 0, numbers.length, numbers);
    double total = 0;
    for (double fish : numbers) {
      total += fish;
    }
    return total;
  }

  /** How far an amount is concentrated in few ages. One object is measured over and over. */
  static final class Concentration {
    private double total;
    private double squares;
    private double largest;
    private double second;

    void measure(double[] amounts) {
      double sum = 0;
      double sumOfSquares = 0;
      long first = 0;
      long next = 0;
      for (double amount : amounts) {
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

    double total() {
      return total;
    }

    /** 1 / the sum of squared shares: the number of equal ages that would be as concentrated. */
    double effectiveAges() {
      return squares >= Double.MIN_NORMAL ? total * total / squares : Double.NaN;
    }

    double topShare() {
      return largest / total;
    }

    double topTwoShare() {
      return (largest + second) / total;
    }
  }
}
