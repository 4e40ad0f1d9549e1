package org.yearclass.experiments.internal.input;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Units;

/** What a record declares for all the values below it: its ages and its units. */
record Scope(@Nullable Ages ages, @Nullable Units units) {
  static final Scope NONE = new Scope(null, null);

  static boolean isSetBy(ValueType type) {
    return type.javaType().equals(Ages.class) || type.javaType().equals(Units.class);
  }

  Scope with(@Nullable Object value) {
    return new Scope(
        value instanceof Ages given ? given : ages, value instanceof Units given ? given : units);
  }
}
