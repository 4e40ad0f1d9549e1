package org.yearclass.assessment.lengths;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.yearclass.core.LengthBins;
import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;

/**
 * A year class in steps of time, as far as lengths can tell of it. The last step is a plus group.
 *
 * @param length by step, the mean length
 * @param natural by step, the natural mortality over it
 * @param lamprey the same for lamprey
 * @param spawning by step, what one fish adds to the spawning output, on any scale
 * @param spawningTime the share of a step that passes before spawning
 */
record LifeCourse(
    double[] length,
    double lengthCv,
    double[] natural,
    double[] lamprey,
    double[] spawning,
    double spawningTime) {
  /**
   * Hordyk et al. (2015) take this many steps to the age that 1% of an unfished year class reach.
   */
  private static final int STEPS = 100;

  /** The nominal stock, in steps of a year. */
  static LifeCourse of(StockState stock, double lengthCv) {
    int ages = stock.outline().ages().count();
    return new LifeCourse(
        Arrays.copyOf(stock.length(), ages),
        lengthCv,
        Arrays.copyOf(stock.naturalMortality(), ages),
        Arrays.copyOf(stock.lampreyMortality(), ages),
        Arrays.copyOf(stock.spawningOutput(), ages),
        stock.outline().spawningTime());
  }

  /**
   * After t steps, length = l_inf (1 - 0.01^(t / 100 / (M / K))). A fish spawns by its chance of
   * being mature, times its length to a power.
   */
  static LifeCourse of(LengthBasedSpr.LifeHistory given, double lengthCv) {
    double mortality = PortableMath.log(100) / STEPS;
    double[] length = new double[2 * STEPS];
    Arrays.setAll(
        length,
        step ->
            given.asymptoticLength()
                * (1 - PortableMath.exp(-mortality * (step + 0.5) / given.mortalityOverGrowth())));
    double[] spawning =
        DoubleStream.of(length)
            .map(
                mean ->
                    IntStream.rangeClosed(-20, 20)
                        .mapToDouble(
                            node -> {
                              double own = mean * Math.max(0, 1 + lengthCv * node / 5);
                              return PortableMath.exp(-0.02 * node * node)
                                  * StrictMath.pow(
                                      own / given.asymptoticLength(), given.fecundityPower())
                                  * logistic(own, given.l50(), given.l95() - given.l50());
                            })
                        .sum())
            .toArray();
    double[] natural = new double[length.length];
    Arrays.fill(natural, mortality);
    return new LifeCourse(length, lengthCv, natural, new double[length.length], spawning, 0.5);
  }

  /** The curve that is 0.5 at a length, and 0.95 so much further on. */
  static double logistic(double length, double half, double toNearlyAll) {
    return 1 / (1 + PortableMath.exp(-PortableMath.log(19) * (length - half) / toNearlyAll));
  }

  /** By step and bin, the share of the fish. Their lengths are normal. */
  double[][] key(LengthBins bins) {
    double[][] key = new double[length.length][bins.count()];
    for (int step = 0; step < key.length; step++) {
      double below = 0;
      for (int bin = 0; bin < bins.count(); bin++) {
        double beyond = (bin + 1) * bins.width() - length[step];
        double upTo = bin == bins.count() - 1 ? 1 : shareBelow(beyond / (lengthCv * length[step]));
        key[step][bin] = Math.max(0, upTo - below);
        below = upTo;
      }
    }
    return key;
  }

  private static double shareBelow(double z) {
    return z < -6 ? 0 : z < 6 ? 0.5 * Erf.erfc(-z / Math.sqrt(2)) : 1;
  }
}
