package org.yearclass.assessment.catchatage.recruitment;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;

/** R = alpha S exp(-beta S). */
@ComponentType(
    name = "ricker",
    doc =
        "Median recruits alpha S exp(-beta S), from spawning output S. A parameter that is left out is estimated under a weak prior about a guess from the data.")
public record RickerRecruits(
    @Parameter(doc = "Recruits per unit of spawning output at low stock size.")
        @Nullable Estimable alpha,
    @Parameter(doc = "Density dependence, per unit of spawning output.") @Nullable Estimable beta)
    implements ExpectedRecruits {

  @Override
  public RecruitCurve build(Parameters parameters, double unfishedOutputPerRecruit) {

    return new Fitted(
        parameters,
        parameters.add("recruitment.alpha", Estimable.orWeakPrior(alpha, 2), 1),
        parameters.add("recruitment.beta", Estimable.orWeakPrior(beta, 1), 1));
  }

  private record Fitted(Parameters parameters, int alpha, int beta) implements RecruitCurve {
    @Override
    public boolean needsSpawners() {
      return true;
    }

    @Override
    public double logRecruits(double spawners, double stocked) {
      return parameters.log(alpha) + PortableMath.log(spawners) - parameters.value(beta) * spawners;
    }

    @Override
    public double reverse(double spawners, double stocked, double adjoint) {
      parameters.addAdjoint(alpha, adjoint);
      parameters.addAdjoint(beta, -adjoint * parameters.value(beta) * spawners);
      return adjoint * (1 / spawners - parameters.value(beta));
    }

    @Override
    public void guess(double recruits, double spawners, double stocked) {
      parameters.suggest(beta, PortableMath.log(0.5 / spawners));
      parameters.suggest(
          alpha, PortableMath.log(recruits / spawners) + parameters.value(beta) * spawners);
    }

    @Override
    public double equilibrium(double outputPerRecruit, double stocked, double factor) {
      return PortableMath.log(factor * parameters.value(alpha) * outputPerRecruit)
          / (parameters.value(beta) * outputPerRecruit);
    }
  }
}
