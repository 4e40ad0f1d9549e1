package org.yearclass.operatingmodels.growth;

import org.yearclass.core.PortableMath;
import org.yearclass.operatingmodels.Schedule;

/**
 * 1 / (1 + exp(-slope (length - midpoint))) from a youngest age on, and 0 before. It is cheap to
 * read at evenly spaced lengths.
 */
public record LogisticOfLength(double midpoint, double slope, int youngest)
    implements Schedule.Values {
  /** Within this logit, no product of the odds overflows. */
  private static final double WIDEST_LOGIT = 300;

  @Override
  public double at(int year, int age, double length) {
    return age < youngest ? 0 : Axis.logistic(length, midpoint, slope);
  }

  /**
   * Fills its values at shortest + width x (panel + node), panel after panel. From one panel to the
   * next the odds change by one factor, so only the first needs exponentials. The number of nodes
   * must be even.
   *
   * @return false, with nothing filled, if a length is negative or the curve too steep
   */
  boolean fill(double shortest, double width, double[] nodes, double[] values) {
    double first = slope * (shortest - midpoint);
    double step = slope * width;
    if (!(shortest >= 0
        && Math.abs(first) + Math.abs(step) * values.length / nodes.length < WIDEST_LOGIT)) {
      return false;
    }
    double factor = PortableMath.exp(-step);
    for (int node = 0; node < nodes.length; node += 2) {
      double odds = PortableMath.exp(-first - step * nodes[node]);
      double nextOdds = PortableMath.exp(-first - step * nodes[node + 1]);
      for (int i = node; i < values.length; i += nodes.length) {
        // Two nodes share a division, which is the dearest step: 1 / a = b / (a b).
        double perProduct = 1 / ((1 + odds) * (1 + nextOdds));
        values[i] = (1 + nextOdds) * perProduct;
        values[i + 1] = (1 + odds) * perProduct;
        odds *= factor;
        nextOdds *= factor;
      }
    }
    return true;
  }
}
