package org.yearclass.assessment.catchatage.objective;

import org.yearclass.core.PortableMath;

/**
 * Independent normal errors, each adding weight x (0.5 (error / SD)^2 + log SD) to the objective.
 * Every SD is multiplied by the parameter in one slot, and by a factor that tuning sets.
 */
public final class NormalErrors {
  private final Parameters parameters;
  private final int scaleSlot;
  private final double[] sigmas;
  private final double[] precisions;
  private double weights;
  private double weightedLogSigmas;
  private double factor = 1;
  private double logFactor;
  private double scalePrecision;
  private double squares;

  /** Room for a number of errors, none of which counts until it is declared. */
  public NormalErrors(Parameters parameters, int scaleSlot, int capacity) {
    this.parameters = parameters;
    this.scaleSlot = scaleSlot;
    sigmas = new double[capacity];
    precisions = new double[capacity];
  }

  /** Declares an error, once. */
  public void declare(int entry, double sigma, double weight) {
    sigmas[entry] = sigma;
    precisions[entry] = weight / (sigma * sigma);
    weights += weight;
    weightedLogSigmas += weight * PortableMath.log(sigma);
  }

  /** Starts an evaluation. */
  public void begin() {
    double scale = factor * parameters.value(scaleSlot);
    scalePrecision = 1 / (scale * scale);
    squares = 0;
  }

  /** Counts an error, and returns the derivative of the objective with respect to it. */
  public double add(int entry, double error) {
    double derivative = error * precisions[entry] * scalePrecision;
    squares += error * derivative;
    return derivative;
  }

  /** Ends an evaluation, and returns its sum. */
  public double end() {
    parameters.addAdjoint(scaleSlot, weights - squares);
    return 0.5 * squares + weightedLogSigmas + weights * (parameters.log(scaleSlot) + logFactor);
  }

  /** The SD of an error, with its scale and factor. */
  public double sigma(int entry) {
    return sigmas[entry] * factor * parameters.value(scaleSlot);
  }

  /** The root mean square of the errors of the last evaluation, in SDs; 1 if there were none. */
  public double spread() {
    return weights > 0 ? Math.sqrt(squares / weights) : 1;
  }

  public double factor() {
    return factor;
  }

  public void setFactor(double factor) {
    this.factor = factor;
    logFactor = PortableMath.log(factor);
  }
}
