package org.yearclass.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LegibleTest {
  @Test
  void aNumberAloneHasFewDigits() {
    assertThat(Legible.number(245_321)).isEqualTo("245,000");
    assertThat(Legible.number(-0.000123456)).isEqualTo("-0.000123");
    assertThat(Legible.number(4)).isEqualTo("4");
    assertThat(Legible.number(Double.NaN)).isEqualTo("NA");
    assertThat(Legible.percent(0.1234)).isEqualTo("12%");
    assertThat(Legible.percent(1.234)).isEqualTo("123%");
    assertThat(Legible.percent(Double.NaN)).isEqualTo("NA");
  }

  @Test
  void aValueShowsWhichSideOfABoundItIsOn() {
    assertThat(Legible.percent(0.045, 0.05)).isEqualTo("4.5%");
    assertThat(Legible.percent(0.0504, 0.05)).isEqualTo("5.04%");
    assertThat(Legible.number(0.0499996, 0.05)).isEqualTo("0.0499996");
    assertThat(Legible.percent(0.01 + 0.04 + 1e-17, 0.05)).isEqualTo("5%");
    assertThat(Legible.statedPercent(0.07125)).isEqualTo("7.125%");
    assertThat(Legible.stated(123_456)).isEqualTo("123,456");
  }

  @Test
  void onlyAllIsAHundredPercentAndOnlyNoneIsZero() {
    assertThat(Legible.percent(0.9996)).isEqualTo("99.96%");
    assertThat(Legible.percent(1)).isEqualTo("100%");
    assertThat(Legible.percent(0.00004)).isEqualTo("0.004%");
    assertThat(Legible.percent(2e-17)).isEqualTo("0%");
  }

  @Test
  void numbersThatStandTogetherKeepTheirOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double[] all = random.doubles(4, 990, 1020).sorted().toArray();
      double last = 0;
      for (double value : all) {
        double read = Double.parseDouble(Legible.number(value, all).replace(",", ""));
        assertThat(read).isGreaterThan(last);
        last = read;
      }
    }
  }
}
