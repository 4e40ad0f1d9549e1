package org.yearclass.operatingmodels.growth;

import java.util.stream.IntStream;
import org.yearclass.core.PortableMath;
import org.yearclass.operatingmodels.Schedule;

/**
 * Averages over the lengths of one age, which are normal about their mean and cut off at 5 SD. The
 * integral is four-point Gauss-Legendre on panels 1 SD wide, split at any size limit. A panel in
 * which a curve is too steep for that is halved as often as Simpson's rule needs.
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

  /** The rise in one SD up to which four nodes average a curve to within 0.0001. */
  private static final double STEEPEST = 1.2;

  private static final double TOLERANCE = 1e-6;

  // In SDs. Over a wider step, Simpson's two sums can agree by chance.
  private static final double WIDEST = 0.25;
  private static final double NARROWEST = 1e-6;

  /** The number of lengths at which a schedule is read. */
  static final int COUNT = 2 * REACH * NODES_IN_PANEL;

  /** Those lengths, in SDs from the mean. */
  private static final double[] POSITIONS =
      IntStream.range(0, COUNT)
          .mapToDouble(i -> Math.floorDiv(i, NODES_IN_PANEL) - REACH + NODES[i % NODES_IN_PANEL])
          .toArray();

  private final double cv;
  private final double power;
  private final double[] masses = new double[COUNT];
  private final double total;

  // What is being averaged, kept here so that no call allocates.
  private Schedule.Values curve = (anyYear, anyAge, length) -> 0;
  private int year;
  private int age;
  private double meanLength;

  /** Counts each fish by its length to a power, as for weight. */
  LengthSpread(double cv, double power) {
    this.cv = cv;
    this.power = power;
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      masses[i] = WEIGHTS[i % NODES_IN_PANEL] * density(POSITIONS[i]);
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

  /**
   * Reads a schedule at the nodes of all panels, shortest first.
   *
   * @return a bit for each panel, from the lowest, that is set where the schedule is steep
   */
  int read(Schedule.Values values, int year, int age, double meanLength, double[] atNodes) {
    double sd = cv * meanLength;
    if (values instanceof LogisticOfLength logistic
        && age >= logistic.youngest()
        && logistic.fill(meanLength - REACH * sd, sd, NODES, atNodes)) {
      return Math.abs(logistic.slope()) * sd / 4 > STEEPEST ? steepPanels(atNodes) : 0;
    }
    for (int i = 0; i < COUNT; i++) {
      atNodes[i] = values.at(year, age, Math.max(0, meanLength + sd * POSITIONS[i]));
    }
    return steepPanels(atNodes);
  }

  private static int steepPanels(double[] atNodes) {
    int steep = 0;
    for (int i = 1; i < COUNT; i++) {
      if (Math.abs(atNodes[i] - atNodes[i - 1]) > STEEPEST * (POSITIONS[i] - POSITIONS[i - 1])) {
        steep |= (1 << (i / NODES_IN_PANEL)) | (1 << ((i - 1) / NODES_IN_PANEL));
      }
    }
    return steep;
  }

  /**
   * A schedule's mean over one age, with zero for fish shorter than {@code from} or as long as
   * {@code to}.
   *
   * @param atNodes what {@link #read} filled
   * @param steep what it returned
   */
  double between(
      Schedule.Values values,
      double[] atNodes,
      int steep,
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
    if (steep == 0 && low <= -REACH && high >= REACH) {
      for (int first = 0; first < COUNT; first += NODES_IN_PANEL) {
        sum += overPanel(atNodes, first);
      }
      return sum / total;
    }
    for (int panel = -REACH; panel < REACH; panel++) {
      boolean isSteep = ((steep >> (panel + REACH)) & 1) == 1;
      if (!isSteep && low <= panel && high >= panel + 1) {
        sum += overPanel(atNodes, (panel + REACH) * NODES_IN_PANEL);
      } else if (low < panel + 1 && high > panel) {
        double start = Math.max(low, panel);
        double width = Math.min(high, panel + 1) - start;
        curve = values;
        this.year = year;
        this.age = age;
        this.meanLength = meanLength;
        if (width > 0) {
          double end = start + width;
          sum +=
              isSteep
                  ? simpson(start, end, at(start), at(start + width / 2), at(end))
                  : gauss(start, width);
        }
      }
    }
    return sum / total;
  }

  /** The schedule times the density, so many SDs from the mean. */
  private double at(double z) {
    return density(z) * curve.at(year, age, Math.max(0, meanLength + cv * meanLength * z));
  }

  private double gauss(double start, double width) {
    double sum = 0;
    for (int node = 0; node < NODES_IN_PANEL; node++) {
      sum += WEIGHTS[node] * at(start + width * NODES[node]);
    }
    return width * sum;
  }

  /** Takes the values at the ends and the middle. Reading the ends lets no step go unseen. */
  private double simpson(double start, double end, double first, double middle, double last) {
    double width = end - start;
    double centre = start + width / 2;
    double left = at(start + width / 4);
    double right = at(end - width / 4);
    double coarse = width / 6 * (first + 4 * middle + last);
    double fine = width / 12 * (first + 4 * left + 2 * middle + 4 * right + last);
    return width > WIDEST || (Math.abs(fine - coarse) > TOLERANCE && width > NARROWEST)
        ? simpson(start, centre, first, left, middle) + simpson(centre, end, middle, right, last)
        : fine;
  }

  private double overPanel(double[] atNodes, int first) {
    return (masses[first] * atNodes[first] + masses[first + 1] * atNodes[first + 1])
        + (masses[first + 2] * atNodes[first + 2] + masses[first + 3] * atNodes[first + 3]);
  }
}
