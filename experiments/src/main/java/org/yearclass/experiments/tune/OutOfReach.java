package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.experiments.scenarios.LowStart;
import org.yearclass.experiments.scenarios.Scenario;
import org.yearclass.jobs.work.Words;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.Span;

/** Tells a bound that another rule might meet from one that even a closed fishery breaks. */
final class OutOfReach {
  private OutOfReach() {}

  /**
   * Whether the bounds that the nearest trial breaks are beyond any rule; empty where closing the
   * fishery is no help.
   */
  static List<String> explain(TuningWords words, Trial nearest, Trial closed, Scenario scenario) {
    List<String> remarks = new ArrayList<>();
    for (Objective bound : words.goal().levels()) {
      String result = "the fishery closed, " + words.shown(bound).is(closed);
      boolean helps =
          !bound.holds(nearest.value(bound)) && closed.merit(bound) >= nearest.merit(bound);
      if (helps && !bound.holds(closed.value(bound))) {
        remarks.add("Even with " + result + years(bound, closed, scenario) + ".");
      } else if (helps && isRisk(bound)) {
        remarks.add("With " + result + ", so a wider range or another rule may meet it.");
      }
    }
    return remarks;
  }

  private static String years(Objective bound, Trial closed, Scenario scenario) {
    if (!isRisk(bound)) {
      return "";
    }
    int firstYear = scenario.top().firstYear();
    List<Span> periods =
        scenario.top().metrics().spans(scenario.model().lake().stocks().get(0).outline());
    Span period = periods.get(bound.metric().period());
    int ofPart = bound.metric().part() * scenario.top().years();
    List<Integer> years =
        IntStream.range(period.start(), period.end())
            .filter(year -> !bound.holds(closed.risks().get(ofPart + year)))
            .mapToObj(year -> firstYear + year)
            .toList();
    if (years.isEmpty()) {
      return ", so no rule can meet it";
    }
    int next = years.get(years.size() - 1) + 1;
    String cause =
        ", because of the "
            + (years.size() == 1 ? "year " : "years ")
            + Words.ranges(years)
            + ", which no rule can affect enough. ";
    if (next == firstYear + period.end()) {
      return cause
          + "It is still too high in the last year, so look at the limit and at the operating models";
    }
    return next - years.get(0) > years.size()
        ? cause + "The risk comes and goes, so look at the limit and at the bound"
        : cause
            + "To judge the risk from "
            + next
            + " on, "
            + LowStart.howToStart(bound, next, scenario);
  }

  private static boolean isRisk(Objective bound) {
    Metric metric = bound.metric().metric();
    return !metric.isCustom() && metric.name().startsWith("risk");
  }
}
