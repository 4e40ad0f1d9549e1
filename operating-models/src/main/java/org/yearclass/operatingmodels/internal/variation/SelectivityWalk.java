package org.yearclass.operatingmodels.internal.variation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.internal.noise.AgeErrors;
import org.yearclass.operatingmodels.internal.noise.AgeNoise;

/**
 * A selectivity whose logs take correlated steps from the first year on. It is scaled to keep its
 * highest value, so only its shape drifts.
 */
public final class SelectivityWalk {
  private final AgeNoise steps;
  private final double[] walk;
  private final double[] values;
  private int year;

  SelectivityWalk(AgeErrors errors, StockOutline stock, RandomStreams random) {
    steps = new AgeNoise(errors, stock.ages(), random, "selectivity steps", false);
    walk = new double[stock.ages().count()];
    values = new double[walk.length];
    Arrays.fill(walk, 1);
    year = stock.firstYear() - 1;
  }

  /** That of a calendar year, given the fleet's own. Years must come in order. */
  public double[] in(int calendarYear, double[] own) {
    while (year < calendarYear) {
      double[] step = steps.in(++year);
      double highest = 0;
      for (int age = 0; age < walk.length; age++) {
        walk[age] *= step[age];
        highest = Math.max(highest, walk[age]);
      }
      MathArrays.scaleInPlace(1 / highest, walk);
    }
    for (int age = 0; age < walk.length; age++) {
      values[age] = own[age] * walk[age];
    }
    double highest = StatUtils.max(values);
    MathArrays.scaleInPlace(highest > 0 ? StatUtils.max(own) / highest : 1, values);
    return values;
  }
}
