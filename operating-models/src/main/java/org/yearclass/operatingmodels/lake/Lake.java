package org.yearclass.operatingmodels.lake;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.stock.StockModel;

/** What ties the {@code stocks} of an experiment together. */
public record Lake(
    @Parameter(
            doc =
                "In a lake: by population and then by unit, the share of it that is there while it is fished. A population's shares sum to 1; if that of its own unit is left out, it is the rest. Default: all stay at home.",
            min = 0,
            max = 1,
            defaultValue = "{}")
        Map<String, Map<String, ByYearAndAge>> mixing,
    @Parameter(
            doc =
                "In a lake: the correlation between the yearly recruitment noise of two populations. One number serves every pair; a map such as `{north: {south: 0.7}}` gives some pairs, and the others have none.",
            min = -1,
            max = 1,
            defaultValue = "0")
        Object recruitmentCorrelation,
    @Parameter(
            doc = "In a lake: by name, the fleets whose effort is that of another stock's fleets.",
            defaultValue = "{}")
        Map<String, BycatchLink> bycatch,
    @Parameter(
            doc =
                "In a lake: one lamprey population that feeds on several stocks, in place of their own `lamprey`.")
        @Nullable LakeLamprey lamprey) {

  /**
   * Links stocks that have each been built alone.
   *
   * @param nominal the lake before any draw of its parameters; null for that lake itself
   * @throws InvalidParameterException with a key of the experiment
   */
  public LinkedStocks link(Map<String, StockModel> stocks, @Nullable LinkedStocks nominal) {
    return LinkedStocks.of(this, stocks, nominal);
  }

  /** The position of the stock that a key names. */
  static int find(String key, String name, List<String> stocks) {
    Keys.require(
        stocks.contains(name),
        key,
        "expected one of the stocks (" + String.join(", ", stocks) + "), found " + name);
    return stocks.indexOf(name);
  }
}
