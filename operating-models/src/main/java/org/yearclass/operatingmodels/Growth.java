package org.yearclass.operatingmodels;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Component;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;

/** How long and heavy fish are at each age: the {@code growth} of a stock. */
public interface Growth extends Component {
  /** Whether it gives lengths as well as weights. */
  boolean hasLengths();

  /** The coefficient of variation of length among the fish of one age. */
  default double lengthCv() {
    return 0.1;
  }

  /** False if sizes are the same in all years and replicates, so that they are computed once. */
  default boolean varies() {
    return true;
  }

  /**
   * Creates the state of one replicate.
   *
   * @param random null asks for growth without noise, from which equilibria are found
   * @throws org.yearclass.core.InvalidParameterException if it cannot work on this stock
   */
  Grower start(StockOutline stock, @Nullable RandomStreams random);

  /** Growth within one replicate. */
  @FunctionalInterface
  interface Grower {
    /**
     * Fills the sizes of a calendar year. Called once a year, in order.
     *
     * @param numbers fish by age on 1 January
     */
    void grow(int year, double[] numbers, Sizes sizes);
  }
}
