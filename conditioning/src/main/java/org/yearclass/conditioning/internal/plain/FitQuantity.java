package org.yearclass.conditioning.internal.plain;

import org.yearclass.files.input.AllowedRange;

/** What a plain fit gives by year and age, with the names that other programs have for it. */
enum FitQuantity {
  NUMBERS(Double.MAX_VALUE, "numbers", "n", "stock_n", "naa"),
  F(20, "f", "fishing_mortality", "harvest", "faa"),
  M(5, "m", "natural_mortality", "maa"),
  WEIGHT(Double.MAX_VALUE, "weight", "stock_weight", "stock_wt"),
  MATURITY(1, "maturity", "mat"),
  CATCH_WEIGHT(Double.MAX_VALUE, "catch_weight", "catch_wt"),
  SPAWNING_WEIGHT(Double.MAX_VALUE, "spawning_weight", "ssb_weight");

  private final double highest;
  private final String names;

  FitQuantity(double highest, String... names) {
    this.highest = highest;
    this.names = String.join(" ", names);
  }

  /** Its own name first. */
  String[] names() {
    return names.split(" ", -1);
  }

  AllowedRange range() {
    return highest == Double.MAX_VALUE
        ? AllowedRange.from(0, highest, "a number that is not negative")
        : new AllowedRange(0, true, highest, true);
  }

  /** Whether the weight on 1 January may stand in for it. */
  boolean isOptional() {
    return this == CATCH_WEIGHT || this == SPAWNING_WEIGHT;
  }
}
