package org.yearclass.assessment.catchatage.selectivity;

import org.yearclass.assessment.catchatage.objective.Stage;

/** A curve with one row for all years. */
abstract class ConstantCurve implements SelectivityCurve, Stage {
  final double[] row;
  final double[] adjoint;

  ConstantCurve(int ages) {
    row = new double[ages];
    adjoint = new double[ages];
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
}
