package org.yearclass.assessment.catchatage.options;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.core.Ages;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.AgeKeys;

/** M = natural x multiplier, and at young ages also x their own multiplier. */
public record MortalityOptions(
    @Parameter(
            doc =
                "Natural mortality, per year. Default: that of the data, or in the loop the stock's nominal value.",
            above = 0)
        @Nullable ByYearAndAge natural,
    @Parameter(
            doc =
                "A factor on natural mortality at all ages; give it a prior to estimate M. Default: fixed at 1.")
        @Nullable Estimable multiplier,
    @Parameter(doc = "A further factor at young ages. Default: none.") @Nullable Young young,
    @Parameter(
            doc = "A factor on the lamprey mortality of the data; 0 leaves lamprey out.",
            defaultValue = "1",
            min = 0)
        double lampreyMultiplier) {

  /** What an empty section means. */
  public static final MortalityOptions DEFAULT = new MortalityOptions(null, null, null, 1);

  /** Higher natural mortality at young ages. */
  public record Young(
      @Parameter(doc = "The oldest age that it applies to.", min = 0) int lastAge,
      @Parameter(doc = "The factor. Default: estimated under a prior with median 1 and SD 0.5.")
          @Nullable Estimable multiplier) {}

  void check(Ages ages) {
    AgeKeys.check("mortality.young.last_age", young == null ? null : young.lastAge(), ages);
  }
}
