package org.yearclass.operatingmodels.stock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.operatingmodels.internal.history.PastYear;

/**
 * The years before the first, for a stock that lives them with the others of a lake.
 *
 * @param years how many they are, which is the length of a burn-in that its file leaves open
 * @param start its equilibrium in the lake; null if it starts as it would alone
 * @param rates what each of those years does to its fish, oldest first; null if as it would alone
 */
public record SharedPast(int years, @Nullable Start start, @Nullable List<PastYear> rates) {
  /** That of a stock that lives its past alone. */
  public static final SharedPast NONE = new SharedPast(0, null, null);

  /**
   * An equilibrium.
   *
   * @param numbers by cell
   * @param f the fishing in its own unit
   * @param year what each year does to it
   */
  public record Start(double[] numbers, double f, PastYear year) {}
}
