package org.yearclass.assessment.catchatage.objective;

import java.util.List;
import org.yearclass.assessment.fitted.Residual;
import org.yearclass.core.PortableMath;

/** Normal penalties on differences between logs of parameters: walks, noise and smoothing. */
public final class Differences implements Term {
  private final String name;
  private final Parameters parameters;
  private final NormalErrors errors;
  private final int[] slots;
  private final int[] baseSlots;
  private final int[] years;
  private final double[] means;
  private int size;

  /** Room for a number of differences, whose SDs are multiplied by the parameter in a slot. */
  public Differences(String name, Parameters parameters, int scaleSlot, int capacity) {
    this.name = name;
    this.parameters = parameters;
    errors = new NormalErrors(parameters, scaleSlot, capacity);
    slots = new int[capacity];
    baseSlots = new int[capacity];
    years = new int[capacity];
    means = new double[capacity];
  }

  /**
   * Penalises log(slot) - log(base) - mean.
   *
   * @param year the calendar year of its residual, or {@link Parameters#UNLABELLED} for none
   */
  public void add(int slot, int baseSlot, double mean, double sigma, double weight, int year) {
    if (weight > 0) {
      slots[size] = slot;
      baseSlots[size] = baseSlot;
      means[size] = mean;
      years[size] = year;
      errors.declare(size++, sigma, weight);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double evaluate() {
    if (size == 0) {
      return 0;
    }
    errors.begin();
    for (int i = 0; i < size; i++) {
      double derivative = errors.add(i, error(i));
      parameters.addAdjoint(slots[i], derivative);
      parameters.addAdjoint(baseSlots[i], -derivative);
    }
    return errors.end();
  }

  private double error(int i) {
    return parameters.log(slots[i]) - parameters.log(baseSlots[i]) - means[i];
  }

  @Override
  public void addResiduals(List<Residual> residuals) {
    for (int i = 0; i < size; i++) {
      if (years[i] != Parameters.UNLABELLED) {
        double expected = parameters.value(baseSlots[i]) * PortableMath.exp(means[i]);
        residuals.add(
            new Residual(
                name,
                years[i],
                null,
                parameters.value(slots[i]),
                expected,
                error(i) / errors.sigma(i)));
      }
    }
  }
}
