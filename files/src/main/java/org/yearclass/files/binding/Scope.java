package org.yearclass.files.binding;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.Units;

/**
 * The ages, the units and the years that an enclosing record has set, against which the values
 * inside it are checked.
 */
record Scope(@Nullable Ages ages, @Nullable Units units, @Nullable Years years) {
  static final Scope NONE = new Scope(null, null, null);

  /** The calendar years of a run, with both ends included. */
  record Years(int first, int last) {}

  static boolean isSetBy(ValueType type) {
    return type.javaType().equals(Ages.class) || type.javaType().equals(Units.class);
  }

  Scope with(@Nullable Object value) {
    return new Scope(
        value instanceof Ages given ? given : ages,
        value instanceof Units given ? given : units,
        value instanceof Years given ? given : years);
  }
}
