package org.yearclass.operatingmodels.internal.recruitment;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** R = a constant, whatever the spawning output. */
@ComponentType(name = "mean", doc = "Recruits vary about a mean, whatever the spawning output.")
public record MeanRecruitment(
    @Parameter(doc = "Mean number of fish that reach the first age.", above = 0) double recruits,
    @Parameter(doc = KeyDescriptions.RECRUITMENT_SIGMA, min = 0, max = 3) double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0")
        double autocorrelation,
    @Parameter(doc = KeyDescriptions.BIAS_CORRECTION, defaultValue = "true") boolean biasCorrection,
    @Parameter(doc = KeyDescriptions.CUT_AT, min = 1, max = 10) @Nullable Double cutAt)
    implements NoisyCurve {

  @Override
  public Curve curve(double unfishedPerRecruit) {
    return new Curve(output -> recruits, perRecruit -> recruits);
  }
}
