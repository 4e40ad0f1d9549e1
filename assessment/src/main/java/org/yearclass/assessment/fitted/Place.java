package org.yearclass.assessment.fitted;

import org.yearclass.assessment.optimiser.ObjectiveSurface;

/** The parameters and the states of an optimum, to which its model can return to the bit. */
final class Place {
  final double[] point;

  private final ObjectiveSurface objective;
  private final double[] states;
  private final double[] modes;

  Place(Optimum optimum) {
    objective = optimum.objective();
    point = new double[objective.size()];
    objective.read(point);
    states = optimum.effects().states();
    modes = states.clone();
  }

  void restoreStates() {
    System.arraycopy(modes, 0, states, 0, modes.length);
  }

  /** Moves there, and evaluates the model. */
  void goBack() {
    objective.moveTo(point);
    restoreStates();
    objective.evaluate(new double[point.length]);
    restoreStates();
  }
}
