package org.yearclass.operatingmodels;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Component;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;

/** How spawners give wild recruits: the {@code recruitment} of a stock. */
public interface Recruitment extends Component {
  /** The years from spawning to recruitment, or null for the first age. */
  default @Nullable Integer lag() {
    return null;
  }

  /**
   * Creates the state of one replicate.
   *
   * @param unfishedOutputPerRecruit the spawning output of one recruit under natural mortality
   *     alone
   * @param random null asks for the expected recruits, the mean over any noise, from which
   *     equilibria are found; it must keep no state, for threads share it and call it in any order
   * @throws org.yearclass.core.InvalidParameterException if it cannot work on this stock
   */
  Recruiter start(
      StockOutline stock, double unfishedOutputPerRecruit, @Nullable RandomStreams random);

  /** Recruitment within one replicate. */
  @FunctionalInterface
  interface Recruiter {
    /**
     * The fish that reach the first age in a calendar year. Called once a year, in order.
     *
     * @param spawningOutput the SSB, or the eggs, that gave this year class
     */
    double recruits(int year, double spawningOutput);
  }
}
