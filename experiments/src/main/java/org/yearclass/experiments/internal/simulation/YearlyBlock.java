package org.yearclass.experiments.internal.simulation;

import java.util.Arrays;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Trajectory;

/**
 * The yearly variables of a block of replicates. A series is one variable in one year, at position
 * year x the number of {@link RecordedColumns#yearly} variables + variable.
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
    private final int[] columns;
    private final double[] values;
    private final double[] lowest;
    private final double[] highest;
    private final char[] bins;
    private final PairwiseSums sums;
    private int replicate;

    Builder(Trajectory trajectory, int replicates) {
      this.replicates = replicates;
      RecordedColumns recorded = trajectory.columns();
      columns = recorded.yearly().stream().mapToInt(recorded::position).toArray();
      int series = trajectory.years() * columns.length;
      values = new double[series];
      lowest = new double[series];
      highest = new double[series];
      Arrays.fill(lowest, Double.POSITIVE_INFINITY);
      Arrays.fill(highest, Double.NEGATIVE_INFINITY);
      bins = new char[series * replicates];
      sums = new PairwiseSums(series);
    }

    void add(Trajectory trajectory) {
      for (int year = 0; year < trajectory.years(); year++) {
        for (int i = 0; i < columns.length; i++) {
          add(year * columns.length + i, trajectory.at(year, columns[i]));
        }
      }
      sums.add(values);
      replicate++;
    }

    private void add(int series, double value) {
      boolean undefined = Double.isNaN(value);
      values[series] = undefined ? 0 : value;
      bins[series * replicates + replicate] = undefined ? Bins.UNDEFINED : Bins.of(value);
      if (value < lowest[series]) {
        lowest[series] = value;
      }
      if (value > highest[series]) {
        highest[series] = value;
      }
    }

    YearlyBlock build() {
      return new YearlyBlock(sums.total(), lowest, highest, bins);
    }
  }
}
