package org.yearclass.harvestrules.empirical;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.internal.series.Series;

/**
 * Limit = reference catch x max(0, (r - limit) / (1 - limit)), where r is the recent mean of an
 * index over its reference level.
 */
@ComponentType(
    name = "index_level",
    doc =
        "A reference catch times (r - limit) / (1 - limit), where r is the recent mean of a CPUE or"
            + " survey index over a reference level. Needs no estimate.")
@InWords(
    "Set the catch in proportion to the last {years} years of the[ {survey}][ {fleet}] index[, times {multiplier}][, and stop at {limit%} of its reference level].")
public record IndexLevel(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = LevelRule.YEARS_DOC, min = 1, defaultValue = "3") int years,
    @Parameter(
            doc = "The limit at the reference level. Default: the reference years' mean landings.",
            min = 0)
        @Nullable Double referenceCatch,
    @Parameter(doc = "The reference level. Default: the reference years' mean.", above = 0)
        @Nullable Double referenceIndex,
    @Parameter(
            doc = "Years just before the first that give those defaults.",
            min = 1,
            defaultValue = "5")
        int referenceYears,
    @Parameter(doc = "The r at which fishing stops.", min = 0, below = 1, defaultValue = "0")
        double limit,
    @Parameter(doc = "Factor on the limit.", min = 0, defaultValue = "1") double multiplier)
    implements IndexLevelRule {

  @Override
  public Advisor start(StockOutline stock) {
    return new LevelRule(
            years,
            new LevelRule.Reference(referenceCatch, referenceYears, "reference_years"),
            new LevelRule.Reference(referenceIndex, referenceYears, "reference_years"))
        .start(
            Series.index(fleet, survey, stock),
            ratio -> multiplier * Math.max(0, (ratio - limit) / (1 - limit)),
            stock);
  }
}
