package org.yearclass.benchmarks;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;

/**
 * The plain stock of {@link YearStepBenchmark} as one would write it by hand: four Newton steps on
 * Baranov's equation with Math.exp, then ageing and recruitment. The last step's survivals are
 * carried to its F to first order, so a year takes four exponentials per age.
 */
final class BareLoop {
  private static final double NATURAL_MORTALITY = 0.2;
  private static final double ALPHA = 0.6;
  private static final double BETA = 5.5e-7;
  private static final double SIGMA = 0.5;
  private static final double AUTOCORRELATION = 0.3;

  private final StockState start;

  /** Takes the numbers, weights, maturity and selectivity of a model's first year. */
  BareLoop(OperatingModel model) {
    Demands truth = new Demands(Set.of(DataKind.TRUTH), Set.of(Quantity.AGE_STRUCTURE), List.of());
    start = model.start(new RandomStreams(1, 1, 1), truth).observe(1).truth().state();
  }

  /** Returns the sum of the yearly F. */
  double run(long seed, int years, double quota) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] numbers = start.numbers().clone();
    double[] weight = start.stockWeight();
    double[] maturity = start.maturity();
    double[] selectivity = start.selectivity(0);
    int oldest = numbers.length - 1;
    double[] survivals = new double[numbers.length];
    double deviation = 0;
    double f = 0.05;
    double sum = 0;
    for (int year = 0; year < years; year++) {
      double tried = f;
      for (int step = 0; step < 4; step++) {
        tried = f;
        double landed = 0;
        double slope = 0;
        for (int age = 0; age <= oldest; age++) {
          double fishing = f * selectivity[age];
          double z = NATURAL_MORTALITY + fishing;
          double survival = Math.exp(-z);
          survivals[age] = survival;
          double perZ = 1 / z;
          double biomass = numbers[age] * weight[age] * perZ;
          landed += biomass * fishing * (1 - survival);
          slope +=
              biomass
                  * selectivity[age]
                  * ((1 - survival) * NATURAL_MORTALITY * perZ + fishing * survival);
        }
        f = Math.min(3, Math.max(0, f + (quota - landed) / slope));
      }
      double ssb = 0;
      double survivors = 0;
      for (int age = 0; age <= oldest; age++) {
        ssb += numbers[age] * maturity[age] * weight[age];
        double surviving = numbers[age] * survivals[age] * (1 - (f - tried) * selectivity[age]);
        numbers[age] = survivors;
        survivors = surviving;
      }
      numbers[oldest] += survivors;
      deviation =
          AUTOCORRELATION * deviation
              + SIGMA * Math.sqrt(1 - AUTOCORRELATION * AUTOCORRELATION) * random.nextGaussian();
      numbers[0] = ALPHA * ssb / (1 + BETA * ssb) * Math.exp(deviation - 0.5 * SIGMA * SIGMA);
      sum += f;
    }
    return sum;
  }
}
