package org.yearclass.assessment.catchatage.selectivity;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.objective.Differences;
import org.yearclass.assessment.catchatage.objective.Estimable;
import org.yearclass.assessment.catchatage.objective.ModelFrame;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.core.Ages;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.keys.AgeKeys;

/**
 * s(a) = one parameter for each age, 1 at a reference age, with a normal penalty on ln s(a + 1) -
 * ln s(a).
 */
@ComponentType(
    name = "free",
    doc =
        "Selectivity estimated at each age, 1 at a reference age, with a normal penalty on the steps in its log. It takes any shape; keep one gear flat-topped, or the size of the stock is poorly determined.")
public record FreeForm(
    @Parameter(doc = "The age whose selectivity is 1. Default: the age caught most.", min = 0)
        @Nullable Integer referenceAge,
    @Parameter(
            doc =
                "The age from which selectivity is constant. Default: the oldest that the data cover.",
            min = 0)
        @Nullable Integer flatFrom,
    @Parameter(
            doc = "SD of a step in log selectivity up to the reference age.",
            defaultValue = "1.5",
            above = 0)
        double risingSigma,
    @Parameter(
            doc =
                "SD of the change in log selectivity from the reference age to the oldest; each step takes an equal share of the variance.",
            defaultValue = "1",
            above = 0)
        double topSigma)
    implements SelectivityForm {

  /** What a bare type means. */
  public static final FreeForm DEFAULT = new FreeForm(null, null, 1.5, 1);

  @Override
  public void check(String key, Ages ages, boolean hasLengths, List<String> fleets) {
    AgeKeys.check(key + ".reference_age", referenceAge, ages);
    AgeKeys.check(key + ".flat_from", flatFrom, ages);
  }

  @Override
  public SelectivityCurve build(Gear gear) {
    ModelFrame model = gear.model();
    Parameters parameters = model.parameters();
    int firstAge = model.data().ages().first();
    int last = flatFrom == null ? gear.to() - 1 : Math.min(gear.to() - 1, flatFrom - firstAge);
    int reference =
        Math.min(last, referenceAge == null ? gear.modalAge() : referenceAge - firstAge);
    double[] summed = gear.summedAges();
    Differences steps =
        model.add(new Differences(gear.key(), parameters, Parameters.ZERO, model.ages()));
    int[] slots = new int[model.ages()];
    for (int age = reference - 1; age >= 0; age--) {
      double seen = (summed[age] + 1e-3 * summed[reference]) / summed[reference];
      double guess =
          seen > 0 ? PortableMath.log(Math.min(1, seen)) - gear.decline() * (reference - age) : 0;
      slots[age] = parameters.add(gear.key(), firstAge + age, Estimable.FREE, guess);
      steps.add(slots[age], slots[age + 1], 0, risingSigma, 1, Parameters.UNLABELLED);
    }
    for (int age = reference + 1; age <= last; age++) {
      slots[age] = parameters.add(gear.key(), firstAge + age, Estimable.FREE, 0);
      steps.add(
          slots[age],
          slots[age - 1],
          0,
          topSigma / Math.sqrt(last - reference),
          1,
          Parameters.UNLABELLED);
    }
    Arrays.fill(slots, last, slots.length, slots[last]);
    return model.addCurve(new SlotCurve(parameters, slots));
  }
}
