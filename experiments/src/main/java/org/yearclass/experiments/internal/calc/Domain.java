package org.yearclass.experiments.internal.calc;

import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.yearclass.experiments.internal.input.InputException;
import org.yearclass.experiments.internal.output.Numbers;

/** The values that a column or an option may take. */
enum Domain {
  ANY("a finite number", value -> true),
  NON_NEGATIVE("0 or more", value -> value >= 0),
  POSITIVE("a number above 0", value -> value > 0),
  FRACTION("a fraction from 0 to 1 (not a percentage)", value -> value >= 0 && value <= 1),
  CHANCE("a fraction above 0, up to 1 (not a percentage)", value -> value > 0 && value <= 1),
  PERCENT("a percentage above 0, up to 100", value -> value > 0 && value <= 100),
  RATE("an instantaneous rate from 0 to 10 (not a percentage)", value -> value >= 0 && value <= 10);

  private final String expected;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
  private final DoublePredicate test;

  Domain(String expected, DoublePredicate test) {
    this.expected = expected;
    this.test = test;
  }

  boolean holds(double value) {
    return Double.isFinite(value) && test.test(value);
  }

  String complaint(double value) {
    return "expected " + expected + ", found " + Numbers.format(value);
  }

  /** Returns an option's value, or refuses it. */
  double check(String option, double value) {
    if (!holds(value)) {
      throw new InputException(option + ": " + complaint(value));
    }
    return value;
  }

  /** Returns an option's values, or refuses one. */
  double[] check(String option, double[] values) {
    return DoubleStream.of(values).map(value -> check(option, value)).toArray();
  }
}
