package org.yearclass.assessment.statespace.model;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.yearclass.assessment.fitted.StockData;

/**
 * What ties down the last years of a fit. The catch at age alone cannot tell a fall in F from a
 * fall in the stock, so a fit without any index runs away once a rule acts on it.
 */
public final class RecentIndices {
  /** An index that is older than so many years no longer does. */
  private static final int YEARS = 5;

  private RecentIndices() {}

  /** Whether any survey has a recent index. */
  public static boolean hasSurvey(StockData data, int years) {
    return data.surveys().stream()
        .anyMatch(survey -> lately(years, year -> survey.index().total()[year] > 0));
  }

  /** Whether any fleet has lately reported its effort, which is 0 in a closed year. */
  public static boolean hasEffort(StockData data, int years) {
    return data.fleets().stream()
        .anyMatch(fleet -> lately(years, year -> fleet.effort()[year] >= 0));
  }

  private static boolean lately(int years, IntPredicate holds) {
    return IntStream.range(Math.max(0, years - YEARS), years).anyMatch(holds);
  }
}
