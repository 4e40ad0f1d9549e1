package org.yearclass.assessment.catchatage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Ages;

/**
 * Data from a known stock, simulated with none of the product's code: ages 2 to 9, a flat-topped
 * and a domed fleet, a survey and lamprey. Fields are set before {@link #simulate}.
 */
final class SimulatedStock {
  static final Ages AGES = new Ages(2, 9);
  static final int FIRST_YEAR = 1990;
  static final double M = 0.25;
  static final double SURVEY_Q = 0.002;
  static final double[] CATCHABILITY = {0.02, 0.005};
  private static final int COUNT = AGES.count();
  private static final double SPAWNING_TIME = 0.8;

  int years = 25;

  /** Multiplies every error of observation and of catchability; 0 also makes the ages exact. */
  double noise = 1;

  double recruitSigma = 0.5;
  boolean stocked;

  /** The factor on M at the two youngest ages. */
  double youngMultiplier = 1;

  /** The share of the first fleet's catch at the two youngest ages that is released; half die. */
  double released;

  /** M from this row on is doubled, which the data do not say. */
  int doubledMortalityFrom = Integer.MAX_VALUE;

  double[] spawningBiomass = {};
  double[] recruits = {};
  private Random random = new Random(0);

  static double length(int year, int age) {
    return (700 - 2 * year) * (1 - Math.exp(-0.25 * (age + 2)));
  }

  /** The first fleet and the survey are logistic in age, and the second fleet is lognormal. */
  static double selectivity(int gear, int age) {
    double x = age + 2;
    return switch (gear) {
      case 0 -> 1 / (1 + Math.exp(-1.8 * (x - 4)));
      case 1 -> Math.exp(-0.5 * Math.pow(Math.log(x / 6) / 0.45, 2));
      default -> 1 / (1 + Math.exp(-1.5 * (x - 2.5)));
    };
  }

  StockData simulate(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    StockData data =
        new StockData(AGES, FIRST_YEAR, years, new StockData.Spawning(SPAWNING_TIME, 0.5, 2));
    data.addFleet("trap");
    data.addFleet("gill");
    data.addSurvey("spring", 0.3);
    spawningBiomass = new double[years];
    recruits = new double[years];
    double[] numbers = new double[COUNT];
    Arrays.setAll(numbers, age -> 1e6 * Math.exp(-0.45 * age) * lognormal(recruitSigma));
    numbers[COUNT - 1] *= 2.5;
    for (int year = 0; year < years; year++) {
      fillBiology(data.biology(), year);
      if (stocked) {
        data.biology().stocked()[year] = year % 7 < 3 ? 4e5 : 1.2e6;
        numbers[0] = data.biology().stocked()[year] * lognormal(recruitSigma);
      } else if (year >= 2) {
        double parents = spawningBiomass[year - 2];
        numbers[0] = 7 * parents * Math.exp(-2.5e-6 * parents) * lognormal(recruitSigma);
      }
      recruits[year] = numbers[0];
      numbers = live(data, year, numbers);
    }
    return data;
  }

  private static void fillBiology(StockData.Biology biology, int year) {
    for (int age = 0; age < COUNT; age++) {
      biology.naturalMortality()[year][age] = M;
      biology.lampreyMortality()[year][age] = 0.015 * age * (1 + 0.5 * Math.cos(year / 3.0));
      biology.length()[year][age] = length(year, age);
      biology.stockWeight()[year][age] = 1e-8 * Math.pow(length(year, age), 3);
      biology.maturity()[year][age] = 1 / (1 + Math.exp(-2.0 * (age - 2)));
    }
  }

  private double[] live(StockData data, int year, double[] numbers) {
    double[] effort = {12 + 9 * Math.sin(year / 4.0), 15 + year};
    double[] f = new double[2];
    Arrays.setAll(f, fleet -> CATCHABILITY[fleet] * effort[fleet] * lognormal(0.15 * noise));
    double[][] seen = new double[4][COUNT];
    double[] next = new double[COUNT];
    for (int age = 0; age < COUNT; age++) {
      double freed = age < 2 ? released : 0;
      double trap = f[0] * selectivity(0, age);
      double gill = f[1] * selectivity(1, age);
      double natural = M * (age < 2 ? youngMultiplier : 1) * (year >= doubledMortalityFrom ? 2 : 1);
      double z =
          natural + data.biology().lampreyMortality()[year][age] + trap * (1 - 0.5 * freed) + gill;
      double mean = numbers[age] * (1 - Math.exp(-z)) / z;
      seen[0][age] = trap * (1 - freed) * mean;
      seen[1][age] = gill * mean;
      seen[2][age] = SURVEY_Q * selectivity(2, age) * numbers[age] * Math.exp(-0.3 * z);
      seen[3][age] = trap * freed * mean;
      spawningBiomass[year] +=
          0.5
              * numbers[age]
              * Math.exp(-SPAWNING_TIME * z)
              * data.biology().maturity()[year][age]
              * data.biology().stockWeight()[year][age];
      next[Math.min(COUNT - 1, age + 1)] += numbers[age] * Math.exp(-z);
    }
    for (int fleet = 0; fleet < 2; fleet++) {
      StockData.Fleet reports = data.fleets().get(fleet);
      reports.effort()[year] = effort[fleet];
      reports.effortSigma()[year] = 0.15;
      reports.landings().totalInWeight()[year] = fleet == 0;
      sample(data, reports.landings(), year, seen[fleet], 0.05);
    }
    sample(data, data.surveys().get(0).index(), year, seen[2], 0.25);
    if (released > 0) {
      sample(data, data.fleets().get(0).discards(), year, seen[3], 0.2);
    }
    return next;
  }

  private void sample(
      StockData data, StockData.Samples samples, int year, double[] fish, double sigma) {
    double number = Arrays.stream(fish).sum();
    double weight =
        IntStream.range(0, COUNT)
            .mapToDouble(age -> fish[age] * data.biology().stockWeight()[year][age])
            .sum();
    samples.total()[year] =
        (samples.totalInWeight()[year] ? weight : number) * lognormal(sigma * noise);
    samples.sigma()[year] = sigma;
    int aged = noise == 0 ? 10_000 : 100;
    samples.sampleSize()[year] = aged;
    double[] proportions = samples.ageProportions()[year];
    Arrays.setAll(proportions, age -> noise == 0 ? fish[age] / number : 0);
    for (int i = 0; i < aged && noise > 0; i++) {
      double place = random.nextDouble() * number;
      int age = 0;
      while (age < COUNT - 1 && place >= fish[age]) {
        place -= fish[age++];
      }
      proportions[age] += 1.0 / aged;
    }
  }

  private double lognormal(double sigma) {
    return Math.exp(sigma * random.nextGaussian());
  }
}
