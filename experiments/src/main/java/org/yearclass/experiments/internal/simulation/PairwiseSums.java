package org.yearclass.experiments.internal.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * Sums arrays in a fixed binary tree: neighbours, then neighbouring pairs, and so on. Summing
 * blocks of any power-of-two size this way, and then their sums, gives the same bits as summing all
 * at once, so results do not depend on how the replicates were divided.
 */
public final class PairwiseSums {
  private final List<double[]> stack = new ArrayList<>();
  private final int length;
  private int depth;
  private long count;

  /** Sums arrays of one length. */
  public PairwiseSums(int length) {
    this.length = length;
  }

  /** Adds the next array. */
  public void add(double[] values) {
    if (count % 2 == 0) {
      if (stack.size() == depth) {
        stack.add(new double[length]);
      }
      System.arraycopy(values, 0, stack.get(depth++), 0, length);
    } else {
      addTo(stack.get(depth - 1), values);
      for (long pairs = count / 2; pairs % 2 == 1; pairs /= 2) {
        depth--;
        addTo(stack.get(depth - 1), stack.get(depth));
      }
    }
    count++;
  }

  /** The sums so far, in a new array. */
  public double[] total() {
    double[] total = new double[length];
    for (int level = depth - 1; level >= 0; level--) {
      addTo(total, stack.get(level));
    }
    return total;
  }

  private static void addTo(double[] sums, double[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
    }
  }
}
