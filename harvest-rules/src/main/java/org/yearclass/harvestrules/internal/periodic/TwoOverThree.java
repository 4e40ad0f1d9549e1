package org.yearclass.harvestrules.internal.periodic;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.Advisor;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.keys.InWords;
import org.yearclass.harvestrules.internal.series.Series;

/**
 * ICES's method 3.2 of 2012: advice = the last x r, held within an uncertainty cap, and then less a
 * precautionary buffer in the first advice and whenever some years have passed since the last.
 */
@ComponentType(
    name = "two_over_three",
    doc =
        "The older ICES rule: the last limit times the mean of an index's last two years over that of the three before, within a cap, and less a precautionary buffer. Needs no estimate.")
@InWords(
    "Every {interval} years, scale the limit by the trend in the[ {survey}][ {fleet}] index, by at most {cap%}, with a buffer of {buffer%} (the ICES two-over-three rule).")
public record TwoOverThree(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(doc = Periodic.INTERVAL_DOC, min = 1, max = 100, defaultValue = "2") int interval,
    @Parameter(
            doc = "The largest rise or fall in one advice, before the buffer.",
            min = 0,
            max = 1,
            defaultValue = "0.2")
        double cap,
    @Parameter(
            doc =
                "The share that is taken off because the stock's status is unknown; 0 where it is known to be good.",
            min = 0,
            max = 1,
            defaultValue = "0.2")
        double buffer,
    @Parameter(
            doc = "The fewest years from one buffer to the next.",
            min = 1,
            max = 10000,
            defaultValue = "3")
        int bufferInterval,
    @Parameter(doc = Trend.RECENT_DOC, min = 1, max = 100, defaultValue = "2") int recentYears,
    @Parameter(doc = Trend.EARLIER_DOC, min = 1, max = 100, defaultValue = "3") int earlierYears,
    @Parameter(doc = Trend.CATCH_DOC, min = 1) @Nullable Integer catchYears)
    implements IcesRule {

  @Override
  public int yearsBetweenDecisions() {
    return buffer == 0 ? interval : interval * ((bufferInterval + interval - 1) / interval);
  }

  @Override
  public Advisor start(StockOutline stock) {
    Series index = Series.index(fleet, survey, stock);
    Trend trend = new Trend(index, recentYears, earlierYears, catchYears, stock);
    double[] shares = stock.shares();
    int[] nextBuffer = {Integer.MIN_VALUE};
    return new Periodic(
        interval,
        index,
        0,
        stock,
        (briefing, end, limits) -> {
          double ratio = trend.ratio(briefing.data(), end);
          boolean isBuffered = briefing.year() >= nextBuffer[0];
          double factor = Math.min(1 + cap, Math.max(1 - cap, ratio));
          trend.scale(isBuffered ? factor * (1 - buffer) : factor, 0, briefing, limits);
          if (isBuffered && limits.total() >= 0 && Periodic.isOpen(briefing, shares)) {
            nextBuffer[0] = briefing.year() + bufferInterval;
          }
          return true;
        });
  }
}
