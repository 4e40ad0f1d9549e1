package org.yearclass.system.pairs;

import java.util.List;
import java.util.Locale;

/** What a check throws when an invariant does not hold. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What stays the same while the study is shrunk. */
  final String kind;

  /** The study with the wrong number, and then any that gave the right one. */
  final transient List<Study> studies;

  Breach(String kind, String message, Study... studies) {
    super(message, null, false, false);
    this.kind = kind;
    this.studies = List.of(studies);
  }

  /** Throws unless a number lies within a margin of the right one. */
  static void unlessNear(
      String kind, String what, double found, double right, double margin, Study... studies) {
    if (!(Math.abs(found - right) <= margin)) {
      throw new Breach(
          kind,
          String.format(
              Locale.ROOT,
              "%s is %.7g, and should be %.7g within %.2g (%+.3g%%)",
              what,
              found,
              right,
              margin,
              100 * (found / right - 1)),
          studies);
    }
  }

  /**
   * An invariant speaks of a limit, such as a vanishing trace or endless data. So a check that
   * misses is made again nearer to that limit, with the same tolerance: a jump or a bias stays, and
   * a steep response or the chance of a sample goes.
   */
  static void unlessEither(Runnable check, Runnable nearerTheLimit) {
    try {
      check.run();
    } catch (Breach miss) {
      nearerTheLimit.run();
    }
  }
}
