package org.yearclass.experiments.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.report.Candidate.Outcome;

/**
 * The few results that a brief shows of each candidate: the objectives, and then yield and risk if
 * those leave them out. Scenarios without weights have no average, so each result has its range.
 */
final class Headlines {
  private static final int MOST_COLUMNS = 6;
  private static final int MOST_STOCKS = 3;
  private static final List<String> USUAL =
      List.of("mean_yield", "risk3", "aav", "ssb_to_unfished");

  private static final Outcome UNDEFINED = new Outcome(Double.NaN, Double.NaN, true, false);

  private final FinishedRun run;
  private final List<ReportedObjective> aims;
  private final int objectives;
  private final List<Spread> spreads;
  private final List<Candidate> candidates;

  Headlines(FinishedRun run, @Nullable Decision decision) {
    this.run = run;
    List<ReportedObjective> stated = ReportedObjective.of(run);
    objectives = stated.size();
    aims = choose(stated);
    spreads = aims.stream().map(aim -> new Spread(aim, run.procedures().size())).toList();
    Map<List<Object>, Candidate> byKey = new LinkedHashMap<>();
    for (Candidate each : decision == null ? List.<Candidate>of() : decision.ranked()) {
      Outcome[] outcomes = undefined();
      System.arraycopy(each.weighted(), 0, outcomes, 0, objectives);
      byKey.put(List.of(each.setting(), each.procedure()), each.with(outcomes));
    }
    List<String> stocks = aims.stream().map(aim -> aim.rowsOf(run).stock()).toList();
    run.ofStock("")
        .forEachRow(decision == null ? "summary" : "pooled", row -> read(row, byKey, stocks));
    candidates = List.copyOf(byKey.values());
  }

  private Outcome[] undefined() {
    return Collections.nCopies(aims.size(), UNDEFINED).toArray(Outcome[]::new);
  }

  /** A decision has judged the objectives already. Without one, each procedure is a candidate. */
  private void read(ResultRows row, Map<List<Object>, Candidate> byKey, List<String> stocks) {
    String scenario = row.text("scenario");
    int procedure = row.position("procedure", run.procedures());
    Candidate candidate =
        run.isWeighted()
            ? byKey.get(List.of(scenario, procedure))
            : byKey.computeIfAbsent(
                List.of(procedure),
                first ->
                    new Candidate(
                        row.text("procedure"), procedure, scenario, undefined(), Map.of()));
    for (int at = run.isWeighted() ? objectives : 0; at < aims.size(); at++) {
      if (candidate != null && (!row.has("stock") || row.text("stock").equals(stocks.get(at)))) {
        candidate.weighted()[at] = Outcome.of(row, aims.get(at).metric());
        spreads.get(at).add(scenario, procedure, candidate.weighted()[at].value());
      }
    }
  }

  private List<ReportedObjective> choose(List<ReportedObjective> stated) {
    List<String> stocks = run.parts().subList(1, run.parts().size());
    List<String> parts = stocks.isEmpty() || stocks.size() > MOST_STOCKS ? List.of("") : stocks;
    Stream<ReportedObjective> others =
        Stream.concat(
                run.headlines(USUAL).stream(),
                run.periods().names().stream().map(period -> "risk3_" + period))
            .distinct()
            .filter(run.metrics()::contains)
            .sorted(Comparator.comparingInt(Headlines::rank))
            .flatMap(
                metric ->
                    parts.stream().map(stock -> ReportedObjective.ofMetric(run, metric, stock)))
            .filter(other -> stated.stream().noneMatch(aim -> covers(aim, other)));
    int room = Math.max(0, MOST_COLUMNS - stated.size());
    return Stream.concat(stated.stream(), others.limit(room)).toList();
  }

  private static boolean covers(ReportedObjective objective, ReportedObjective other) {
    return objective.stock().equals(other.stock())
        && (objective.isOf(other.metric()) || objective.metric().equals(other.metric()));
  }

  /** Yield and risk come first, and then the user's own statistics and periods. */
  private static int rank(String metric) {
    return isYield(metric) ? 0 : isRisk(metric) ? 1 : USUAL.contains(metric) ? 3 : 2;
  }

  static boolean isYield(String metric) {
    return metric.equals("mean_yield");
  }

  /** Over the main period. */
  static boolean isRisk(String metric) {
    return metric.matches("risk[123]");
  }

  /** The objectives, and then the other results. */
  List<ReportedObjective> aims() {
    return aims;
  }

  /** The positions of the aims that have room, and some value. */
  List<Integer> columns() {
    return IntStream.range(0, Math.min(MOST_COLUMNS, aims.size()))
        .filter(at -> at < objectives || !spreads.get(at).isEmpty())
        .boxed()
        .toList();
  }

  /** The columns of risk to a stock on whose risk no objective sets a bound. */
  List<Integer> unboundedRisks() {
    List<String> bounded =
        ReportedObjective.onRisk(run).stream().map(ReportedObjective::stock).toList();
    return columns().stream()
        .filter(at -> at >= objectives && isRisk(aims.get(at).metric()))
        .filter(at -> !bounded.contains("") && !bounded.contains(aims.get(at).stock()))
        .toList();
  }

  int objectivesLeftOut() {
    return Math.max(0, objectives - MOST_COLUMNS);
  }

  /** Best first if they were judged. Where results are ranges, theirs are of the last scenario. */
  List<Candidate> candidates() {
    return candidates;
  }

  /** Whether there are several scenarios, and no weights to average them by. */
  boolean areRanges() {
    return !run.isWeighted() && run.count("scenarios") > 1;
  }

  /** The lowest and the highest that a candidate has on an aim. */
  double[] range(Candidate candidate, int at) {
    double value = candidate.weighted()[at].value();
    return areRanges() ? spread(at).range(candidate.procedure()) : new double[] {value, value};
  }

  Spread spread(int at) {
    return spreads.get(at);
  }
}
