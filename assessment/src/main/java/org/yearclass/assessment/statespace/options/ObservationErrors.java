package org.yearclass.assessment.statespace.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.Parameter;

/** The lognormal errors of one source of data. */
public record ObservationErrors(
    @Parameter(
            doc =
                "By age, the number of its SD, `logSdLogObs`. An index without ages takes the first. Default: one of its own for all ages.",
            min = -1,
            max = SharedByAge.MOST)
        @Nullable List<Integer> sigmas,
    @Parameter(
            doc =
                "How the errors of one year's ages are correlated: not at all, as 0.5 to the power of their distance, or freely. Default: `none`. In the loop, a simulated sample of fish whose errors are given no key at all has those of a total and a count of ages.")
        @Nullable Structure correlation,
    @Parameter(
            doc =
                "For `ar1`, by gap between two ages, the number of the log of its distance, `transfIRARdist`. Default: one of its own for all gaps.",
            min = -1,
            max = SharedByAge.MOST)
        @Nullable List<Integer> gaps,
    @Parameter(
            doc =
                "Each observation's weight: its variance is divided by this, and 0 leaves it out. Default: 1.",
            min = 0)
        @Nullable ByYearAndAge weights,
    @Parameter(
            doc = "Whether the weights are instead the variances themselves.",
            defaultValue = "false")
        boolean weightsAreVariances) {
  /** What an empty section means. */
  public static final ObservationErrors DEFAULT =
      new ObservationErrors(null, null, null, null, false);

  /** The forms of correlation. */
  public enum Structure {
    NONE,
    AR1,
    UNSTRUCTURED
  }

  /** The correlation, with its default. */
  public Structure structure() {
    return correlation == null ? Structure.NONE : correlation;
  }

  void check(Ages ages) {
    SharedByAge.checkCount("sigmas", sigmas, ages.count());
    SharedByAge.checkCount("gaps", gaps, ages.count() - 1);
  }
}
