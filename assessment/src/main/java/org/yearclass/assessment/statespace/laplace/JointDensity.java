package org.yearclass.assessment.statespace.laplace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.yearclass.assessment.optimiser.Vectors;

/**
 * The negative log density f of the states and the data together, and its derivatives. With the
 * residuals r, their slopes J and their inverse covariance W, f = r' W r / 2 plus constants, its
 * gradient by the states is J' W r, and its Hessian is J' W J plus the sum of (W r) r''.
 */
final class JointDensity {
  final Terms terms;
  final int[] firstSlots;
  final int[] slotStates;
  final int[] added;
  final double[] slopes;
  final double[] residuals;
  final double[] weighted;
  final double[] precision;

  private final Cells cells;
  private final Products products;
  private final SummedPrediction[] sums;
  private final int[] slotRows;
  private final int[] taken;
  private final double[] constants;
  private final double[] offsets;
  private final int[] shiftedRows;
  private final int[] shifts;
  private final double[] shiftSigns;
  private final int[] fishedSlots;
  private final int[] fishedCells;
  private final double[] fishedTimes;
  private final double[] pull;
  private final double[] squares;
  private final double[] effects;
  private final double[] scratch;
  private final double[] parameters;
  private double constant;

  /** Follows a live array of parameters. */
  JointDensity(Terms terms, double[] parameters) {
    this.terms = terms;
    this.parameters = parameters;
    cells = terms.cells;
    sums = terms.sums.toArray(new SummedPrediction[0]);
    slotStates = terms.slotStates.positions();
    slopes = terms.slopes.reals();
    constants = terms.constants.reals();
    added = terms.added.positions();
    taken = terms.taken.positions();
    int rows = constants.length;
    firstSlots = Arrays.copyOf(terms.firstSlots.positions(), rows + 1);
    firstSlots[rows] = slopes.length;
    slotRows = new int[slopes.length];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(slotRows, firstSlots[row], firstSlots[row + 1], row);
    }
    shiftedRows = terms.shiftedRows.positions();
    shifts = terms.shifts.positions();
    shiftSigns = terms.shiftSigns.reals();
    fishedSlots = terms.fishedSlots.positions();
    fishedCells = terms.fishedCells.positions();
    fishedTimes = terms.fishedTimes.reals();
    products = new Products(terms.blocks, firstSlots, slotStates);
    offsets = new double[rows];
    residuals = new double[rows];
    weighted = new double[rows];
    effects = new double[rows];
    scratch = new double[rows];
    pull = new double[slopes.length];
    precision = new double[terms.entries];
    squares = new double[terms.entries];
  }

  int width() {
    return products.width;
  }

  /** Call after the parameters have changed. */
  void readParameters() {
    constant = 0;
    for (Errors errors : terms.distributions) {
      errors.update(parameters, precision);
      constant += errors.count * errors.constant();
    }
    System.arraycopy(constants, 0, offsets, 0, offsets.length);
    for (int i = 0; i < shifts.length; i++) {
      offsets[shiftedRows[i]] += shiftSigns[i] * parameters[shifts[i]];
    }
  }

  /** Returns f at some states, and fills its gradient. What follows is at that point. */
  double at(double[] states, double[] gradient) {
    cells.update(states);
    for (int row = 0; row < residuals.length; row++) {
      residuals[row] =
          offsets[row]
              + (added[row] < 0 ? 0 : states[added[row]])
              - (taken[row] < 0 ? 0 : states[taken[row]]);
    }
    for (int i = 0; i < fishedSlots.length; i++) {
      int cell = fishedCells[i];
      boolean caught = fishedTimes[i] == Terms.CAUGHT;
      double lost = fishedTimes[i] * cells.fishing[cell];
      residuals[slotRows[fishedSlots[i]]] += caught ? -cells.psi[cell] : lost;
      slopes[fishedSlots[i]] = caught ? -cells.first[cell] : lost;
    }
    for (SummedPrediction sum : sums) {
      residuals[sum.row] -= sum.update(cells, states, parameters, slopes);
    }
    products.weigh(precision, residuals, weighted);
    Arrays.fill(gradient, 0);
    addTransposed(1, weighted, gradient);
    return constant + 0.5 * Vectors.dot(residuals, weighted, residuals.length);
  }

  /** Adds a multiple of J' x. */
  private void addTransposed(double factor, double[] x, double[] byState) {
    for (int slot = 0; slot < slopes.length; slot++) {
      byState[slotStates[slot]] += factor * slopes[slot] * x[slotRows[slot]];
    }
  }

  /**
   * A higher derivative by log F of a residual of one cell, given that of psi. Those of survival
   * equal its slope.
   */
  private double bend(int fished, double[] ofCatch) {
    return fishedTimes[fished] == Terms.CAUGHT
        ? -ofCatch[fishedCells[fished]]
        : slopes[fishedSlots[fished]];
  }

  /** Fills the Hessian, or only its part J' W J, which is never indefinite. */
  void hessian(BandMatrix hessian, boolean exact) {
    double[] band = hessian.cells();
    Arrays.fill(band, 0);
    products.addTo(band, precision, slopes);
    if (exact) {
      for (int i = 0; i < fishedSlots.length; i++) {
        band[slotStates[fishedSlots[i]] * (products.width + 1)] +=
            weighted[slotRows[fishedSlots[i]]] * bend(i, cells.second);
      }
      for (SummedPrediction sum : sums) {
        sum.addHessian(weighted[sum.row], hessian);
      }
    }
  }

  /**
   * Fills the gradient by the states of half the log determinant of the Hessian, given its inverse
   * S. With t = trace(S r'') for each residual, that is the sum of r'' S (W J)' + (W r) t' / 2,
   * plus J' W t / 2.
   */
  void determinantGradient(BandMatrix covariance, double[] byState) {
    products.spread(covariance.cells(), precision, slopes, pull, squares);
    Arrays.fill(byState, 0);
    Arrays.fill(effects, 0);
    for (int i = 0; i < fishedSlots.length; i++) {
      int slot = fishedSlots[i];
      double variance = covariance.cells()[slotStates[slot] * (products.width + 1)];
      double second = bend(i, cells.second);
      effects[slotRows[slot]] = 0.5 * second * variance;
      byState[slotStates[slot]] +=
          second * pull[slot] + 0.5 * weighted[slotRows[slot]] * bend(i, cells.third) * variance;
    }
    for (SummedPrediction sum : sums) {
      effects[sum.row] = 0.5 * sum.addCurvature(covariance, pull, weighted[sum.row], byState);
    }
    products.weigh(precision, effects, scratch);
    addTransposed(1, scratch, byState);
  }

  /**
   * After that, fills the gradient of the Laplace approximation by the parameters. With e = t / 2 +
   * J shift, its derivative by the residuals is W (r + e), and a distribution sees the squares r r'
   * + r e' + e r' + J S J'.
   *
   * @param shift -S times the gradient by the states of f plus half the log determinant
   */
  void parameterGradient(double[] shift, double[] gradient) {
    for (int slot = 0; slot < slopes.length; slot++) {
      effects[slotRows[slot]] += slopes[slot] * shift[slotStates[slot]];
    }
    products.addSquares(residuals, effects, squares);
    products.weigh(precision, effects, scratch);
    Arrays.fill(gradient, 0);
    for (int i = 0; i < shifts.length; i++) {
      gradient[shifts[i]] += shiftSigns[i] * (weighted[shiftedRows[i]] + scratch[shiftedRows[i]]);
    }
    for (SummedPrediction sum : sums) {
      sum.addGradient(
          weighted[sum.row] + scratch[sum.row], weighted[sum.row], pull, shift, gradient);
    }
    for (Errors errors : terms.distributions) {
      errors.addGradient(parameters, precision, squares, gradient);
    }
  }

  /**
   * The change in a parameter that would give the residuals that it shifts a mean of 0; NaN if it
   * shifts none.
   */
  double centring(int parameter) {
    return IntStream.range(0, shifts.length)
        .filter(i -> shifts[i] == parameter)
        .mapToDouble(i -> -shiftSigns[i] * residuals[shiftedRows[i]])
        .average()
        .orElse(Double.NaN);
  }
}
