package org.yearclass.assessment.catchatage.recruitment;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;

/** R = a constant, whatever the spawning output. */
@ComponentType(name = "mean", doc = "Recruits vary about a constant, whatever the spawning stock.")
public record AverageRecruits(
    @Parameter(doc = "Median recruits. Default: estimated from a guess.")
        @Nullable Estimable recruits)
    implements ExpectedRecruits {

  @Override
  public RecruitCurve build(Parameters parameters, double unfishedOutputPerRecruit) {

    return new Fitted(
        parameters,
        parameters.add(
            "recruitment.recruits", Objects.requireNonNullElse(recruits, Estimable.FREE), 1));
  }

  private record Fitted(Parameters parameters, int slot) implements RecruitCurve {
    @Override
    public boolean needsSpawners() {
      return false;
    }

    @Override
    public double logRecruits(double spawners, double stocked) {
      return parameters.log(slot);
    }

    @Override
    public double reverse(double spawners, double stocked, double adjoint) {
      parameters.addAdjoint(slot, adjoint);
      return 0;
    }

    @Override
    public void guess(double recruits, double spawners, double stocked) {
      parameters.suggest(slot, PortableMath.log(recruits));
    }

    @Override
    public double equilibrium(double outputPerRecruit, double stocked, double factor) {
      return factor * parameters.value(slot);
    }
  }
}
