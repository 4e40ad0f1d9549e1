package org.yearclass.conditioning.setup;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.yearclass.assessment.fitted.StockData;

/** Turns amounts at age into the proportions that the model fits. */
public final class Compositions {
  private Compositions() {}

  /**
   * Stores a year's sample. It is left missing unless it has a size and its amounts have a sum
   * above 0.
   *
   * @param amounts by age, from the position {@code from} on; other ages stay missing
   */
  public static void store(
      StockData.Samples samples, int year, double[] amounts, int from, double sampleSize) {
    double sum = DoubleStream.of(amounts).sum();
    if (sum > 0 && sampleSize > 0) {
      for (int i = 0; i < amounts.length; i++) {
        samples.ageProportions()[year][from + i] = amounts[i] / sum;
      }
      samples.sampleSize()[year] = sampleSize;
    }
  }

  /** Copies a table by year and age into one of the data's. */
  public static void copy(double[][] from, double[][] to) {
    Arrays.setAll(to, year -> from[year].clone());
  }
}
