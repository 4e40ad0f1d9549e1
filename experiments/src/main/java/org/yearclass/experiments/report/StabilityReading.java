package org.yearclass.experiments.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.MetricValue;

/** Reads from a run's tables the {@link StabilityResults} of its stocks, in some of its futures. */
final class StabilityReading {
  /** What a verdict needs. */
  static final List<String> JUDGED =
      Stream.concat(
              StabilityResults.COMPARED.stream(),
              Stream.of(StabilityResults.TREND, StabilityResults.YIELD, StabilityResults.RISK))
          .toList();

  /** Past this many pairs of procedures in all the futures, their errors are taken unpaired. */
  private static final long MOST_PAIRS = 50_000;

  /**
   * What the rows of a scenario, or of a pool, are for.
   *
   * @param future what they are compared within: the scenario, its operating model, or the pool
   * @param names what to call each procedure that is wanted
   */
  record Source(String future, Map<String, String> names) {}

  private record Place(String future, String stock) {}

  private final FinishedRun run;
  private final Map<String, Source> sources;
  private final Map<Place, StabilityResults> results = new HashMap<>();

  /**
   * Reads them.
   *
   * @param table the summary, or the pooled table
   * @param sources by the table's {@code scenario}
   */
  StabilityReading(
      FinishedRun whole, String table, Map<String, Source> sources, List<String> metrics) {
    run = whole.ofStock("");
    this.sources = sources;
    List<String> kept =
        metrics.stream().filter(run.metrics()::contains).filter(run::isAsToday).toList();
    Set<List<String>> fishing = new HashSet<>();
    forEachRow(
        table,
        (row, name) -> {
          // The rows of a whole lake come before those of its stocks.
          List<String> key = List.of(row.text("scenario"), name);
          if (row.number(StabilityResults.YIELD) > 0) {
            fishing.add(key);
          }
          Map<String, MetricValue> values = new HashMap<>();
          kept.forEach(
              each ->
                  values.put(each, new MetricValue(row.number(each), row.number(each + "_se"))));
          resultsOf(row)
              .add(
                  new StabilityResults.Row(
                      name, fishing.contains(key), values, new LinkedHashMap<>()));
        });
    if (table.equals("summary") && run.metrics().contains(StabilityResults.GAIN)) {
      forEachRow("stability", this::addSteadyState);
    }
    long pairs =
        sources.values().stream()
            .mapToLong(source -> (long) source.names().size() * (source.names().size() - 1) / 2)
            .sum();
    if (pairs > 0 && pairs * run.parts().size() <= MOST_PAIRS) {
      forEachRow("differences", this::addPair);
    }
  }

  /** Whether a run has what a verdict needs. */
  static boolean isPossible(FinishedRun run) {
    return run.holds("stability")
        && run.metrics()
            .containsAll(
                List.of(
                    StabilityResults.BREADTH,
                    StabilityResults.GAIN,
                    StabilityResults.YIELD,
                    StabilityResults.RISK));
  }

  /** The stocks that have ages, which a lake as a whole has not. */
  static List<String> stocksOf(FinishedRun run) {
    return run.parts().stream().filter(Predicate.not(MetricColumns.LAKE::equals)).toList();
  }

  StabilityResults of(String future, String stock) {
    return results.computeIfAbsent(new Place(future, stock), first -> new StabilityResults());
  }

  private void forEachRow(String table, BiConsumer<ResultRows, String> visitor) {
    run.forEachRow(
        table,
        sources.keySet(),
        row -> nameIn(row, "procedure").ifPresent(name -> visitor.accept(row, name)));
  }

  private Optional<Source> sourceOf(ResultRows row) {
    return Optional.ofNullable(sources.get(row.text("scenario")));
  }

  private Optional<String> nameIn(ResultRows row, String column) {
    return sourceOf(row).map(source -> source.names().get(row.text(column)));
  }

  private StabilityResults resultsOf(ResultRows row) {
    return of(sourceOf(row).orElseThrow().future(), row.has("stock") ? row.text("stock") : "");
  }

  private void addSteadyState(ResultRows row, String name) {
    StabilityResults own = resultsOf(row);
    if (!row.text("reason").equals("NA")) {
      own.explain(name, row.text("reason"), 1);
    }
    for (String metric : StabilityQuestions.STEADY) {
      if (row.has("unfished_" + metric)) {
        own.setUnfished(metric, row.number("unfished_" + metric));
      }
    }
  }

  private void addPair(ResultRows row, String name) {
    String metric = row.text("metric");
    if (StabilityResults.COMPARED.contains(metric)) {
      nameIn(row, "baseline")
          .ifPresent(
              other ->
                  resultsOf(row).pair(metric, name, other, row.number("distinguishable") == 1));
    }
  }
}
