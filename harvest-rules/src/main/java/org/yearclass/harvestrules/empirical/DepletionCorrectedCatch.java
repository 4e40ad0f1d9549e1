package org.yearclass.harvestrules.empirical;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.harvestrules.internal.series.Series;

/**
 * MacCall's (2009) depletion-corrected average catch: the sum of n years' landings / (n + the
 * windfall ratio), where that ratio is the decline / (Bmsy / B0 x Fmsy / M x M).
 */
@ComponentType(
    name = "dcac",
    doc =
        "MacCall's depletion-corrected average catch: a fixed quota, the mean of past landings less the part that came from fishing the stock down. Needs no estimate.")
@InWords(
    "Set one quota for good: the mean of past landings, corrected for a decline of {decline%} of the unfished stock.")
public record DepletionCorrectedCatch(
    @Parameter(
            doc =
                "The believed fall in biomass over those years, as a share of unfished biomass; negative for a rise.",
            min = -1,
            max = 1)
        double decline,
    @Parameter(
            doc = "Years just before the first whose landings count. Default: the whole history.",
            min = 1)
        @Nullable Integer years,
    @Parameter(
            doc =
                "M, per year. Default: the nominal M of the oldest age, with two sexes weighted by their unfished fishable biomass.",
            above = 0,
            max = 5)
        @Nullable Double naturalMortality,
    @Parameter(doc = "Fmsy as a multiple of M.", above = 0, defaultValue = "0.8") double fmsyOverM,
    @Parameter(
            doc = "Biomass at MSY as a share of unfished biomass.",
            above = 0,
            below = 1,
            defaultValue = "0.4")
        double bmsyShare,
    @Parameter(doc = "Factor on the limit.", min = 0, defaultValue = "1") double multiplier)
    implements HarvestRule {

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.CATCH);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Ageless.requireHistory("years", years == null ? 1 : years, stock);
    double mortality = naturalMortality == null ? stock.adultMortality() : naturalMortality;
    double windfall = decline / (bmsyShare * fmsyOverM * mortality);
    Keys.require(
        (years == null ? stock.historyYears() : years) + windfall > 0,
        "decline",
        "such a rise takes over "
            + Keys.rounded(-windfall)
            + " years without any catch; expected a smaller one, or more `years`");
    Series landings = Series.landings(stock);
    return (briefing, limits) -> {
      int end = landings.endAtStart(briefing, stock);
      int count = years == null ? end : Math.min(years, end);
      double sum = count * landings.mean(briefing.data(), end - count, end);
      limits.setTotal(multiplier * sum / (count + windfall));
      return count + windfall > 0 && Double.isFinite(limits.total());
    };
  }
}
