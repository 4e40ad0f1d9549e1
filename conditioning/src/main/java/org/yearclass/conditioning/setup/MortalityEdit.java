package org.yearclass.conditioning.setup;

import org.yearclass.core.Ages;

/**
 * A change to the natural mortality that a reader has found, made before anything is derived from
 * it.
 */
public interface MortalityEdit {
  /** Keeps the file's own. */
  MortalityEdit NONE = (table, ages, firstYear) -> {};

  /** Changes a table by year and age, whose first row is that of a calendar year. */
  void apply(double[][] table, Ages ages, int firstYear);
}
