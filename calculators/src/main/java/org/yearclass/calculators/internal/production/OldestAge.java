package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Results;

/** What becomes of a year class after the last row of its table. */
final class OldestAge {
  /** A plus group is followed until this share of it is left. */
  private static final double LEFT = 1e-10;

  /** Per year. A plus group that declines more slowly holds fish of several centuries. */
  private static final double SLOWEST_DECLINE = 0.005;

  /** A table is cut short if older fish would add more than this share to its total. */
  private static final double NOTABLE_SHARE = 0.02;

  private OldestAge() {}

  /** Refuses a plus group that does not decline, at an instantaneous yearly rate, to nothing. */
  static void requireDecline(Columns table, double decline, String rate) {
    if (!(decline >= SLOWEST_DECLINE)) {
      throw table.problem(
          table.rows() - 1,
          Field.AGE,
          "the plus group never dies out: its " + rate + " must be at least " + SLOWEST_DECLINE);
    }
  }

  /** The years that must follow the table for its plus group to die out; 0 if it has none. */
  static int yearsToFollow(Columns table, double decline, String rate, Results results) {
    if (!table.hasPlusGroup()) {
      return 0;
    }
    requireDecline(table, decline, rate);
    notePlusGroup(results);
    return (int) Math.ceil(-StrictMath.log(LEFT) / decline);
  }

  static void notePlusGroup(Results results) {
    results.note("The last age is a plus group: the values in its row hold for all older fish.");
  }

  /** Says so if the fish that outlive a table without a plus group would add much to a total. */
  static void noteCutShort(double addedShare, String total, Results results) {
    if (addedShare > NOTABLE_SHARE) {
      results.note(
          "The fish that outlive the last age are not counted, and would add "
              + (addedShare < 1 ? "about " + Math.round(100 * addedShare) + "%" : "100% or more")
              + " to the "
              + total
              + ". To count them, add ages or write the last with a plus, as in 10+.");
    }
  }

  /** The values, with the last repeated for so many more rows. */
  static double[] repeated(double[] values, int rows) {
    double[] extended = Arrays.copyOf(values, values.length + rows);
    Arrays.fill(extended, values.length, extended.length, values[values.length - 1]);
    return extended;
  }
}
