package org.yearclass.assessment.classical;

import org.yearclass.core.PortableMath;

/**
 * Total mortality from the decline of the catch with age. Both methods assume constant recruitment
 * and the same mortality and vulnerability at all the ages used. Each takes the catch in numbers at
 * consecutive ages, uses positions {@code from} to {@code to} inclusive, allocates nothing, and
 * gives NaN where the data do not define an estimate.
 */
public final class CatchCurve {
  private CatchCurve() {}

  /** The position of the largest catch; the first of equals. */
  public static int peak(double[] catches) {
    int peak = 0;
    for (int age = 1; age < catches.length; age++) {
      if (catches[age] > catches[peak]) {
        peak = age;
      }
    }
    return peak;
  }

  /** Z as minus the least-squares slope of ln(catch) on age. Ages with no catch are left out. */
  public static double regressionMortality(double[] catches, int from, int to) {
    int count = 0;
    double sumAge = 0;
    double sumSquaredAge = 0;
    double sumLog = 0;
    double sumProduct = 0;
    for (int position = from; position <= to; position++) {
      if (catches[position] > 0) {
        double age = position - from;
        double logCatch = PortableMath.log(catches[position]);
        count++;
        sumAge += age;
        sumSquaredAge += age * age;
        sumLog += logCatch;
        sumProduct += age * logCatch;
      }
    }
    if (count < 2) {
      return Double.NaN;
    }
    return (sumAge * sumLog - count * sumProduct) / (count * sumSquaredAge - sumAge * sumAge);
  }

  /**
   * Chapman and Robson's annual survival, S = T / (n + T - 1), for n fish whose ages above the
   * first sum to T. The catches must be counts of aged fish, not proportions, and must run to the
   * oldest fish in the sample.
   */
  public static double chapmanRobsonSurvival(double[] catches, int from, int to) {
    double fish = fish(catches, from, to);
    double years = yearsPastFirstAge(catches, from, to);
    return fish > 1 && years > 0 ? years / (fish + years - 1) : Double.NaN;
  }

  /** Z = -ln S - (n - 1)(n - 2) / (n (T + 1)(n + T - 1)), which removes the bias of -ln S. */
  public static double chapmanRobsonMortality(double[] catches, int from, int to) {
    double fish = fish(catches, from, to);
    double years = yearsPastFirstAge(catches, from, to);
    return -PortableMath.log(chapmanRobsonSurvival(catches, from, to))
        - (fish - 1) * (fish - 2) / (fish * (years + 1) * (fish + years - 1));
  }

  /**
   * Chapman and Robson's Z where position {@code plusGroup} holds all the older fish too: S = T /
   * (n - m + T), where m of the n fish are known only to have reached that age. An empty plus group
   * gives {@link #chapmanRobsonMortality}, since every fish then has its own age.
   */
  public static double plusGroupMortality(double[] catches, int from, int plusGroup) {
    if (catches[plusGroup] == 0) {
      return chapmanRobsonMortality(catches, from, plusGroup);
    }
    double exactlyAged = fish(catches, from, plusGroup - 1);
    return exactlyAged > 0
        ? PortableMath.log(1 + exactlyAged / yearsPastFirstAge(catches, from, plusGroup))
        : Double.NaN;
  }

  static double fish(double[] catches, int from, int to) {
    double sum = 0;
    for (int position = from; position <= to; position++) {
      sum += catches[position];
    }
    return sum;
  }

  static double yearsPastFirstAge(double[] catches, int from, int to) {
    double sum = 0;
    for (int position = from; position <= to; position++) {
      sum += (position - from) * catches[position];
    }
    return sum;
  }
}
