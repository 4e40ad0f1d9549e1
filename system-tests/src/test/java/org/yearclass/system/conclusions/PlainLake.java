package org.yearclass.system.conclusions;

/**
 * The two populations of {@link Lakes} under fixed quotas, written straight from the design and
 * with none of the product's code.
 */
final class PlainLake {
  private static final int AGES = 5;
  private static final double[][] OTHER_MORTALITY = {
    {0.3, 0.3, 0.3, 0.3, 0.3}, {0.2, 0.2, 0.25, 0.3, 0.3}
  };
  private static final double[][] WEIGHT = {{0.2, 0.6, 1, 1.3, 1.5}, {0.3, 0.8, 1.4, 1.9, 2.4}};
  private static final double[][] MATURE = {{0, 0.3, 0.8, 1, 1}, {0, 0.1, 0.5, 0.9, 1}};
  private static final double[][] SELECTIVITY = {{0.1, 0.5, 1, 1, 0.9}, {0, 0.3, 0.7, 1, 1}};
  private static final double[] ALPHA = {8, 3};

  /** The share of a population that is away from home. */
  interface Away {
    double of(int population, int year, int age);
  }

  /** By population or unit, then by year. */
  final double[][] ssb;

  final double[][] fishing;

  /** By unit, population and year. */
  final double[][][] landed;

  private final Away away;
  private double[][] numbers = {
    {60000, 40000, 20000, 9000, 7000}, {20000, 15000, 12000, 6000, 9000}
  };

  PlainLake(int years, double[] quotas, Away away) {
    this.away = away;
    ssb = new double[2][years];
    fishing = new double[2][years];
    landed = new double[2][2][years];
    for (int year = 0; year < years; year++) {
      double[][] next = new double[2][AGES];
      for (int unit = 0; unit < 2; unit++) {
        fish(unit, year, solve(unit, year, quotas[unit]), next);
      }
      for (int population = 0; population < 2; population++) {
        next[population][0] =
            ALPHA[population] * ssb[population][year] / (1 + 1e-4 * ssb[population][year]);
      }
      numbers = next;
    }
  }

  private double there(int population, int unit, int year, int age) {
    double share = away.of(population, year, age);
    return numbers[population][age] * (population == unit ? 1 - share : share);
  }

  private double baranov(int population, int unit, int year, double f) {
    double weight = 0;
    for (int age = 0; age < AGES; age++) {
      double rate = f * SELECTIVITY[unit][age];
      double z = OTHER_MORTALITY[population][age] + rate;
      weight +=
          WEIGHT[population][age]
              * there(population, unit, year, age)
              * rate
              / z
              * (1 - Math.exp(-z));
    }
    return weight;
  }

  private double solve(int unit, int year, double quota) {
    double f = 0;
    for (double step = 2; step > 1e-16; step /= 2) {
      f += baranov(0, unit, year, f + step) + baranov(1, unit, year, f + step) < quota ? step : 0;
    }
    return f;
  }

  private void fish(int unit, int year, double f, double[][] next) {
    fishing[unit][year] = f;
    for (int population = 0; population < 2; population++) {
      landed[unit][population][year] = baranov(population, unit, year, f);
      for (int age = 0; age < AGES; age++) {
        double z = OTHER_MORTALITY[population][age] + f * SELECTIVITY[unit][age];
        double fish = there(population, unit, year, age);
        ssb[population][year] +=
            0.5 * fish * Math.exp(-0.75 * z) * MATURE[population][age] * WEIGHT[population][age];
        next[population][Math.min(age + 1, AGES - 1)] += fish * Math.exp(-z);
      }
    }
  }
}
