package org.yearclass.experiments.report;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** What the procedures have on one aim, over scenarios that have no weights. */
final class Spread {
  private final ReportedObjective aim;

  // By procedure.
  private final double[] lowest;
  private final double[] highest;
  private final double[] merits;
  private final int[] leads;

  private long rows;
  private String highestIn = "";
  private int highestUnder;

  Spread(ReportedObjective aim, int procedures) {
    this.aim = aim;
    lowest = new double[procedures];
    Arrays.fill(lowest, Double.NaN);
    highest = lowest.clone();
    merits = new double[procedures];
    leads = new int[procedures];
  }

  /** A scenario's rows must come together. */
  void add(String scenario, int procedure, double value) {
    if (!Double.isNaN(value)) {
      if (isEmpty() || value > highest[highestUnder]) {
        highestIn = scenario;
        highestUnder = procedure;
      }
      lowest[procedure] = lowest[procedure] < value ? lowest[procedure] : value;
      highest[procedure] = highest[procedure] > value ? highest[procedure] : value;
    }
    merits[procedure] = aim.merit(value);
    if (++rows % merits.length == 0) {
      double best = StatUtils.max(merits);
      for (int each = 0; Double.isFinite(best) && each < leads.length; each++) {
        leads[each] += Decision.areEqual(merits[each], best) ? 1 : 0;
      }
    }
  }

  /** Whether the aim is undefined throughout. */
  boolean isEmpty() {
    return highestIn.isEmpty();
  }

  /** A procedure's lowest and highest value. */
  double[] range(int procedure) {
    return new double[] {lowest[procedure], highest[procedure]};
  }

  /** The scenarios in which no other procedure does better. */
  int leads(int procedure) {
    return leads[procedure];
  }

  /** The first scenario with the highest value of all. */
  String highestIn() {
    return highestIn;
  }

  /** The procedure that has it. */
  int highestUnder() {
    return highestUnder;
  }
}
