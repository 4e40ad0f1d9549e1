package org.yearclass.assessment.catchatage.options;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByAge;
import org.yearclass.core.Parameter;

/** The terms of the objective that only ASAP 3, the Age Structured Assessment Program, has. */
public record AsapTerms(
    @Parameter(
            doc =
                "Whether recruits deviate from their curve, with deviations that sum to zero. If not, they are held on it.",
            defaultValue = "true")
        boolean recruitsDeviate,
    @Parameter(
            doc =
                "Multiplier of the sum of the logs of the expected recruits, which ASAP counts among its likelihood constants.",
            defaultValue = "0",
            min = 0)
        double logExpectedWeight,
    @Parameter(
            doc = "A fleet's F above this adds 1000 x the squared excess to the objective.",
            above = 0)
        double highestF,
    @Parameter(doc = "A lognormal term for the numbers of the first year. Default: none.")
        @Nullable FirstNumbers firstNumbers) {
  /** A lognormal term for the numbers of the first year. */
  public record FirstNumbers(
      @Parameter(
              doc =
                  "The numbers expected at each age. Default: the equilibrium under the first year's mortality.",
              min = 0)
          @Nullable ByAge expected,
      @Parameter(doc = "SD on the log scale.", above = 0) double sigma,
      @Parameter(doc = "Multiplier of this term of the objective.", defaultValue = "1", min = 0)
          double weight) {}
}
