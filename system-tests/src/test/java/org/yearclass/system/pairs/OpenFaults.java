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

  static final List<Open> ALL =
      List.of(
          new Open(
              Invariant.REFITS,
              List.of(
                  "lamprey by year",
                  "given numbers",
                  "survival_based curve",
                  "selectivity from a curve",
                  "heavy toll of the young",
                  "few ages",
                  "ages in some years",
                  "survey in some years",
                  "state_space"),
              588170,
              "the refit's SSB is 2.7% below that of a cold fit, which misses the better optimum at which F's steps move all ages together"));

  private OpenFaults() {}
}
