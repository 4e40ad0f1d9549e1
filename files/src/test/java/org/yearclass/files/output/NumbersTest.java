package org.yearclass.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  /** JDK 17 prints the last two as 1.9999999999999998E23 and 2.82879384806159008E17. */
  @ParameterizedTest
  @CsvSource({
    "3.0, 3",
    "-0.0, 0",
    "2e7, 20000000",
    "0.1, 0.1",
    "-1.5e-6, -1.5E-6",
    "NaN, NA",
    "Infinity, Inf",
    "-Infinity, -Inf",
    "2e23, 2.0E23",
    "2.82879384806159E17, 2.82879384806159E17"
  })
  void writesTheShortestText(double value, String text) {
    assertThat(Numbers.format(value)).isEqualTo(text);
  }

  @Test
  void everyDoubleReadsBackExactly() {
    new SplittableRandom(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Numbers.format(value))).isEqualTo(value));
  }

  @ParameterizedTest
  @CsvSource({"123456.7, 123000", "0.00123456, 0.00123", "0.9996, 1", "0, 0", "NaN, NA"})
  void roundsToSignificantDigits(double value, String text) {
    assertThat(Numbers.format(value, 3)).isEqualTo(text);
  }

  @Test
  void roundingIsThatOfExactDecimals() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100_000; trial++) {
      int digits = 1 + random.nextInt(12);
      // Half of the values have few digits, so that some lie next to a tie.
      double mantissa = trial % 2 == 0 ? random.nextGaussian() : random.nextInt(100_000) / 1e3;
      double value = mantissa * Math.pow(10, random.nextInt(40) - 25);
      assertThat(Numbers.round(value, digits))
          .isEqualTo(
              Double.parseDouble(
                  new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN))
                      .toString()));
    }
  }
}
