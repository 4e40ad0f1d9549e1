package org.yearclass.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Locale;

/** A computed figure, to be held against what a source printed and what its inputs really give. */
record Figure(String name, double computed) {
  Figure published(double value, double tolerance) {
    System.out.printf(Locale.ROOT, "%s: published %s, computed %.7g%n", name, value, computed);
    assertThat(computed).as(name).isCloseTo(value, within(tolerance));
    return this;
  }

  Figure publishedWithinPercent(double value, double percent) {
    return published(value, Math.abs(value) * percent / 100);
  }

  /** It rounds to these digits. */
  Figure is(String digits) {
    BigDecimal expected = new BigDecimal(digits);
    assertThat(computed)
        .as(name)
        .isCloseTo(expected.doubleValue(), within(0.5000001 * expected.ulp().doubleValue()));
    return this;
  }
}
