package org.yearclass.assessment.catchatage.model;

import java.util.Arrays;
import org.yearclass.core.PortableMath;

/**
 * The sum over cells of count x ln(proportion), with one logarithm for the product of several
 * proportions whose counts are equal. Samples of a few hundred fish repeat a few dozen counts.
 */
final class CountedLogs {
  /** So many proportions of at least 1e-15 cannot underflow. */
  private static final int MOST_FACTORS = 20;

  private static final int HASH_BITS = 8;

  private final int[] groupOfCell;
  private final double[] counts;
  private final int[] factors;
  private final double[] products;

  /** By a hash of its count, the latest group. One that is displaced only costs a logarithm. */
  private final int[] latest = new int[1 << HASH_BITS];

  private int groups;

  CountedLogs(int cells) {
    groupOfCell = new int[cells];
    counts = new double[cells];
    factors = new int[cells];
    products = new double[cells];
  }

  /** Declares a cell, once. */
  void declare(int cell, double count) {
    int hash =
        (int) ((Double.doubleToLongBits(count) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - HASH_BITS));
    int group = latest[hash];
    if (groups == 0 || counts[group] != count || factors[group] == MOST_FACTORS) {
      group = groups++;
      latest[hash] = group;
      counts[group] = count;
    }
    factors[group]++;
    groupOfCell[cell] = group;
  }

  /** Starts a sum. */
  void begin() {
    Arrays.fill(products, 0, groups, 1);
  }

  /** Takes the proportion of a declared cell, which is at least 1e-15. */
  void add(int cell, double proportion) {
    products[groupOfCell[cell]] *= proportion;
  }

  double sum() {
    double sum = 0;
    for (int group = 0; group < groups; group++) {
      sum += counts[group] * PortableMath.log(products[group]);
    }
    return sum;
  }
}
