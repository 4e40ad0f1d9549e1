package org.yearclass.assessment.catchatage.selectivity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;

/** How the log of one parameter of a selectivity curve changes with the years. */
public record Drift(
    @Parameter(doc = "The key of the parameter, such as midpoint.") String parameter,
    @Parameter(
            doc =
                "random_walk from its value in the first year, or quadratic about its value in the middle year.",
            defaultValue = "random_walk")
        Course process,
    @Parameter(
            doc =
                "Log-scale SD of a yearly step; for a quadratic, of the prior on each coefficient, with time in decades. Default: 0.05 for a step, 1 for a coefficient.",
            above = 0)
        @Nullable Double sigma,
    @Parameter(
            doc =
                "The last year of a quadratic, after which the parameter stays as it is. Default: it has no end.")
        @Nullable Integer until) {

  /** The course of a log parameter over time. */
  public enum Course {
    RANDOM_WALK,
    QUADRATIC
  }

  /** Checks that each drift names one of the parameters, and none twice. */
  static void check(List<Drift> drifts, List<String> parameters) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < drifts.size(); i++) {
      String name = drifts.get(i).parameter();
      if (!parameters.contains(name) || !seen.add(name)) {
        throw new InvalidParameterException(
            "drift." + i + ".parameter",
            "expected one of " + parameters + ", each at most once, found " + name);
      }
    }
  }
}
