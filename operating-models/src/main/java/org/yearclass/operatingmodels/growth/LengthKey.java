package org.yearclass.operatingmodels.growth;

import java.util.Arrays;
import java.util.Objects;
import org.yearclass.core.LengthBins;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Schedule;
import org.yearclass.operatingmodels.Sizes;

/**
 * By age, the share in each bin of length of the fish that a gear takes. A row is worked out again
 * only when it must be.
 */
public final class LengthKey {
  private final Schedule.Values selectivity;
  private final boolean varies;
  private final int firstAge;
  private final LengthBins bins;
  private final LengthSpread spread;
  private final double[][] shares;

  /** By age, the mean length that its row is for. */
  private final double[] lengths;

  private final double[] atNodes = new double[LengthSpread.COUNT];
  private double shortest;
  private double longest;

  public LengthKey(Schedule gear, StockOutline stock, double lengthCv) {
    selectivity = gear.byLength() ? gear.on(stock) : (year, age, length) -> 1;
    varies = gear.byLength() && gear.varies();
    firstAge = stock.ages().first();
    bins = Objects.requireNonNull(stock.lengthBins());
    spread = new LengthSpread(lengthCv, 0);
    shares = new double[stock.ages().count()][bins.count()];
    lengths = new double[shares.length];
    Arrays.fill(lengths, -1);
  }

  /** Those of a calendar year, among the fish from one length up to another; not to be changed. */
  public double[][] in(int year, Sizes sizes, double from, double to) {
    boolean changed = varies || from != shortest || to != longest;
    shortest = from;
    longest = to;
    for (int age = 0; age < shares.length; age++) {
      if (changed || lengths[age] != sizes.length()[age]) {
        lengths[age] = sizes.length()[age];
        fill(year, age);
      }
    }
    return shares;
  }

  private void fill(int year, int age) {
    double[] row = shares[age];
    int steep = spread.read(selectivity, year, firstAge + age, lengths[age], atNodes);
    double sum = 0;
    for (int bin = 0; bin < row.length; bin++) {
      double low = Math.max(shortest, bin * bins.width());
      double high = bin == row.length - 1 ? longest : Math.min(longest, (bin + 1) * bins.width());
      row[bin] =
          high > low
              ? spread.between(
                  selectivity, atNodes, steep, year, firstAge + age, lengths[age], low, high)
              : 0;
      sum += row[bin];
    }
    for (int bin = 0; sum > 0 && bin < row.length; bin++) {
      row[bin] /= sum;
    }
  }
}
