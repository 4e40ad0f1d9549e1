package org.yearclass.core;

import java.util.Set;

/** The stage that turns observations into an estimate. */
public interface Assessment extends Component {
  /** The observations that it reads. */
  Set<DataKind> data();

  /** What it can estimate. */
  Set<Quantity> supplies();

  /**
   * Creates the state of one replicate. It is also called once before a run, to check the set-up.
   *
   * @param wanted what the procedure will read; anything else that is costly may be left out
   * @throws InvalidParameterException if it cannot work on this stock
   */
  Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random);

  /** An assessment within one replicate. */
  @FunctionalInterface
  interface Assessor {
    /**
     * Fills the estimate, which arrives empty, for a calendar year. Called every year, in order.
     */
    Outcome assess(int year, Observations data, Estimate estimate);
  }

  /** How a year's assessment went. */
  enum Outcome {
    /** A new estimate was made. */
    ASSESSED,
    /** No assessment was due, and the last one was carried forward. */
    CARRIED_FORWARD,
    /** There is no usable estimate: the fallback sets the limits, and the failure is counted. */
    FAILED
  }
}
