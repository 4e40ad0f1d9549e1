package org.yearclass.operatingmodels;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Component;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;

/** What sea lamprey kill before any change in their control: the {@code lamprey} of a stock. */
public interface Lamprey extends Component {
  /** Whether it reads lengths, so that a stock without them is refused. */
  default boolean byLength() {
    return false;
  }

  /** False if the mortality depends on nothing but age and size. */
  default boolean varies() {
    return true;
  }

  /**
   * Creates the state of one replicate.
   *
   * @param random null asks for mortality without noise, from which equilibria are found
   * @throws org.yearclass.core.InvalidParameterException if it cannot work on this stock
   */
  Predator start(StockOutline stock, @Nullable RandomStreams random);

  /** Lamprey within one replicate. */
  @FunctionalInterface
  interface Predator {
    /**
     * Fills the instantaneous mortality by age of a calendar year. Called once a year, in order.
     *
     * @param numbers hosts by age on 1 January
     */
    void attack(int year, double[] numbers, Sizes sizes, double[] mortality);
  }
}
