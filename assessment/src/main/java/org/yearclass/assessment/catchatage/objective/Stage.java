package org.yearclass.assessment.catchatage.objective;

/**
 * One step from the parameters to the population. The forward sweep runs the stages in order; the
 * terms then add their derivatives to the stages' adjoints; the reverse sweep carries those back to
 * the parameters. An adjoint is the derivative of the objective with respect to a value.
 */
public interface Stage {
  /** Computes its values and zeroes their adjoints. */
  void forward();

  /** Adds to the adjoints of whatever {@link #forward} read. */
  void reverse();
}
