package org.yearclass.core.loop;

import org.jspecify.annotations.Nullable;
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

  /** A selectivity. */
  @FunctionalInterface
  interface ByLength {
    /** That of a fish of a sex, an age in years and a length. */
    double at(int sex, int age, double length);
  }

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
   * The fish that a source of samples takes: those that a fleet lands per unit of its F, or those
   * that a survey selects. A source is a position among the fleets and then the surveys.
   */
  default double[] sampled(int source) {
    int survey = source - stock().fleets();
    return survey < 0 ? stock().landedSelectivity(source) : surveyed(survey);
  }

  /**
   * The share of a cell's selected fish of legal length that are among those. It is less than 1 in
   * a refuge, or where legal fish are released.
   */
  double kept(int source, int cell);

  /** A source's selectivity; null where that does not go by length. */
  @Nullable ByLength byLength(int source);

  /** The length from which a source keeps fish. */
  double shortest(int source);

  /** The length from which it does not. */
  double longest(int source);

  /** The position of the age in which a source's samples hold all older fish. */
  int oldestRead(int source);

  /** Whether a source's selectivity at age changes when the lengths of the fish do. */
  boolean followsLengths(int source);

  /** Whether the selectivity of any fleet or survey changes after the first year. */
  boolean changesByYear();

  /** Takes the selectivities of a calendar year. Those of the first year also held before it. */
  void selectAsIn(int year);

  /**
   * Moves the gear to the size limits of a calendar year.
   *
   * @param growth by sex and stated age, the length of the fish over their usual length
   */
  void enter(int year, double[][] growth);
}
