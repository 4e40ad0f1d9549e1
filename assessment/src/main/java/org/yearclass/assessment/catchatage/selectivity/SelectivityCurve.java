package org.yearclass.assessment.catchatage.selectivity;

/** A gear's selectivity within one model. Years with the same curve share one live row. */
public interface SelectivityCurve {
  /** Makes a year's row available. Years come in order, and one may come more than once. */
  void addYear(int year);

  /** By age, the selectivity of a year. */
  double[] row(int year);

  /** By age, the derivatives of the objective with respect to {@link #row}, to add to. */
  double[] rowAdjoint(int year);
}
