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
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.series.IndexScale;
import org.yearclass.harvestrules.internal.series.ReferenceLength;
import org.yearclass.harvestrules.internal.series.Series;

/**
 * ICES's method 2.1 (Fischer et al. 2020, 2021): advice = the last x r x f x b x m, where f is the
 * mean length of the catch over a reference length.
 */
@ComponentType(
    name = "rfb",
    doc =
        "The ICES rfb rule: the last limit times the trend r of a biomass index, the mean length f of the catch over a reference, a safeguard b and a multiplier. Needs `sampling.mean_length`, and no estimate.")
@InWords(
    "Every {interval} years, scale the limit by the trend in the[ {survey}][ {fleet}] index and by the mean length of the catch[, times {multiplier}], and cut it further if that index is low (the ICES rfb rule).")
public record Rfb(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = ReferenceLength.DOC, above = 0) @Nullable Double referenceLength,
    @Parameter(
            doc =
                "The precautionary multiplier m. Default, by the nominal growth coefficient k: 0.95 below 0.2, and 0.9 below 0.32.",
            min = 0)
        @Nullable Double multiplier,
    @Parameter(doc = Periodic.INTERVAL_DOC, min = 1, max = 100, defaultValue = "2") int interval,
    @Parameter(doc = Cap.WHEN_DOC, defaultValue = "above_trigger") CapWhen cap,
    @Parameter(doc = Cap.INCREASE_DOC, min = 0) @Nullable Double increase,
    @Parameter(doc = Cap.DECREASE_DOC, min = 0, max = 1) @Nullable Double decrease,
    @Parameter(doc = Safeguard.TRIGGER_DOC, min = 0) @Nullable Double trigger,
    @Parameter(doc = Safeguard.FACTOR_DOC, min = 0) @Nullable Double triggerFactor,
    @Parameter(doc = Safeguard.FROM_DOC) @Nullable Integer referenceFrom,
    @Parameter(doc = Trend.RECENT_DOC, min = 1, max = 100, defaultValue = "2") int recentYears,
    @Parameter(doc = Trend.EARLIER_DOC, min = 1, max = 100, defaultValue = "3") int earlierYears,
    @Parameter(doc = Trend.CATCH_DOC, min = 1) @Nullable Integer catchYears,
    @Parameter(doc = "Exponent on r.", min = 0, max = 10, defaultValue = "1") double powerR,
    @Parameter(doc = "Exponent on f.", min = 0, max = 10, defaultValue = "1") double powerF,
    @Parameter(doc = Safeguard.POWER_DOC, min = 0, max = 10, defaultValue = "1") double powerB,
    @Parameter(doc = Periodic.OFFSET_DOC, min = 0, max = 100, defaultValue = "0") int indexOffset,
    @Parameter(
            doc = "The same for the landings and their mean length.",
            min = 0,
            max = 100,
            defaultValue = "0")
        int catchOffset)
    implements IcesRule, Reviewable {

  @Override
  public boolean readsLength() {
    return true;
  }

  @Override
  public List<KeyUse> scales(Supplier<Past> past) {
    return new IndexScale(fleet, survey, past).ofLevel("trigger", trigger);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Series index = Series.index(fleet, survey, stock);
    Series length = Series.meanLength(stock);
    Series landings = Series.landings(stock);
    double reference = ReferenceLength.of(referenceLength, stock);
    double m = multiplier != null ? multiplier : usualMultiplier(stock.growthCoefficient());
    Trend trend = new Trend(index, recentYears, earlierYears, catchYears, stock);
    Safeguard safeguard = new Safeguard(index, trigger, triggerFactor, referenceFrom, stock);
    Cap stability = new Cap(cap, increase, decrease, stock);
    return new Periodic(
        interval,
        index,
        indexOffset,
        stock,
        (briefing, end, limits) -> {
          Observations data = briefing.data();
          int measured = length.end(data) - catchOffset;
          // A year without a catch says nothing against fishing.
          double f =
              landings.at(data, measured - 1) == 0
                  ? 1
                  : length.at(data, length.throughLastValue(data, measured) - 1) / reference;
          double b = safeguard.at(index.at(data, end - 1), data);
          double factor =
              StrictMath.pow(trend.ratio(data, end), powerR)
                  * StrictMath.pow(f, powerF)
                  * StrictMath.pow(b, powerB);
          trend.scale(factor * m, catchOffset, briefing, limits);
          return stability.hold(b, briefing, limits);
        });
  }

  private static double usualMultiplier(double k) {
    Keys.require(
        k < 0.32,
        "multiplier",
        Double.isNaN(k)
            ? "missing, and the stock has no growth curve to give it; ICES takes `multiplier: 0.95` for a growth coefficient k below 0.2, and `multiplier: 0.9` below 0.32"
            : "missing, and ICES has none for a growth coefficient k of 0.32 or more; write `type: chr` as it would, or try one such as `multiplier: 0.9`");
    return k < 0.2 ? 0.95 : 0.9;
  }
}
