package org.yearclass.operatingmodels.internal.sampling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;

/** What sets one fleet's data apart. A key that is left out takes the common value. */
public record FleetSampling(
    @Parameter(doc = "This fleet's `catch_sigma`.", min = 0, max = 2) @Nullable Double catchSigma,
    @Parameter(doc = "This fleet's `effort_sigma`.", min = 0, max = 2) @Nullable Double effortSigma,
    @Parameter(doc = "This fleet's `sample_size`.", min = 0, max = 1e6)
        @Nullable Integer sampleSize,
    @Parameter(doc = "This fleet's `design_effect`.", min = 1) @Nullable Double designEffect,
    @Parameter(doc = "This fleet's `reported_share`.", above = 0, max = 2)
        @Nullable ByYear reportedShare,
    @Parameter(doc = "This fleet's `hyperstability`.", min = -1, max = 1)
        @Nullable Double hyperstability,
    @Parameter(doc = "Further years without data from this fleet.", defaultValue = "[]")
        List<Integer> missingYears,
    @Parameter(doc = "Whether its effort is known.", defaultValue = "true") boolean reportsEffort) {

  static final FleetSampling COMMON =
      new FleetSampling(null, null, null, null, null, null, List.of(), true);

  public FleetSampling {
    missingYears = List.copyOf(missingYears);
  }
}
