package org.yearclass.assessment.internal.catchatage.selectivity;

import org.yearclass.assessment.internal.catchatage.model.Parameters;
import org.yearclass.assessment.internal.catchatage.model.Stage;

/** A curve that is the same in all years, and at each age is the parameter in a slot. */
final class SlotCurve implements SelectivityCurve, Stage {
  private final Parameters parameters;
  private final int[] slots;
  private final double[] row;
  private final double[] adjoint;

  SlotCurve(Parameters parameters, int[] slots) {
    this.parameters = parameters;
    this.slots = slots;
    row = new double[slots.length];
    adjoint = new double[slots.length];
  }

  @Override
  public void addYear(int year) {}

  @Override
  public double[] row(int year) {
    return row;
  }

  @Override
  public double[] rowAdjoint(int year) {
    return adjoint;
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
