package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.yearclass.files.output.Legible;

/** Says what the limit is that spawning biomass should stay above. */
final class RiskLimit {
  private static final int MOST_STOCKS = 4;
  private static final String DYNAMIC = "dynamic_ssb_limit";

  private RiskLimit() {}

  /** That of the reference set, if there is one: a sentence, or for a lake two. */
  static String of(FinishedRun run) {
    ToDoubleFunction<String> weights = run.weights();
    String judged = of(run, scenario -> weights.applyAsDouble(scenario) > 0);
    return judged
        + (judged.equals(of(run, scenario -> true))
            ? ""
            : " Some robustness tests have other limits.");
  }

  private static String of(FinishedRun run, Predicate<String> counts) {
    if (run.parts().size() == 1) {
      return "Its limit is " + ofStock(run, counts) + ".";
    }
    List<String> stocks = run.parts().subList(1, run.parts().size());
    return (stocks.size() > MOST_STOCKS
            ? "Each stock has its own limit, which the section Notes gives."
            : "Its limit is, "
                + String.join(
                    "; ",
                    stocks.stream()
                        .map(stock -> "for " + stock + ", " + ofStock(run.ofStock(stock), counts))
                        .toList())
                + ".")
        + " The whole lake counts as below its limit when any one stock is.";
  }

  private static String ofStock(FinishedRun run, Predicate<String> counts) {
    Set<String> scenarios = new HashSet<>();
    DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    DoubleSummaryStatistics moving = new DoubleSummaryStatistics();
    run.forEachRow(
        "reference_points",
        row -> {
          scenarios.add(row.text("scenario"));
          if (!counts.test(row.text("scenario"))) {
            return;
          }
          if (run.holds(DYNAMIC) && row.has(DYNAMIC) && row.number(DYNAMIC) > 0) {
            moving.accept(row.number(DYNAMIC));
          } else {
            weights.accept(row.number("ssb_limit"));
            shares.accept(row.number("ssb_limit") / row.number("unfished_ssb"));
          }
        });
    String unit =
        run.manifest().at("/units/ssb").asText(run.manifest().at("/units/weight").asText());
    List<String> kinds = new ArrayList<>();
    if (weights.getCount() > 0) {
      String weight = range(weights, Legible::number) + " " + unit;
      String share = range(shares, Legible::percent) + " of its level without fishing";
      kinds.add(
          !Double.isFinite(shares.getMax())
              ? weight
              : weight.contains(" to ") ? share : weight + " (" + share + ")");
    }
    if (moving.getCount() > 0) {
      kinds.add(
          range(moving, Legible::percent)
              + " of what it would be in that year, had the stock never been fished");
    }
    // A lean run has the reference points of only some scenarios.
    boolean isSample = scenarios.size() < run.count("scenarios");
    String limit = String.join(", or in some scenarios ", kinds);
    if (limit.isEmpty()) {
      return "set by each scenario";
    }
    return isSample && limit.contains(" to ") ? "about " + limit : limit;
  }

  private static String range(DoubleSummaryStatistics values, DoubleFunction<String> text) {
    String low = text.apply(values.getMin());
    String high = text.apply(values.getMax());
    return low.equals(high) ? low : low + " to " + high;
  }
}
