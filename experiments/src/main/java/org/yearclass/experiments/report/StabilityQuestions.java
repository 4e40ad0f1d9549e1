package org.yearclass.experiments.report;

import static org.yearclass.experiments.report.StabilityResults.BREADTH;
import static org.yearclass.experiments.report.StabilityResults.GAIN;
import static org.yearclass.experiments.report.StabilityResults.TREND;
import static org.yearclass.experiments.report.StabilityResults.ascending;
import static org.yearclass.experiments.report.StabilityVerdict.names;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.pulse.Steadiness;
import org.yearclass.experiments.report.StabilityResults.Row;
import org.yearclass.files.output.Legible;
import org.yearclass.files.output.Numbers;

/** The answers to the Stability section's three questions, for one stock in one scenario. */
record StabilityQuestions(StabilityResults results) {
  /** The measures of breadth that a run also gives over their unfished values. */
  static final List<String> TO_UNFISHED =
      List.of(BREADTH, "spawner_age", "spawner_diversity", "old_fish_share");

  /** The measures that stability.csv also gives for the stock without fishing. */
  static final List<String> STEADY = List.of(GAIN, "return_time", "cycle_period");

  /** The value without fishing. One of breadth comes from the procedure with the most spawners. */
  double unfished(String metric) {
    if (STEADY.contains(metric)) {
      return results.unfished(metric);
    }
    String ratio = metric + "_to_unfished";
    return ascending(results.rows(), "mean_ssb").stream()
        .filter(row -> row.value(ratio) > 0)
        .reduce((fewer, more) -> more)
        .map(row -> row.value(metric) / row.value(ratio))
        .orElse(Double.NaN);
  }

  String breadth() {
    double unfished = unfished(BREADTH);
    return Double.isNaN(unfished)
        ? "There are no spawners."
        : joined(
            "Without fishing, the spawning would be shared as if by %s equal ages."
                .formatted(Numbers.format(unfished, 2)),
            range(
                "With fishing that number is %s.",
                results.fishing(),
                BREADTH,
                ages ->
                    Numbers.format(ages, 2)
                        + " ("
                        + Legible.percent(ages / unfished)
                        + " of that)"));
  }

  String noise() {
    double unfished = unfished(GAIN);
    List<Row> moving =
        results.rows().stream()
            .filter(row -> row.value(GAIN) < unfished && row.value("yield_gain") > unfished)
            .toList();
    return joined(
        Double.isNaN(unfished)
            ? ""
            : "Without fishing, " + Legible.percent(unfished) + " of it would reach the spawners.",
        range(
            "With fishing the share that reaches them is %s.",
            results.fishing(), GAIN, Legible::percent),
        range(
            "The share that reaches yield is %s.",
            results.fishing(), "yield_gain", Legible::percent),
        moving.isEmpty()
            ? ""
            : "Under "
                + names(moving)
                + " the spawners are steadied by moving the variation into the catch.");
  }

  /** A sentence for each reason why some procedures have no gains. */
  List<String> withoutGains() {
    Map<String, List<Row>> byReason =
        results.rows().stream()
            .filter(row -> !row.reasons().isEmpty())
            .collect(
                Collectors.groupingBy(
                    row -> row.reasons().keySet().iterator().next(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byReason.entrySet().stream()
        .map(
            each ->
                "There is no %s for %s (%s)."
                    .formatted(
                        isAbsorbed(each.getKey()) ? "gain" : "steady state",
                        names(each.getValue()),
                        each.getKey()))
        .toList();
  }

  private static boolean isAbsorbed(String reason) {
    return Steadiness.ABSORBED.reason().startsWith(reason.split(":", 2)[0]);
  }

  String recovery() {
    double unfished = unfished("return_time");
    DoubleFunction<String> years = time -> Legible.number(time) + (time == 1 ? " year" : " years");
    return joined(
        Double.isNaN(unfished)
            ? "Without fishing the stock has no steady state, and so no return time."
            : "Without fishing, the dip that a poor year class leaves has all but passed after %s."
                .formatted(years.apply(unfished)),
        range(
            "With fishing it takes %s. Quicker is not better in itself: a stock of few ages forgets sooner, but dips deeper.",
            results.fishing().stream().filter(row -> row.value("return_time") > 0).toList(),
            "return_time",
            years),
        range(
            "After this scenario's forced failure, the drop in spawning output is %s.",
            results.fishing(), "failure_drop", Legible::percent));
  }

  /** Where the spawners are going; empty if nowhere. */
  String trend() {
    List<Row> moving =
        ascending(results.rows(), TREND).stream().filter(row -> row.clearTrend() != 0).toList();
    String clauses =
        Stream.of(
                fastest("rises", moving.stream().filter(row -> row.clearTrend() > 0).toList()),
                fastest("falls", moving.stream().filter(row -> row.clearTrend() < 0).toList()))
            .filter(clause -> !clause.isEmpty())
            .collect(Collectors.joining(", and "));
    return clauses.isEmpty() ? "" : "Over these years spawning output " + clauses + ".";
  }

  private static String fastest(String verb, List<Row> ascending) {
    if (ascending.isEmpty()) {
      return "";
    }
    Row row = ascending.get(ascending.get(0).clearTrend() < 0 ? 0 : ascending.size() - 1);
    return "%s%s under %s, by %s a year"
        .formatted(
            verb,
            ascending.size() > 1 ? " fastest" : "",
            names(List.of(row)),
            Legible.percent(Math.abs(row.clearTrend())));
  }

  /** Fills in "x under a", "x under each" or "from x under a to y under b". */
  private static String range(
      String sentence, List<Row> rows, String metric, DoubleFunction<String> amount) {
    List<Row> sorted = ascending(rows, metric);
    if (sorted.isEmpty()) {
      return "";
    }
    Row low = sorted.get(0);
    Row high = sorted.get(sorted.size() - 1);
    String least = amount.apply(low.value(metric));
    String most = amount.apply(high.value(metric));
    return sentence.formatted(
        least.equals(most)
            ? least + " under " + names(sorted)
            : "from %s under %s to %s under %s"
                .formatted(least, names(List.of(low)), most, names(List.of(high))));
  }

  private static String joined(String... sentences) {
    return Stream.of(sentences).filter(each -> !each.isEmpty()).collect(Collectors.joining(" "));
  }
}
