package org.yearclass.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PortableMathTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void expIsWithinTwoUlpsOfFdlibm() {
    double worst = 0;
    for (int i = 0; i < 300_000; i++) {
      double x = random.nextDouble(-1, 1) * (i % 3 == 0 ? 720 : i % 3 == 1 ? 5 : 0.01);
      worst = Math.max(worst, ulps(PortableMath.exp(x), StrictMath.exp(x)));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void logIsWithinTwoUlpsOfFdlibm() {
    double worst = 0;
    for (int i = 0; i < 300_000; i++) {
      double x =
          StrictMath.exp(random.nextDouble(-1, 1) * (i % 3 == 0 ? 700 : i % 3 == 1 ? 1 : 0.01));
      worst = Math.max(worst, ulps(PortableMath.log(x), StrictMath.log(x)));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void specialValuesFollowTheStandard() {
    for (double x :
        new double[] {
          0,
          -0.0,
          1,
          -1,
          Double.NaN,
          Double.MIN_VALUE,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY
        }) {
      assertThat(Double.valueOf(PortableMath.log(x))).isEqualTo(Double.valueOf(StrictMath.log(x)));
    }
    assertThat(PortableMath.exp(0)).isEqualTo(1);
    assertThat(PortableMath.exp(-800)).isZero();
    assertThat(PortableMath.exp(800)).isInfinite();
    assertThat(PortableMath.exp(Double.NaN)).isNaN();
  }

  private static double ulps(double actual, double expected) {
    return actual == expected ? 0 : Math.abs(actual - expected) / Math.ulp(expected);
  }
}
