package org.yearclass.assessment.statespace;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Ages;

/**
 * Data from the default state-space model, simulated with none of the product's code: ages 1 to 4,
 * one fleet, a survey by age and an index of all the fish.
 */
final class WalkingStock {
  static final int AGES = 4;
  static final double M = 0.2;
  static final double SPAWNING_TIME = 0.25;
  static final double SURVEY_TIME = 0.4;
  static final double[] WEIGHT = {0.3, 0.8, 1.5, 2.4};
  static final double[] MATURITY = {0.1, 0.5, 0.9, 1};

  /** The true parameters. */
  static final Map<String, Double> TRUTH =
      Map.ofEntries(
          Map.entry("logFpar_0", -7.0),
          Map.entry("logFpar_1", -6.4),
          Map.entry("logFpar_2", -6.0),
          Map.entry("logFpar_3", -8.0),
          Map.entry("logSdLogFsta_0", -2.0),
          Map.entry("logSdLogN_0", -1.2),
          Map.entry("logSdLogN_1", -2.0),
          Map.entry("logSdLogObs_0", -2.2),
          Map.entry("logSdLogObs_1", -1.6),
          Map.entry("logSdLogObs_2", -1.8),
          Map.entry("itrans_rho_0", 1.0));

  final StockData data;
  final double[] spawningBiomass;
  private final Random random;

  WalkingStock(long seed, int years) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    data =
        new StockData(new Ages(1, AGES), 1980, years, new StockData.Spawning(SPAWNING_TIME, 1, 1));
    data.addFleet("trawl");
    data.addSurvey("aged", SURVEY_TIME);
    data.addSurvey("index", SURVEY_TIME);
    spawningBiomass = new double[years];
    double[] numbers = {1e6, 7e5, 4e5, 4e5};
    double[] f = {0.15, 0.35, 0.5};
    double rho = Math.tanh(truth("itrans_rho_0"));
    for (int year = 0; year < years; year++) {
      numbers = live(year, numbers, f);
      double step = random.nextGaussian();
      for (int state = 0; state < f.length; state++) {
        f[state] *= Math.exp(Math.exp(truth("logSdLogFsta_0")) * step);
        step = rho * step + Math.sqrt(1 - rho * rho) * random.nextGaussian();
      }
    }
  }

  static double truth(String name) {
    return TRUTH.getOrDefault(name, Double.NaN);
  }

  private double[] live(int year, double[] numbers, double[] f) {
    double[] caught = new double[AGES];
    double[] seen = new double[AGES];
    double[] next = new double[AGES];
    double all = 0;
    for (int age = 0; age < AGES; age++) {
      data.biology().naturalMortality()[year][age] = M;
      data.biology().stockWeight()[year][age] = WEIGHT[age];
      data.biology().maturity()[year][age] = MATURITY[age];
      int shared = Math.min(age, 2);
      double z = M + f[shared];
      double surveyed = numbers[age] * Math.exp(-SURVEY_TIME * z);
      caught[age] = numbers[age] * f[shared] / z * -Math.expm1(-z) * noise("logSdLogObs_0");
      seen[age] = Math.exp(truth("logFpar_" + shared)) * surveyed * noise("logSdLogObs_1");
      all += surveyed;
      spawningBiomass[year] +=
          numbers[age] * Math.exp(-SPAWNING_TIME * z) * MATURITY[age] * WEIGHT[age];
      next[Math.min(age + 1, AGES - 1)] += numbers[age] * Math.exp(-z);
    }
    report(caught, data.fleets().get(0).landings(), year);
    report(seen, data.surveys().get(0).index(), year);
    data.surveys().get(1).index().total()[year] =
        Math.exp(truth("logFpar_3")) * all * noise("logSdLogObs_2");
    Arrays.setAll(
        next,
        age -> age == 0 ? numbers[0] * noise("logSdLogN_0") : next[age] * noise("logSdLogN_1"));
    return next;
  }

  private static void report(double[] fish, StockData.Samples samples, int year) {
    double total = DoubleStream.of(fish).sum();
    samples.total()[year] = total;
    Arrays.setAll(samples.ageProportions()[year], age -> fish[age] / total);
  }

  private double noise(String logSigma) {
    return Math.exp(Math.exp(truth(logSigma)) * random.nextGaussian());
  }
}
