package org.yearclass.harvestrules.internal.periodic;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.harvestrules.internal.series.IndexScale;
import org.yearclass.harvestrules.internal.series.ReferenceLength;
import org.yearclass.harvestrules.internal.series.Series;

/**
 * ICES's method 2.2 (Fischer et al. 2022): advice = index x H x b x m. The harvest rate H is the
 * mean of landings / index over the years whose mean length reached a reference length.
 */
@ComponentType(
    name = "chr",
    doc =
        "The ICES chr rule: a biomass index times a constant harvest rate, a safeguard b and a multiplier. Needs no estimate.")
@InWords(
    "Take {multiplier} times a constant share of the[ {survey}][ {fleet}] index, and less if that index is low (the ICES chr rule).")
public record Chr(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(
            doc =
                "Landings per unit of the index. Default: their mean before the first advice, over the years in which `sampling.mean_length` reached the reference length.",
            min = 0)
        @Nullable Double harvestRate,
    @Parameter(doc = ReferenceLength.DOC, above = 0) @Nullable Double referenceLength,
    @Parameter(doc = "The precautionary multiplier m.", min = 0, defaultValue = "0.5")
        double multiplier,
    @Parameter(doc = Periodic.INTERVAL_DOC, min = 1, max = 100, defaultValue = "1") int interval,
    @Parameter(doc = Cap.WHEN_DOC, defaultValue = "above_trigger") CapWhen cap,
    @Parameter(doc = Cap.INCREASE_DOC, min = 0) @Nullable Double increase,
    @Parameter(doc = Cap.DECREASE_DOC, min = 0, max = 1) @Nullable Double decrease,
    @Parameter(doc = Safeguard.TRIGGER_DOC, min = 0) @Nullable Double trigger,
    @Parameter(doc = Safeguard.FACTOR_DOC, min = 0) @Nullable Double triggerFactor,
    @Parameter(doc = Safeguard.FROM_DOC) @Nullable Integer referenceFrom,
    @Parameter(
            doc = "Latest years of the index that are averaged.",
            min = 1,
            max = 100,
            defaultValue = "1")
        int indexYears,
    @Parameter(doc = Safeguard.POWER_DOC, min = 0, max = 10, defaultValue = "1") double powerB,
    @Parameter(doc = Periodic.OFFSET_DOC, min = 0, max = 100, defaultValue = "0") int indexOffset)
    implements IcesRule, Reviewable {

  public Chr {
    Keys.require(
        harvestRate == null || referenceLength == null,
        "reference_length",
        "serves only to find a harvest rate; expected either it or `harvest_rate`");
  }

  @Override
  public boolean readsLength() {
    return harvestRate == null;
  }

  @Override
  public List<KeyUse> scales(Supplier<Past> past) {
    IndexScale scale = new IndexScale(fleet, survey, past);
    return Stream.of(scale.ofLevel("trigger", trigger), scale.ofRate("harvest_rate", harvestRate))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Advisor start(StockOutline stock) {
    Ageless.requireHistory("index_years", indexYears, stock);
    Series index = Series.index(fleet, survey, stock);
    Safeguard safeguard = new Safeguard(index, trigger, triggerFactor, referenceFrom, stock);
    Cap stability = new Cap(cap, increase, decrease, stock);
    ToDoubleFunction<Observations> rate =
        harvestRate != null
            ? data -> harvestRate
            : new PastRate(index, referenceLength, safeguard.firstRow(), stock);
    return new Periodic(
        interval,
        index,
        indexOffset,
        stock,
        (briefing, end, limits) -> {
          Observations data = briefing.data();
          double level = index.mean(data, end - indexYears, end);
          double b = safeguard.at(level, data);
          limits.setTotal(
              level * rate.applyAsDouble(data) * StrictMath.pow(b, powerB) * multiplier);
          return stability.hold(b, briefing, limits);
        });
  }

  /** H is missing until some year qualifies, and is then fixed. */
  private static final class PastRate implements ToDoubleFunction<Observations> {
    private final Series index;
    private final Series length;
    private final Series landings;
    private final double reference;
    private int row;
    private double rate = Double.NaN;

    PastRate(Series index, @Nullable Double referenceLength, int firstRow, StockOutline stock) {
      this.index = index;
      length = Series.meanLength(stock);
      landings = Series.landings(stock);
      reference = ReferenceLength.of(referenceLength, stock);
      row = firstRow;
    }

    @Override
    public double applyAsDouble(Observations data) {
      if (Double.isNaN(rate)) {
        int end = Math.min(index.end(data), Math.min(length.end(data), landings.end(data)));
        double sum = 0;
        int years = 0;
        for (; row < end; row++) {
          double own = landings.at(data, row) / index.at(data, row);
          if (length.at(data, row) >= reference && Double.isFinite(own)) {
            sum += own;
            years++;
          }
        }
        rate = sum / years;
      }
      return rate;
    }
  }
}
