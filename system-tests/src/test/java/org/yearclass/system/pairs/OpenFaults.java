package org.yearclass.system.pairs;

import java.util.List;

/** The faults that are known and not yet mended. An entry that no longer occurs fails the build. */
final class OpenFaults {
  /**
   * The fewest features that break an invariant at the sizes of a seed.
   *
   * @param error as it was measured
   */
  record Open(Invariant invariant, List<String> features, long seed, String error) {}

  static final List<Open> ALL = List.of();

  private OpenFaults() {}
}
