package org.yearclass.assessment.fitted;

/**
 * The states of a model that are integrated out, at their most likely values for its parameters.
 */
public interface RandomEffects {
  /** Those of a model that has none. */
  RandomEffects NONE =
      new RandomEffects() {
        @Override
        public double[] states() {
          return new double[0];
        }

        @Override
        public void multiplyByCovariance(double[] vector) {}
      };

  /** The live values. What is read from the model follows them. */
  double[] states();

  /** Replaces a vector with its product with their covariance, given the parameters. */
  void multiplyByCovariance(double[] vector);
}
