package org.yearclass.assessment.catchatage.selectivity;

import java.util.Arrays;
import org.yearclass.assessment.catchatage.objective.Parameters;

/** A curve that is the same in all years, and at each age is the parameter in a slot. */
final class SlotCurve extends ConstantCurve {
  private final Parameters parameters;
  private final int[] slots;
  private final double[] factors;

  SlotCurve(Parameters parameters, int[] slots) {
    this(parameters, slots, Arrays.stream(slots).mapToDouble(slot -> 1).toArray());
  }

  /** The same times a known factor for each age. */
  SlotCurve(Parameters parameters, int[] slots, double[] factors) {
    super(slots.length);
    this.factors = factors;
    this.parameters = parameters;
    this.slots = slots;
  }

  @Override
  public void forward() {
    for (int age = 0; age < row.length; age++) {
      row[age] = factors[age] * parameters.value(slots[age]);
      adjoint[age] = 0;
    }
  }

  @Override
  public void reverse() {
    for (int age = 0; age < row.length; age++) {
      parameters.addAdjoint(slots[age], adjoint[age] * row[age]);
    }
  }
}
