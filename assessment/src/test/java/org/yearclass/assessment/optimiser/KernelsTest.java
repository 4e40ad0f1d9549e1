package org.yearclass.assessment.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned arithmetic of a refit, each part against its plain form. */
class KernelsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1})
  void survivalIsTheExponentialWithinAndPastTheSeries(double time) {
    double[] rates = random.doubles(5000, -14, 5).map(StrictMath::exp).toArray();
    double[] survival = new double[rates.length];

    Vectors.survive(time, rates, survival, rates.length);

    for (int i = 0; i < rates.length; i++) {
      double expected = StrictMath.exp(-time * rates[i]);
      assertThat(survival[i]).isCloseTo(expected, within(1e-14 * expected));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7, 30})
  void deferredUpdatesEqualThoseAddedAtOnce(int size) {
    InverseHessian inverse = new InverseHessian();
    inverse.reserve(size + 2);
    inverse.assume(size, 2);
    RealMatrix plain = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.5);
    double[] found = new double[size];

    for (int update = 1; update <= 11; update++) {
      RealVector a = new ArrayRealVector(random.doubles(size, -1, 1).toArray());
      RealVector b = new ArrayRealVector(random.doubles(size, -1, 1).toArray());
      inverse.addSymmetric(a.toArray(), b.toArray());
      plain = plain.add(a.outerProduct(b)).add(b.outerProduct(a));
      if (update % 7 == 0) {
        inverse.settle();
      }
      double[] vector = random.doubles(size, -1, 1).toArray();
      inverse.multiply(vector, found);

      assertThat(found).containsExactly(plain.operate(vector), within(1e-13));
    }
  }
}
