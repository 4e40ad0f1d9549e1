package org.yearclass.operatingmodels;

import org.yearclass.core.Component;
import org.yearclass.core.StockOutline;

/**
 * A value for a fish of a given age and length. Implement {@link Maturity} or {@link Selectivity}.
 */
public interface Schedule extends Component {
  /** Whether it reads the length. It is then averaged over the spread of lengths at each age. */
  boolean byLength();

  /** Whether it reads the year. */
  default boolean varies() {
    return false;
  }

  /**
   * Binds it to a stock. Threads may share the result.
   *
   * @throws org.yearclass.core.InvalidParameterException if it cannot work on this stock
   */
  Values on(StockOutline stock);

  /** A schedule on one stock. */
  @FunctionalInterface
  interface Values {
    /** The value in a calendar year, for an age in years and a length in the stock's unit. */
    double at(int year, int age, double length);
  }
}
