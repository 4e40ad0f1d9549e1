package org.yearclass.assessment.catchatage.selectivity;

import org.yearclass.assessment.catchatage.objective.Parameters;

/** A curve that is the same in all years, and at each age is the parameter in a slot. */
final class SlotCurve extends ConstantCurve {
  private final Parameters parameters;
  private final int[] slots;

  SlotCurve(Parameters parameters, int[] slots) {
    super(slots.length);
    this.parameters = parameters;
    this.slots = slots;
  }

  @Override
  public void forward() {
    for (int age = 0; age < row.length; age++) {
      row[age] = parameters.value(slots[age]);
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
