package org.yearclass.calculators.method;

import java.util.List;
import org.yearclass.files.input.AllowedRange;

/** A column that a method reads: its values, and the headings by which it is found. */
public record Field(AllowedRange domain, List<String> headings) {
  public static final Field AGE =
      of(ValueRanges.NON_NEGATIVE, "age", "ages", "age_group", "age_class");
  public static final Field YEAR = of(ValueRanges.ANY, "year", "years", "year_class");
  public static final Field LENGTH = of(ValueRanges.POSITIVE, "length", "total_length", "tl");
  public static final Field WEIGHT = of(ValueRanges.POSITIVE, "weight", "mean_weight");
  public static final Field MATURITY = of(ValueRanges.FRACTION, "maturity", "mature");
  public static final Field CATCH = of(ValueRanges.NON_NEGATIVE, "catch");
  public static final Field EFFORT = of(ValueRanges.POSITIVE, "effort");
  public static final Field CPE = of(ValueRanges.NON_NEGATIVE, "cpe", "cpue", "index");
  public static final Field NATURAL = of(ValueRanges.RATE, "natural_mortality", "m");
  public static final Field FISHING = of(ValueRanges.RATE, "fishing_mortality", "f");
  public static final Field TOTAL = of(ValueRanges.RATE, "total_mortality", "z");

  public static Field of(AllowedRange domain, String... headings) {
    return new Field(domain, List.of(headings));
  }

  /** The name in help and in {@code --column}. */
  String name() {
    return headings.get(0);
  }

  public Field within(AllowedRange other) {
    return new Field(other, headings);
  }
}
