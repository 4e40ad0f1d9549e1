package org.yearclass.operatingmodels.internal.history;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.NumberTable;
import org.yearclass.core.Parameter;
import org.yearclass.operatingmodels.internal.keys.Keys;

/** The data before the first year: simulated, or real if any table is given. */
public record History(
    @Parameter(doc = "Years of simulated data. Default: 20.", min = 0, max = 500)
        @Nullable Integer years,
    @Parameter(
            doc =
                "The highest fishing mortality in each simulated year, oldest first. Default: a pulse of fishing, then a steady level.",
            min = 0,
            max = 5)
        @Nullable List<Double> f,
    @Parameter(doc = "Real data, by fleet.", defaultValue = "{}") Map<String, FleetHistory> fleets,
    @Parameter(doc = "Real data, by survey.", defaultValue = "{}")
        Map<String, SurveyHistory> surveys,
    @Parameter(doc = "Real weights on 1 January. " + BY_AGE) @Nullable NumberTable stockWeight,
    @Parameter(doc = "Real weights at spawning. " + BY_AGE) @Nullable NumberTable spawningWeight,
    @Parameter(doc = "Real mean lengths. " + BY_AGE) @Nullable NumberTable length,
    @Parameter(doc = "Real shares that spawn. " + BY_AGE) @Nullable NumberTable maturity,
    @Parameter(doc = "Real lamprey mortality. " + BY_AGE) @Nullable NumberTable lampreyMortality,
    @Parameter(
            doc =
                "Real yearling equivalents, by year of recruitment: columns `year` and `stocked`.")
        @Nullable NumberTable stocked,
    @Parameter(
            doc =
                "The year of the tables that comes just before the first simulated year. Default: their last.")
        @Nullable Integer lastYear) {

  private static final int DEFAULT_YEARS = 20;
  static final String BY_AGE =
      "Columns: `year` and the ages. A gap holds the value before it; before any, the stock's own applies.";
  static final String AGES = "Age composition, in any unit. Columns: `year` and the ages.";

  /** A fleet's real reports. Any row, cell or column but `year` may be missing. */
  public record FleetHistory(
      @Parameter(
              doc =
                  "Columns: `year`, `landings` (weight), `numbers`, `discards` (numbers), `effort` and `sample_size` (effective).")
          @Nullable NumberTable totals,
      @Parameter(doc = AGES) @Nullable NumberTable ages,
      @Parameter(doc = "Weight of a landed fish. " + BY_AGE) @Nullable NumberTable weight) {}

  /** A survey's real results. Any row, cell or column but `year` may be missing. */
  public record SurveyHistory(
      @Parameter(doc = "Columns: `year`, `index` and `sample_size` (effective).")
          @Nullable NumberTable totals,
      @Parameter(doc = AGES) @Nullable NumberTable ages) {}

  public History {
    fleets = Keys.inOrder(fleets);
    surveys = Keys.inOrder(surveys);
    if (f != null) {
      f = List.copyOf(f);
      Keys.require(
          f.size() <= RealHistory.MOST_YEARS,
          "f",
          "expected at most " + RealHistory.MOST_YEARS + " years, found " + f.size());
      Keys.require(
          years == null || years == f.size(),
          "f",
          "expected " + years + " values, one for each of `years`, found " + f.size());
    }
  }

  /** The length of a simulated history. */
  public int simulatedYears() {
    return f != null ? f.size() : Objects.requireNonNullElse(years, DEFAULT_YEARS);
  }
}
