package org.yearclass.core.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SecantTest {
  /** x = exp(-x) at the omega constant. The plain iteration takes 50 rounds to come as near. */
  @Test
  void findsAFixedPointInAFewRounds() {
    Secant secant = new Secant(1);
    double[] x = {1};
    for (int round = 0; round < 7; round++) {
      double[] image = {StrictMath.exp(-x[0])};
      secant.extrapolate(x, image);
      x = image;
    }

    assertThat(x[0]).isCloseTo(0.567143290409784, within(1e-12));
  }

  @Test
  void leavesAZeroAndAFixedPointAlone() {
    Secant secant = new Secant(2);
    double[] image = {0, 0.3};

    secant.extrapolate(new double[] {0, 0.3}, image);
    secant.extrapolate(new double[] {0, 0.3}, image);

    assertThat(image).containsExactly(0, 0.3);
  }
}
