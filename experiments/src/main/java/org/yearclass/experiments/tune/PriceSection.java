package org.yearclass.experiments.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.files.output.Legible;
import org.yearclass.files.output.Numbers;
import org.yearclass.files.pages.Axis;
import org.yearclass.files.pages.Chart;
import org.yearclass.files.pages.Page;
import org.yearclass.files.pages.PageTable;

/** The part of a tuning's report that sets yield at equal risk against cost. */
record PriceSection(Prices prices, TuningWords words) {
  /** The cheapest design's yield, and then each pair that one source of data sets apart. */
  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (prices.designs().size() > 1) {
      Prices.Priced cheapest = prices.designs().get(0);
      sentences.add(
          "The designs are compared where %s. Under %s, %s (SE %s)."
              .formatted(
                  TuningWords.joined(words.goal().levels().stream().map(words::asked)),
                  cheapest.design().name(),
                  metric().is(cheapest.result().yield()),
                  error(cheapest.result().standardError())));
      List<Prices.Pair> pairs = prices.pairs();
      for (Prices.Pair pair : pairs) {
        // A design that no one source sets apart from a cheaper one is set against the cheapest.
        if (isOfOneSource(pair)
            || (pair.baseline().equals(cheapest)
                && pairs.stream()
                    .noneMatch(other -> other.own().equals(pair.own()) && isOfOneSource(other)))) {
          sentences.add(subject(pair) + worth(pair));
        }
      }
    }
    sentences.addAll(prices.leftOut());
    return sentences;
  }

  private static boolean isOfOneSource(Prices.Pair pair) {
    return pair.differences().size() == 1
        && pair.own().design().managesLike(pair.baseline().design());
  }

  private static String subject(Prices.Pair pair) {
    Design own = pair.own().design();
    Design other = pair.baseline().design();
    if (!isOfOneSource(pair)) {
      return "%s differs from %s in %s, and gives "
          .formatted(
              own.name(),
              other.name(),
              pair.differences().isEmpty()
                  ? "its cost alone"
                  : String.join(" and in ", pair.differences()));
    }
    String source = pair.differences().get(0);
    return "For %s, %s (%s) against %s (%s) gives "
        .formatted(source, own.name(), own.describe(source), other.name(), other.describe(source));
  }

  private String worth(Prices.Pair pair) {
    double difference = pair.difference();
    String text =
        "%s %s (paired SE %s, unpaired %s)"
                .formatted(
                    amount(Math.abs(difference)),
                    difference < 0 ? "less" : "more",
                    error(pair.error()),
                    error(pair.unpairedError()))
            + (pair.extraCost() > 0
                ? " for " + Legible.stated(pair.extraCost()) + " more a year"
                : "");
    double gain = prices.compared().sign() * difference;
    if (!(Math.abs(difference) > pair.margin())) {
      return text
          + (pair.margin() > 0
              ? ". That is within Monte Carlo error, and any gain is under "
                  + amount(gain + pair.margin())
                  + "."
              : ".");
    }
    return gain > 0 && pair.extraCost() > 0
        ? text
            + ". It pays if one %s is worth over %s (95%% interval %s to %s)."
                .formatted(
                    unit().isEmpty() ? "unit" : unit().replaceFirst(" (a|per) year$", ""),
                    Numbers.format(pair.extraCost() / gain, 2),
                    Numbers.format(pair.extraCost() / (gain + pair.margin()), 2),
                    Numbers.format(pair.extraCost() / (gain - pair.margin()), 2))
        : text + ".";
  }

  private MetricWords metric() {
    return words.metric(prices.compared());
  }

  /** That of the plain number. */
  private String unit() {
    return metric().isPercent() ? "" : metric().unit();
  }

  private String amount(double value) {
    return metric().amount(value);
  }

  private String error(double value) {
    return metric().cell(Numbers.round(value, 2));
  }

  void addTo(Page page, boolean namesScenario) {
    page.heading(
            "What monitoring is worth" + (namesScenario ? ", scenario " + prices.scenario() : ""))
        .answer(String.join("\n", sentences()));
    List<Prices.Priced> designs = prices.designs();
    if (designs.size() < 2) {
      return;
    }
    String label = metric().heading();
    Prices.Priced cheapest = designs.get(0);
    PageTable table =
        new PageTable(
            label
                + " at equal risk"
                + (metric().years().isEmpty() ? "" : ", " + metric().years())
                + (unit().isEmpty() ? "" : " (" + unit() + ")")
                + ", and its difference from "
                + cheapest.design().name(),
            List.of(
                "Design",
                "Cost a year",
                "Risk as tuned",
                "At equal risk",
                "SE",
                "Difference",
                "Paired SE",
                "Unpaired SE"));
    Chart chart =
        new Chart(
                label + " at equal risk, against cost",
                Axis.of("Cost a year", ""),
                Axis.of(label, unit()))
            .wide()
            .caption(
                "A bar is the 95% interval of the paired difference from "
                    + cheapest.design().name()
                    + ". It includes the error of tuning each design to the risk.");
    for (Prices.Pair pair :
        Stream.concat(
                Stream.of(new Prices.Pair(cheapest, cheapest, 0)),
                prices.pairs().stream().limit(designs.size() - 1))
            .toList()) {
      Design design = pair.own().design();
      EqualRisk result = pair.own().result();
      table.row(
          design.name(),
          design.cost(),
          result.risk(),
          result.yield(),
          result.standardError(),
          pair.difference(),
          pair.error(),
          pair.own().equals(cheapest) ? 0 : pair.unpairedError());
      if (!Double.isNaN(design.cost())) {
        double[] cost = {design.cost()};
        chart
            .points(design.name(), cost, new double[] {result.yield()})
            .intervals(
                design.name(),
                cost,
                new double[] {result.yield() - pair.margin()},
                new double[] {result.yield() + pair.margin()});
      }
    }
    if (designs.stream().anyMatch(each -> !Double.isNaN(each.design().cost()))) {
      page.chart(chart);
    }
    page.table(table);
  }
}
