package org.yearclass.experiments.internal.calc;

import java.util.List;

/** A column that a method reads: its values, and the headings by which it is found. */
record Field(Domain domain, List<String> headings) {
  static final Field AGE = of(Domain.NON_NEGATIVE, "age", "ages", "age_group", "age_class");
  static final Field YEAR = of(Domain.ANY, "year", "years", "year_class");
  static final Field LENGTH = of(Domain.POSITIVE, "length", "total_length", "tl");
  static final Field WEIGHT = of(Domain.POSITIVE, "weight", "mean_weight");
  static final Field MATURITY = of(Domain.FRACTION, "maturity", "mature");
  static final Field CATCH = of(Domain.NON_NEGATIVE, "catch");
  static final Field EFFORT = of(Domain.POSITIVE, "effort");
  static final Field CPE = of(Domain.NON_NEGATIVE, "cpe", "cpue", "index");
  static final Field NATURAL = of(Domain.RATE, "natural_mortality", "m");
  static final Field FISHING = of(Domain.RATE, "fishing_mortality", "f");
  static final Field TOTAL = of(Domain.RATE, "total_mortality", "z");

  static Field of(Domain domain, String... headings) {
    return new Field(domain, List.of(headings));
  }

  /** The name in help and in {@code --column}. */
  String name() {
    return headings.get(0);
  }

  Field within(Domain other) {
    return new Field(other, headings);
  }
}
