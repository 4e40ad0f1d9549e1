package org.yearclass.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.files.input.InputLimits;

/** The {@code metrics} section: the thresholds and periods that results are measured by. */
public record MetricSettings(
    @Parameter(
            doc =
                "SSB below which the stock is at risk. Default: 20% of unfished SSB, or 60% of the SSB that a closed fishery holds under lamprey and bycatch, if that is less.",
            min = 0)
        @Nullable Double ssbLimit,
    @Parameter(
            doc =
                "A limit that moves, in place of `ssb_limit`: this share of each year's `dynamic_unfished_ssb`.",
            above = 0,
            below = 1)
        @Nullable Double dynamicSsbLimit,
    @Parameter(
            doc =
                "Whether to record `dynamic_unfished_ssb`, for which each replicate is lived once more without fishing. A `dynamic_ssb_limit` implies it, and so does a statistic that names it.",
            defaultValue = "false")
        boolean dynamicUnfishedSsb,
    @Parameter(
            doc =
                "SSB at which the stock counts as rebuilt. Default: SSB at MSY, or the limit if that is more.",
            min = 0)
        @Nullable Double rebuiltSsb,
    @Parameter(
            doc = "Annual mortality, as a fraction, that the most vulnerable age should not pass.",
            defaultValue = "0.65",
            above = 0,
            below = 1)
        double mortalityTarget,
    @Parameter(
            doc =
                "Youngest true age that counts as old; it may lie within the plus group. Default: the youngest that ABI_MSY counts.",
            min = 1)
        @Nullable Integer oldAge,
    @Parameter(
            doc =
                "A spawning potential ratio, such as 0.4, whose equilibrium stands in for that at MSY in every metric. Rules are not changed. Default: MSY itself, or 0.4 of what a closed fishery leaves where yield has no true peak.",
            above = 0,
            below = 1)
        @Nullable Double msyProxySpr,
    @Parameter(doc = "The years that the metrics cover.", defaultValue = "{}") Period period,
    @Parameter(
            doc = "Further periods by name. Each adds the columns `<metric>_<name>`.",
            defaultValue = "{}")
        Map<String, Period> periods,
    @Parameter(
            doc =
                "The procedure that the others are compared with. Default: every pair is compared.")
        @Nullable String baseline,
    @Parameter(
            doc = "Your own statistics, by name. Each is a metric, with its error and its periods.",
            defaultValue = "{}")
        Map<String, Statistic> custom,
    @Parameter(
            doc =
                "The only metrics to compute and write, which makes a run faster and its results far smaller. Those of the objectives are added, and so are all under `custom`, unless this names some of them. Default: every metric, and the tables by year and age.")
        @Nullable List<String> only) {

  /** The columns that stand beside the metrics in some table. */
  private static final Set<String> OTHER_COLUMNS =
      Set.of(
          "scenario",
          "named_scenario",
          "procedure",
          "stock",
          "replicate",
          "left_out",
          "msy_basis",
          "seed",
          "years",
          "first_year",
          "replicates",
          "reached",
          "remark",
          "confirmed");

  public MetricSettings {
    if (ssbLimit != null && dynamicSsbLimit != null) {
      throw new InvalidParameterException(
          "dynamic_ssb_limit", "expected either this or `ssb_limit`, not both");
    }
    if (ssbLimit != null && rebuiltSsb != null && rebuiltSsb < ssbLimit) {
      throw new InvalidParameterException(
          "rebuilt_ssb",
          "expected at least `ssb_limit`, since a stock under its limit is not rebuilt");
    }
    Keys.require(
        only == null || !only.isEmpty(),
        "only",
        "expected at least one metric, as in `only: [mean_yield, risk3]`");
    Keys.require(
        custom.size() <= InputLimits.STATISTICS,
        "custom",
        "found " + custom.size() + ", and the limit is " + InputLimits.STATISTICS);
    for (String name : custom.keySet()) {
      Keys.require(
          name.matches("[A-Za-z][A-Za-z0-9_]*"),
          "custom." + name,
          "a statistic's name is that of a column: expected a letter, and then letters, digits and _");
      Keys.require(
          !OTHER_COLUMNS.contains(name),
          "custom." + name,
          "the results have a column of this name already; choose another");
    }
    for (String name : periods.keySet()) {
      if (!name.matches("[A-Za-z0-9_]+") || name.equals("se") || name.endsWith("_se")) {
        throw new InvalidParameterException(
            "periods." + name,
            "a period's name goes into column names: expected letters, digits and _, not ending in se");
      }
    }
  }

  /** Whether each replicate needs its unfished twin. */
  public boolean isDynamic() {
    return dynamicUnfishedSsb
        || dynamicSsbLimit != null
        || custom.values().stream()
            .flatMap(statistic -> statistic.formula().keys().keySet().stream())
            .flatMap(name -> Variable.named(name).stream())
            .anyMatch(variable -> variable.scope() == Scope.DYNAMIC);
  }

  /** The names of the metrics that rest on MSY, or on its proxy, under these settings. */
  public List<String> metricsOnMsy() {
    List<String> names = new ArrayList<>(List.of("ssb_to_msy", "kobe_green", "abi_msy"));
    if (oldAge == null) {
      names.addAll(List.of("old_fish_share", "old_fish_share_to_unfished"));
    }
    if (rebuiltSsb == null) {
      names.addAll(List.of("years_to_rebuild", "rebuilt"));
    }
    custom.forEach(
        (name, statistic) -> {
          if (CustomMetric.of(name, statistic).restsOnMsy()) {
            names.add(name);
          }
        });
    return names;
  }

  /** The main period and then the named ones; checks all the settings against the stock. */
  public List<Span> spans(StockOutline stock) {
    checkOldAge(stock.ages());
    List<Span> spans = new ArrayList<>();
    spans.add(period.span(stock, "period"));
    periods.forEach((name, named) -> spans.add(named.span(stock, "periods." + name)));
    return spans;
  }

  private void checkOldAge(Ages ages) {
    if (oldAge != null && oldAge <= ages.first()) {
      throw new InvalidParameterException(
          "old_age", "expected an age of at least " + (ages.first() + 1) + ", found " + oldAge);
    }
  }
}
