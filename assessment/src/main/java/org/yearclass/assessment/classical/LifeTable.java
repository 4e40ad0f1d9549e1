package org.yearclass.assessment.classical;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The life of a cohort of females at consecutive ages.
 *
 * @param totalMortality Z from each age to the next
 * @param maturity the share of females that spawn at each age
 * @param spawningTime the fraction of each year of age that passes before spawning
 * @param plusGroup whether the last age's rates hold for all older ages, which it then includes
 */
public record LifeTable(
    int firstAge,
    double[] totalMortality,
    double[] maturity,
    double spawningTime,
    boolean plusGroup) {

  /** The share of the cohort alive at the start of each age. */
  public double[] survivors() {
    double[] alive = new double[maturity.length];
    alive[0] = 1;
    for (int age = 1; age < alive.length; age++) {
      alive[age] = alive[age - 1] * StrictMath.exp(-totalMortality[age - 1]);
    }
    return alive;
  }

  /**
   * In a plus group with survival S, S / (1 - S): both the years that a female begins after her
   * first there, and the mean age of its fish above its first age. At a single age, 0.
   */
  public double laterYears(int age) {
    return plusGroup && age == maturity.length - 1 ? 1 / StrictMath.expm1(totalMortality[age]) : 0;
  }

  private double[] yearsBegun() {
    double[] alive = survivors();
    return byAge(age -> alive[age] * (1 + laterYears(age)));
  }

  /** The spawnings at each age, for one female at the first. */
  public double[] spawnings() {
    double[] alive = yearsBegun();
    return byAge(
        age -> alive[age] * StrictMath.exp(-spawningTime * totalMortality[age]) * maturity[age]);
  }

  /** The eggs laid at each age, for one female at the first, given the eggs of one spawning. */
  public double[] eggs(double[] fecundity) {
    double[] spawnings = spawnings();
    return byAge(age -> spawnings[age] * fecundity[age]);
  }

  /** The catch at each age, for one female at the first. */
  public double[] catches(double[] fishingMortality) {
    double[] alive = yearsBegun();
    return byAge(age -> alive[age] * Exploitation.rate(fishingMortality[age], totalMortality[age]));
  }

  /** The mean age of a catch, in completed years. Abrosov's t is this less the age at maturity. */
  public double meanAge(double[] catches) {
    return meanOver(catches, age -> firstAge + age + laterYears(age));
  }

  /** How many times, on average, the females in a catch had spawned before they were caught. */
  public double spawningsBeforeCapture(double[] catches) {
    return meanOver(
        catches,
        age ->
            StatUtils.sum(maturity, 0, age)
                + maturity[age] * (laterYears(age) + caughtAfterSpawning(age)));
  }

  private double caughtAfterSpawning(int age) {
    double total = totalMortality[age];
    return total > 0
        ? 1 - StrictMath.expm1(-spawningTime * total) / StrictMath.expm1(-total)
        : 1 - spawningTime;
  }

  private double meanOver(double[] catches, IntToDoubleFunction value) {
    return StatUtils.sum(byAge(age -> catches[age] * value.applyAsDouble(age)))
        / StatUtils.sum(catches);
  }

  private double[] byAge(IntToDoubleFunction value) {
    return IntStream.range(0, maturity.length).mapToDouble(value).toArray();
  }
}
