package org.yearclass.core.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayTest {
  @Test
  void survivalIsWithinTwoUlpsOfFdlibmInTheTableAndBeyondIt() {
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    // First come all the steps of the table and the points half way between, and a little more.
    for (int i = 0; i < 300_000; i++) {
      double z =
          i < 9000
              ? i / 2048.0
              : random.nextDouble(-0.1, 1) * (i % 3 == 0 ? 700 : i % 3 == 1 ? 4.5 : 0.01);
      double expected = StrictMath.exp(-z);
      worst = Math.max(worst, Math.abs(Decay.survival(z) - expected) / Math.ulp(expected));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        1e-300,
        0x1p43,
        -0x1.8p43,
        -0x1.8p44,
        1e300,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
      })
  void extremeRatesAreExact(double z) {
    assertThat(Double.valueOf(Decay.survival(z))).isEqualTo(Double.valueOf(StrictMath.exp(-z)));
  }
}
