package org.yearclass.operatingmodels.internal.recruitment;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** R = alpha S^beta, where S is spawning output. */
@ComponentType(
    name = "power",
    doc =
        "Recruits = alpha S^beta, where S is the spawning output. No fishing can collapse such a stock.")
public record PowerRecruitment(
    @Parameter(doc = "Recruits from one unit of spawning output (SSB, or eggs).", above = 0)
        double alpha,
    @Parameter(doc = "The power.", above = 0, below = 1) double beta,
    @Parameter(doc = KeyDescriptions.RECRUITMENT_SIGMA, min = 0, max = 3) double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0")
        double autocorrelation,
    @Parameter(doc = KeyDescriptions.BIAS_CORRECTION, defaultValue = "true") boolean biasCorrection,
    @Parameter(doc = KeyDescriptions.CUT_AT, min = 1, max = 10) @Nullable Double cutAt,
    @Parameter(doc = KeyDescriptions.LAG, min = 0, max = 100) @Nullable Integer lag)
    implements NoisyCurve {

  @Override
  public Curve curve(double unfishedPerRecruit) {
    return new Curve(
        output -> alpha * PortableMath.exp(beta * PortableMath.log(output)),
        perRecruit ->
            PortableMath.exp(
                (PortableMath.log(alpha) + beta * PortableMath.log(perRecruit)) / (1 - beta)));
  }
}
