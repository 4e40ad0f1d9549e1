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
 * The target rule of Geromont and Butterworth (2014) on an index; its defaults are those of
 * Itarget1.
 */
@ComponentType(
    name = "index_target",
    doc =
        "Geromont and Butterworth's rule: a reference catch when the recent mean of a CPUE or survey index is at a target, half of it at a threshold, and falling as the square below. Needs no estimate.")
@InWords(
    "Set the catch by the last {years} years of the[ {survey}][ {fleet}] index, with a target of {target} times its past level.")
public record IndexTarget(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = LevelRule.YEARS_DOC, min = 1, defaultValue = "5") int years,
    @Parameter(
            doc = "The target, as a multiple of the reference index.",
            above = 0,
            defaultValue = "1.5")
        double target,
    @Parameter(doc = "The multiple at which the limit is halved.", above = 0, defaultValue = "0.8")
        double threshold,
    @Parameter(doc = LevelRule.CATCH_DOC, min = 0) @Nullable Double referenceCatch,
    @Parameter(doc = LevelRule.DEFAULT_YEARS_DOC, min = 1, defaultValue = "5") int catchYears,
    @Parameter(doc = "The reference index. Default: the mean of the `reference_years`.", above = 0)
        @Nullable Double referenceIndex,
    @Parameter(doc = LevelRule.DEFAULT_YEARS_DOC, min = 1, defaultValue = "10") int referenceYears,
    @Parameter(doc = "Factor on the limit.", min = 0, defaultValue = "1") double multiplier)
    implements IndexLevelRule {

  @Override
  public Advisor start(StockOutline stock) {
    return new LevelRule(
            years,
            new LevelRule.Reference(referenceCatch, catchYears, "catch_years"),
            new LevelRule.Reference(referenceIndex, referenceYears, "reference_years"))
        .start(
            Series.index(fleet, survey, stock),
            LevelRule.towards(target, threshold, multiplier),
            stock);
  }
}
