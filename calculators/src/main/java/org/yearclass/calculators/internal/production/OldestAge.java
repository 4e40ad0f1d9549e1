package org.yearclass.calculators.internal.production;

import java.util.Arrays;
import org.yearclass.calculators.method.Columns;
import org.yearclass.calculators.method.Field;
import org.yearclass.calculators.method.Results;
import picocli.CommandLine.Option;

/** What becomes of a year class after the last row of its table. */
final class OldestAge {
  /** The oldest fish are followed until this share of them is left. */
  private static final double LEFT = 1e-10;

  /** Per year. A plus group that declines more slowly holds fish of several centuries. */
  private static final double SLOWEST_DECLINE = 0.005;

  private enum Older {
    COUNTED,
    NONE
  }

  @Option(
      names = "--older-fish",
      paramLabel = "KIND",
      description =
          "counted (the default): fish that outlive the last age go on with its rates. With none they are left out, as in many published tables.")
  private Older older = Older.COUNTED;

  /** Whether fish live on past the last row, which a note then says. */
  boolean goesOn(Columns table, Results results) {
    if (table.hasPlusGroup() && older == Older.NONE) {
      throw table.problem(
          table.rows() - 1,
          Field.AGE,
          "a plus group holds the older fish, so expected no --older-fish none");
    }
    if (older == Older.COUNTED) {
      results.note(
          table.hasPlusGroup()
              ? "The last age is a plus group: the values in its row hold for all older fish."
              : "Fish that outlive the last age are counted, at its rates and its final size; --older-fish none leaves them out.");
    }
    return older == Older.COUNTED;
  }

  /** Refuses old fish that do not decline, at an instantaneous yearly rate, to nothing. */
  static void requireDecline(Columns table, double decline, String rate) {
    if (!(decline >= SLOWEST_DECLINE)) {
      throw table.problem(
          table.rows() - 1,
          Field.AGE,
          (table.hasPlusGroup() ? "the plus group" : "the last age")
              + " never dies out: its "
              + rate
              + " must be at least "
              + SLOWEST_DECLINE
              + (table.hasPlusGroup() ? "" : "; if no fish outlives it, give --older-fish none"));
    }
  }

  /** The years that must follow the table for its last fish to die out; 0 if they are left out. */
  int yearsToFollow(Columns table, double decline, String rate, Results results) {
    if (!goesOn(table, results)) {
      return 0;
    }
    requireDecline(table, decline, rate);
    return (int) Math.ceil(-StrictMath.log(LEFT) / decline);
  }

  /** The values, with the last repeated for so many more rows. */
  static double[] repeated(double[] values, int rows) {
    double[] extended = Arrays.copyOf(values, values.length + rows);
    Arrays.fill(extended, values.length, extended.length, values[values.length - 1]);
    return extended;
  }
}
