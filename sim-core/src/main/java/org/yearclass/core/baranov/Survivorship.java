package org.yearclass.core.baranov;

/** The numbers at age that constant recruitment and survival settle at. */
public final class Survivorship {
  private Survivorship() {}

  /**
   * Fills N(1) = recruits, N(a + 1) = N(a) S(a), and divides the last age, a plus group, by 1 - S.
   *
   * @param survival by cell, the share S that lives through the year
   * @param youngest the cell of the first age
   * @param ages the number of cells that follow one another as ages
   */
  public static void fill(
      double[] survival, double recruits, int youngest, int ages, double[] numbers) {
    int oldest = youngest + ages - 1;
    double alive = recruits;
    for (int cell = youngest; cell < oldest; cell++) {
      numbers[cell] = alive;
      alive *= survival[cell];
    }
    numbers[oldest] = alive / (1 - survival[oldest]);
  }
}
