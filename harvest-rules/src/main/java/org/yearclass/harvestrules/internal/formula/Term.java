package org.yearclass.harvestrules.internal.formula;

/** A compiled part of a formula. It holds no state, so threads share it. */
@FunctionalInterface
interface Term {
  double value(Scope scope);
}
