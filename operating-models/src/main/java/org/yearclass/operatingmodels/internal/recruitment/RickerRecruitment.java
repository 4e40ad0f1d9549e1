package org.yearclass.operatingmodels.internal.recruitment;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/**
 * R = alpha S exp(-beta S), where S is spawning output. From steepness h, alpha = (5 h)^1.25 / phi
 * and beta = 1.25 ln(5 h) / (R0 phi), with R0 the unfished recruits and phi their output per
 * recruit.
 */
@ComponentType(
    name = "ricker",
    doc =
        "Recruits = alpha S exp(-beta S), where S is the spawning output. Give alpha and beta, or steepness and unfished_recruits.")
public record RickerRecruitment(
    @Parameter(doc = KeyDescriptions.ALPHA, above = 0) @Nullable Double alpha,
    @Parameter(doc = KeyDescriptions.BETA, above = 0) @Nullable Double beta,
    @Parameter(doc = KeyDescriptions.STEEPNESS, above = 0.2, max = 20) @Nullable Double steepness,
    @Parameter(doc = KeyDescriptions.UNFISHED_RECRUITS, above = 0)
        @Nullable Double unfishedRecruits,
    @Parameter(doc = KeyDescriptions.RECRUITMENT_SIGMA, min = 0, max = 3) double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0")
        double autocorrelation,
    @Parameter(doc = KeyDescriptions.BIAS_CORRECTION, defaultValue = "true") boolean biasCorrection,
    @Parameter(doc = KeyDescriptions.CUT_AT, min = 1, max = 10) @Nullable Double cutAt,
    @Parameter(doc = KeyDescriptions.LAG, min = 0, max = 100) @Nullable Integer lag)
    implements NoisyCurve {

  public RickerRecruitment {
    Curve.requireOnePair(alpha, beta, steepness, unfishedRecruits);
  }

  @Override
  public Curve curve(double unfishedPerRecruit) {
    if (steepness == null || unfishedRecruits == null) {
      return curve(Objects.requireNonNull(alpha), Objects.requireNonNull(beta));
    }
    Curve.requireSpawners(unfishedPerRecruit);
    // alpha x unfished output per recruit = (5 h)^(5/4).
    double logCompensation = 1.25 * PortableMath.log(5 * steepness);
    return curve(
        PortableMath.exp(logCompensation) / unfishedPerRecruit,
        logCompensation / (unfishedRecruits * unfishedPerRecruit));
  }

  private static Curve curve(double alpha, double beta) {
    return new Curve(
        output -> alpha * output * PortableMath.exp(-beta * output),
        perRecruit -> PortableMath.log(alpha * perRecruit) / (beta * perRecruit));
  }
}
