package org.yearclass.assessment.catchatage.selectivity;

/**
 * A constant curve whose youngest ages are free multiples of its value at a joining age. Few fish
 * are caught there out of very many, so a formula that misses them would distort the older ages.
 */
final class FreeYoungCurve extends ConstantCurve {
  private final SelectivityCurve older;
  private final SelectivityCurve multiples;
  private final int join;

  /** Takes two constant curves; the second is 1 from the position of the joining age on. */
  FreeYoungCurve(SelectivityCurve older, SelectivityCurve multiples, int join) {
    super(multiples.row(0).length);
    this.older = older;
    this.multiples = multiples;
    this.join = join;
    older.addYear(0);
  }

  @Override
  public void forward() {
    for (int age = 0; age < row.length; age++) {
      row[age] = older.row(0)[Math.max(age, join)] * multiples.row(0)[age];
      adjoint[age] = 0;
    }
  }

  @Override
  public void reverse() {
    for (int age = 0; age < row.length; age++) {
      older.rowAdjoint(0)[Math.max(age, join)] += adjoint[age] * multiples.row(0)[age];
      multiples.rowAdjoint(0)[age] += adjoint[age] * older.row(0)[Math.max(age, join)];
    }
  }
}
