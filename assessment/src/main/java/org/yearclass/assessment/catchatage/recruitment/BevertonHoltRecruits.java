package org.yearclass.assessment.catchatage.recruitment;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.keys.Keys;

/** R = 4 h R0 S / (phi R0 (1 - h) + (5 h - 1) S), with steepness h. */
@ComponentType(
    name = "beverton_holt",
    doc =
        "Median recruits on a Beverton-Holt curve, by steepness and unfished recruits. A parameter that is left out is estimated under a weak prior.")
public record BevertonHoltRecruits(
    @Parameter(
            doc =
                "The share of unfished recruits at 20% of the unfished spawning output. Its bounds are 0.2001 and 1 unless narrower ones are given.")
        @Nullable Estimable steepness,
    @Parameter(doc = "Recruits without fishing.") @Nullable Estimable unfishedRecruits,
    @Parameter(
            doc =
                "Unfished spawning output per recruit. Default: from the biology and input M of the last year of the first fit.",
            above = 0)
        @Nullable Double outputPerRecruit)
    implements ExpectedRecruits {

  private static final double LEAST_STEEPNESS = 0.2001;

  /** Checks the range of steepness. */
  public BevertonHoltRecruits {
    Double value = steepness == null ? null : steepness.value();
    Keys.require(
        value == null || (value > 0.2 && value <= 1),
        "steepness.value",
        "expected a value above 0.2 and at most 1, found " + value);
  }

  @Override
  public RecruitCurve build(Parameters parameters, double unfishedOutputPerRecruit) {

    Estimable given = Estimable.orWeakPrior(steepness, 0.3);
    double min = Math.max(LEAST_STEEPNESS, Objects.requireNonNullElse(given.min(), 0.0));
    double max = Math.min(1, Objects.requireNonNullElse(given.max(), 1.0));
    Double value = given.value();
    Estimable bounded =
        new Estimable(
            value == null ? null : Math.max(min, value), given.phase(), min, max, given.prior());
    return new Fitted(
        parameters,
        parameters.add("recruitment.steepness", bounded, 0.7),
        parameters.add(
            "recruitment.unfished_recruits", Estimable.orWeakPrior(unfishedRecruits, 2), 1),
        outputPerRecruit != null ? outputPerRecruit : unfishedOutputPerRecruit);
  }

  private record Fitted(Parameters parameters, int steepness, int unfished, double phi)
      implements RecruitCurve {
    @Override
    public boolean needsSpawners() {
      return true;
    }

    private double denominator(double spawners) {
      double h = parameters.value(steepness);
      return phi * parameters.value(unfished) * (1 - h) + (5 * h - 1) * spawners;
    }

    @Override
    public double logRecruits(double spawners, double stocked) {
      return parameters.log(steepness)
          + parameters.log(unfished)
          + PortableMath.log(4 * spawners / denominator(spawners));
    }

    @Override
    public double reverse(double spawners, double stocked, double adjoint) {
      double h = parameters.value(steepness);
      double unfishedOutput = phi * parameters.value(unfished);
      double denominator = denominator(spawners);
      parameters.addAdjoint(
          steepness, adjoint * (1 - h * (5 * spawners - unfishedOutput) / denominator));
      parameters.addAdjoint(unfished, adjoint * (1 - unfishedOutput * (1 - h) / denominator));
      return adjoint * (1 / spawners - (5 * h - 1) / denominator);
    }

    @Override
    public void guess(double recruits, double spawners, double stocked) {
      parameters.suggest(unfished, PortableMath.log(recruits));
    }

    @Override
    public double equilibrium(double outputPerRecruit, double stocked, double factor) {
      double h = parameters.value(steepness);
      return parameters.value(unfished)
          * (4 * h * factor * outputPerRecruit - phi * (1 - h))
          / ((5 * h - 1) * outputPerRecruit);
    }
  }
}
