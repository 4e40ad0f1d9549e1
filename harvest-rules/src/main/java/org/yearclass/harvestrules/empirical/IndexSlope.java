package org.yearclass.harvestrules.empirical;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.HarvestRule;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.internal.stages.Stages;

/** Limit = last year's limit x (1 + gain x the recent slope of ln(index) on year). */
@ComponentType(
    name = "index_slope",
    doc =
        "Last year's limit times 1 + gain x slope, where the slope is that of the log of a CPUE or"
            + " survey index over recent years. Needs no estimate.")
@InWords(
    "Move the last limit by {gain} times the yearly trend in the last {years} years of the[ {survey}][ {fleet}] index[, or {gain_down} times a falling one].")
public record IndexSlope(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = "Recent years in the regression.", min = 2, defaultValue = "5") int years,
    @Parameter(doc = "Response to the slope.", min = 0, defaultValue = "1") double gain,
    @Parameter(doc = "Response to a falling index. Default: the gain.", min = 0)
        @Nullable Double gainDown)
    implements HarvestRule {

  @Override
  public Set<DataKind> data() {
    return AbundanceIndex.data(survey);
  }

  @Override
  public Advisor start(StockOutline stock) {
    AbundanceIndex index = new AbundanceIndex(fleet, survey, stock);
    double falling = gainDown == null ? gain : gainDown;
    boolean[] closed = {false};
    return (briefing, limits) -> {
      double slope = index.logSlope(briefing.data(), years);
      double factor = Math.max(0, 1 + (slope < 0 ? falling : gain) * slope);
      // Its own closure lasts for as long as the index falls.
      closed[0] = factor == 0 || (closed[0] && slope < 0);
      Stages.carryOn(briefing, closed[0] ? 0 : factor, limits);
      return !Double.isNaN(slope);
    };
  }
}
