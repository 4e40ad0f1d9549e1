package org.yearclass.assessment.catchatage.fit;

import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.optimiser.ObjectiveSurface;

/** A model as a function of the coordinates of the parameters that are being estimated. */
final class Objective implements ObjectiveSurface {
  private final Model model;
  private final Parameters parameters;
  private int[] slots = {};
  private int size;
  private long evaluations;

  Objective(Model model) {
    this.model = model;
    parameters = model.parameters();
  }

  /** Selects the parameters of the phases up to one, in the order of their slots. */
  void select(int phase) {
    if (slots.length < parameters.capacity()) {
      slots = new int[parameters.capacity()];
    }
    size = 0;
    for (int slot = 0; slot < parameters.size(); slot++) {
      if (parameters.phase(slot) > 0 && parameters.phase(slot) <= phase) {
        slots[size++] = slot;
      }
    }
  }

  @Override
  public void read(double[] point) {
    for (int i = 0; i < size; i++) {
      point[i] = parameters.coordinate(slots[i]);
    }
  }

  @Override
  public void move(int i, double coordinate) {
    parameters.move(slots[i], coordinate);
  }

  @Override
  public double evaluate(double[] gradient) {
    evaluations++;
    double value = model.evaluate();
    double check = value;
    for (int i = 0; i < size; i++) {
      gradient[i] = parameters.gradient(slots[i]);
      check += gradient[i];
    }
    return Double.isFinite(check) ? value : Double.NaN;
  }

  /** Fills the derivatives of the log size of the stock. */
  void slopesOfSize(double[] slopes) {
    model.differentiateSize();
    for (int i = 0; i < size; i++) {
      slopes[i] = parameters.gradient(slots[i]);
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int capacity() {
    return slots.length;
  }

  @Override
  public String name(int i) {
    return parameters.name(slots[i]);
  }

  long evaluations() {
    return evaluations;
  }
}
