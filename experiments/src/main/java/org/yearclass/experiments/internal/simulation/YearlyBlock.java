package org.yearclass.experiments.internal.simulation;

import java.util.Arrays;
import org.yearclass.experiments.metrics.Trajectory;
import org.yearclass.experiments.metrics.YearlyVariables;

/**
 * The yearly variables of a block of replicates. A series is one variable in one year, at position
 * year x {@link YearlyVariables#count} + variable.
 *
 * @param sums by series, the sum of the defined values
 * @param lowest by series, the least of them
 * @param highest by series, the greatest
 * @param bins by series and then replicate, each value's {@link Bins bin}
 */
public record YearlyBlock(double[] sums, double[] lowest, double[] highest, char[] bins) {

  /** Takes the replicates of a block one by one. */
  static final class Builder {
    private final int replicates;
    private final double[] values;
    private final double[] lowest;
    private final double[] highest;
    private final char[] bins;
    private final PairwiseSums sums;
    private int replicate;

    Builder(Trajectory trajectory, int replicates) {
      this.replicates = replicates;
      int series = trajectory.years() * YearlyVariables.count(trajectory.isInLake());
      values = new double[series];
      lowest = new double[series];
      highest = new double[series];
      Arrays.fill(lowest, Double.POSITIVE_INFINITY);
      Arrays.fill(highest, Double.NEGATIVE_INFINITY);
      bins = new char[series * replicates];
      sums = new PairwiseSums(series);
    }

    void add(Trajectory trajectory) {
      YearlyVariables.copy(trajectory, values);
      for (int series = 0; series < values.length; series++) {
        double value = values[series];
        if (Double.isNaN(value)) {
          values[series] = 0;
          bins[series * replicates + replicate] = Bins.UNDEFINED;
          continue;
        }
        if (value < lowest[series]) {
          lowest[series] = value;
        }
        if (value > highest[series]) {
          highest[series] = value;
        }
        bins[series * replicates + replicate] = Bins.of(value);
      }
      sums.add(values);
      replicate++;
    }

    YearlyBlock build() {
      return new YearlyBlock(sums.total(), lowest, highest, bins);
    }
  }
}
