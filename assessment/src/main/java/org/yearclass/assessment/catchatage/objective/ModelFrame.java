package org.yearclass.assessment.catchatage.objective;

import org.yearclass.assessment.fitted.StockData;

/**
 * What a part of a model, such as a selectivity curve, may use while the model is being built: the
 * data, the table of parameters, and a place for its own stages and penalties.
 */
public interface ModelFrame {
  StockData data();

  /** The number of ages. */
  int ages();

  /** The calendar year of a year that is counted from 0. */
  int calendarYear(int year);

  Parameters parameters();

  /** The slot of the common factor on SDs. */
  int sigmaScaleSlot();

  /** Adds a term to the objective, and returns it. */
  <T extends Term> T add(T term);

  /** Adds a stage that reads only parameters and earlier curves, and returns it. */
  <T extends Stage> T addCurve(T curve);
}
