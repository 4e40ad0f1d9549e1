package org.yearclass.operatingmodels.growth;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.operatingmodels.Schedule;

/**
 * Averages over the lengths of one age, which are normal about their mean and cut off at 5 SD. The
 * integral is four-point Gauss-Legendre on panels 1 SD wide, split at any size limit.
 */
final class LengthSpread {
  private static final int REACH = 5;
  private static final int NODES_IN_PANEL = 4;
  private static final double[] NODES = {
    0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
  };
  private static final double[] WEIGHTS = {
    0.17392742256872692, 0.32607257743127305, 0.32607257743127305, 0.17392742256872692
  };

  /** The number of lengths at which a schedule is read. */
  static final int COUNT = 2 * REACH * NODES_IN_PANEL;

  private final double cv;
  private final double power;
  private final double[] masses = new double[COUNT];
  private final double total;

  /** Counts each fish by its length to a power, as for weight. */
  LengthSpread(double cv, double power) {
    this.cv = cv;
    this.power = power;
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      int panel = i / NODES_IN_PANEL - REACH;
      masses[i] = WEIGHTS[i % NODES_IN_PANEL] * density(panel + NODES[i % NODES_IN_PANEL]);
      sum += masses[i];
    }
    total = sum;
  }

  private double density(double z) {
    double relativeLength = 1 + cv * z;
    if (power == 0) {
      return PortableMath.exp(-0.5 * z * z);
    }
    if (power == 3 && relativeLength > 0) {
      return relativeLength * relativeLength * relativeLength * PortableMath.exp(-0.5 * z * z);
    }
    return relativeLength > 0
        ? PortableMath.exp(power * PortableMath.log(relativeLength) - 0.5 * z * z)
        : 0;
  }

  /** Reads a schedule at the nodes of all panels, shortest first. */
  void read(Schedule.Values values, int year, int age, double meanLength, double[] atNodes) {
    double sd = cv * meanLength;
    if (values instanceof LogisticOfLength curve
        && age >= curve.youngest()
        && curve.fill(meanLength - REACH * sd, sd, NODES, atNodes)) {
      return;
    }
    for (int i = 0; i < COUNT; i++) {
      int panel = i / NODES_IN_PANEL - REACH;
      atNodes[i] =
          values.at(year, age, Math.max(0, meanLength + sd * (panel + NODES[i % NODES_IN_PANEL])));
    }
  }

  /**
   * A schedule's mean over one age, with zero for fish shorter than {@code from} or as long as
   * {@code to}.
   *
   * @param atNodes what {@link #read} gave; null to read only the panels that are needed
   */
  double between(
      Schedule.Values values,
      double @Nullable [] atNodes,
      int year,
      int age,
      double meanLength,
      double from,
      double to) {
    double sd = cv * meanLength;
    if (sd == 0) {
      return meanLength >= from && meanLength < to ? values.at(year, age, meanLength) : 0;
    }
    // A fish that the normal curve would give a negative length has length 0.
    double low = from > 0 ? (from - meanLength) / sd : -REACH;
    double high = to > 0 ? (to - meanLength) / sd : -REACH;
    double sum = 0;
    if (atNodes != null && low <= -REACH && high >= REACH) {
      for (int first = 0; first < COUNT; first += NODES_IN_PANEL) {
        sum += overPanel(atNodes, first);
      }
      return sum / total;
    }
    for (int panel = -REACH; panel < REACH; panel++) {
      if (atNodes != null && low <= panel && high >= panel + 1) {
        sum += overPanel(atNodes, (panel + REACH) * NODES_IN_PANEL);
      } else if (low < panel + 1 && high > panel) {
        double start = Math.max(low, panel);
        double width = Math.min(high, panel + 1) - start;
        for (int node = 0; width > 0 && node < NODES_IN_PANEL; node++) {
          double z = start + width * NODES[node];
          sum +=
              width
                  * WEIGHTS[node]
                  * density(z)
                  * values.at(year, age, Math.max(0, meanLength + sd * z));
        }
      }
    }
    return sum / total;
  }

  private double overPanel(double[] atNodes, int first) {
    return (masses[first] * atNodes[first] + masses[first + 1] * atNodes[first + 1])
        + (masses[first + 2] * atNodes[first + 2] + masses[first + 3] * atNodes[first + 3]);
  }
}
