package org.yearclass.harvestrules.internal.periodic;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.series.IndexScale;
import org.yearclass.harvestrules.internal.series.Series;

/** ICES's method 2.3: advice = the last x r x b x m. */
@ComponentType(
    name = "rb",
    doc =
        "The ICES rb rule, for a stock without lengths: the last limit times the trend r of a biomass index, a safeguard b and a multiplier. Needs no estimate.")
@InWords(
    "Every {interval} years, scale the limit by the trend in the[ {survey}][ {fleet}] index and by {multiplier}, and cut it further if that index is low (the ICES rb rule).")
public record Rb(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = "The precautionary multiplier m.", min = 0, defaultValue = "0.5")
        double multiplier,
    @Parameter(doc = Periodic.INTERVAL_DOC, min = 1, max = 100, defaultValue = "2") int interval,
    @Parameter(doc = Cap.WHEN_DOC, defaultValue = "above_trigger") CapWhen cap,
    @Parameter(doc = Cap.INCREASE_DOC, min = 0) @Nullable Double increase,
    @Parameter(doc = Cap.DECREASE_DOC, min = 0, max = 1) @Nullable Double decrease,
    @Parameter(doc = Safeguard.TRIGGER_DOC, min = 0) @Nullable Double trigger,
    @Parameter(doc = Safeguard.FACTOR_DOC, min = 0) @Nullable Double triggerFactor,
    @Parameter(doc = Safeguard.FROM_DOC) @Nullable Integer referenceFrom,
    @Parameter(doc = Trend.RECENT_DOC, min = 1, max = 100, defaultValue = "2") int recentYears,
    @Parameter(doc = Trend.EARLIER_DOC, min = 1, max = 100, defaultValue = "3") int earlierYears,
    @Parameter(doc = Trend.CATCH_DOC, min = 1) @Nullable Integer catchYears)
    implements IcesRule, Reviewable {

  @Override
  public List<KeyUse> scales(Supplier<Past> past) {
    return new IndexScale(fleet, survey, past).ofLevel("trigger", trigger);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Series index = Series.index(fleet, survey, stock);
    Trend trend = new Trend(index, recentYears, earlierYears, catchYears, stock);
    Safeguard safeguard = new Safeguard(index, trigger, triggerFactor, referenceFrom, stock);
    Cap stability = new Cap(cap, increase, decrease, stock);
    return new Periodic(
        interval,
        index,
        0,
        stock,
        (briefing, end, limits) -> {
          Observations data = briefing.data();
          double b = safeguard.at(index.at(data, end - 1), data);
          trend.scale(trend.ratio(data, end) * b * multiplier, 0, briefing, limits);
          return stability.hold(b, briefing, limits);
        });
  }
}
