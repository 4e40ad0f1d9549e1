package org.yearclass.core.loop;

import org.yearclass.core.StockState;

/**
 * How an agency knows its gear to meet the areas of its own stock: the sexes, a refuge, and the
 * true ages of the plus group. It belongs to one replicate. Its arrays are by cell and live, and at
 * first hold the fleets' own size limits and the stock's usual lengths.
 */
public interface KnownGear {
  /** The formula of a selectivity. A table is any curve that has none of the others. */
  enum Shape {
    LOGISTIC,
    DOME,
    DOUBLE_LOGISTIC,
    TABLE
  }

  /** The kind of curve that a gear has, without its parameters. */
  record Curve(Shape shape, boolean byLength) {}

  /** The nominal stock. Its numbers are those that it starts with, and its biology stands still. */
  StockState stock();

  /** The coefficient of variation of length within an age of one sex. */
  double lengthCv(int sex);

  Curve ofFleet(int fleet);

  Curve ofSurvey(int survey);

  /** The fish that a fleet releases, alive or dead, per unit of its F. */
  double[] released(int fleet);

  /** The share of the fish that a survey selects. */
  double[] surveyed(int survey);

  /**
   * Moves the gear to the size limits of a calendar year, which is not before the last one given.
   *
   * @param growth by sex and stated age, the length of the fish over their usual length
   */
  void enter(int year, double[][] growth);
}
