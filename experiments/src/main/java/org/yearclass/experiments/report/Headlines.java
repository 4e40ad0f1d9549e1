package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.report.Candidate.Outcome;
import org.yearclass.files.output.Legible;

/**
 * The few results that a brief shows of each candidate: the objectives, and then yield and risk if
 * those leave them out. Scenarios without weights have no average, so each result has its range.
 */
final class Headlines {
  private static final int MOST_COLUMNS = 6;
  private static final int MOST_STOCKS = 3;
  private static final List<String> USUAL =
      List.of("mean_yield", "risk3", "aav", "ssb_to_unfished");

  /** What one column holds over the scenarios. */
  private final class Spread {
    private final ReportedObjective aim;
    private final double[] lowest = new double[run.procedures().size()];
    private final double[] highest = new double[lowest.length];
    private final double[] inScenario = new double[lowest.length];
    private final int[] leads = new int[lowest.length];
    private String highestIn = "";
    private int highestUnder;

    Spread(ReportedObjective aim) {
      this.aim = aim;
      Arrays.fill(lowest, Double.NaN);
      Arrays.fill(highest, Double.NaN);
    }

    /** A scenario's rows come together, in the order of the procedures. */
    void add(String scenario, int procedure, double value) {
      if (!Double.isNaN(value)) {
        if (highestIn.isEmpty() || value > highest[highestUnder]) {
          highestIn = scenario;
          highestUnder = procedure;
        }
        lowest[procedure] = lowest[procedure] < value ? lowest[procedure] : value;
        highest[procedure] = highest[procedure] > value ? highest[procedure] : value;
      }
      inScenario[procedure] = aim.merit(value);
      if (procedure == lowest.length - 1) {
        double best = StatUtils.max(inScenario);
        for (int each = 0; Double.isFinite(best) && each < leads.length; each++) {
          leads[each] += Decision.areEqual(inScenario[each], best) ? 1 : 0;
        }
      }
    }
  }

  private final FinishedRun run;
  private final List<ReportedObjective> aims;
  private final int objectives;
  private final List<Spread> spreads;
  private final List<Candidate> candidates = new ArrayList<>();

  Headlines(FinishedRun run, @Nullable Decision decision) {
    this.run = run;
    List<ReportedObjective> stated = ReportedObjective.of(run);
    objectives = stated.size();
    aims = choose(stated);
    spreads = aims.stream().map(Spread::new).toList();
    Map<List<Object>, Candidate> byKey = new HashMap<>();
    for (Candidate each : decision == null ? List.<Candidate>of() : decision.ranked()) {
      candidates.add(each.with(Arrays.copyOf(each.weighted(), aims.size())));
      byKey.put(List.of(each.setting(), each.procedure()), candidates.get(candidates.size() - 1));
    }
    run.ofStock("")
        .forEachRow(
            decision == null ? "summary" : "pooled",
            row -> {
              String scenario = row.text("scenario");
              int procedure = row.position("procedure", run.procedures());
              if (decision == null && procedure == candidates.size()) {
                candidates.add(
                    new Candidate(
                        row.text("procedure"),
                        procedure,
                        scenario,
                        new Outcome[aims.size()],
                        Map.of()));
                byKey.put(List.of(scenario, procedure), candidates.get(procedure));
              }
              read(
                  row,
                  procedure,
                  byKey.get(List.of(scenario, procedure)),
                  decision == null ? 0 : objectives);
            });
  }

  /** The outcomes before {@code first} were judged, and are known. */
  private void read(ResultRows row, int procedure, @Nullable Candidate candidate, int first) {
    for (int at = first; at < aims.size(); at++) {
      ReportedObjective aim = aims.get(at);
      if (!row.has("stock") || row.text("stock").equals(aim.rowsOf(run).stock())) {
        spreads.get(at).add(row.text("scenario"), procedure, row.number(aim.metric()));
        if (candidate != null) {
          candidate.weighted()[at] = Outcome.of(row, aim.metric());
        }
      }
    }
  }

  private List<ReportedObjective> choose(List<ReportedObjective> stated) {
    List<String> stocks = run.parts().subList(1, run.parts().size());
    boolean byStock = !stocks.isEmpty() && stocks.size() <= MOST_STOCKS;
    Stream<String> usual =
        Stream.concat(
                run.headlines(USUAL).stream(),
                run.periods().names().stream().map(period -> "risk3_" + period))
            .distinct()
            .filter(run.metrics()::contains);
    Stream<ReportedObjective> others =
        usual
            .sorted(Comparator.comparingInt(Headlines::rank))
            .flatMap(
                metric ->
                    (byStock ? stocks : List.of(""))
                        .stream()
                            .filter(
                                stock ->
                                    stated.stream()
                                        .noneMatch(
                                            aim ->
                                                (aim.isOf(metric) || aim.metric().equals(metric))
                                                    && aim.stock().equals(stock)))
                            .map(stock -> ReportedObjective.ofMetric(run, metric, stock)));
    int room = Math.max(0, MOST_COLUMNS - stated.size());
    return Stream.concat(stated.stream(), others.limit(room)).toList();
  }

  /** Yield and risk come first, and then the user's own statistics and periods. */
  private static int rank(String metric) {
    return metric.equals("mean_yield")
        ? 0
        : metric.matches("risk[123]") ? 1 : USUAL.contains(metric) ? 3 : 2;
  }

  /** The objectives, and then the other results. */
  List<ReportedObjective> aims() {
    return aims;
  }

  /** The positions of the aims that have room, and some value. */
  List<Integer> columns() {
    return IntStream.range(0, Math.min(MOST_COLUMNS, aims.size()))
        .filter(at -> at < objectives || !spreads.get(at).highestIn.isEmpty())
        .boxed()
        .toList();
  }

  int objectivesLeftOut() {
    return Math.max(0, objectives - MOST_COLUMNS);
  }

  /** Best first if they were judged. Where results are ranges, theirs are of the first scenario. */
  List<Candidate> candidates() {
    return candidates;
  }

  /** Whether there are several scenarios, and no weights to average them by. */
  boolean areRanges() {
    return !run.isWeighted() && run.count("scenarios") > 1;
  }

  /** The lowest and the highest that a candidate has on an aim. */
  double[] range(Candidate candidate, int at) {
    Spread spread = spreads.get(at);
    double value = candidate.weighted()[at].value();
    return areRanges()
        ? new double[] {spread.lowest[candidate.procedure()], spread.highest[candidate.procedure()]}
        : new double[] {value, value};
  }

  /** Which procedure yields most, and which risks least. It is for a run without objectives. */
  List<String> leaders() {
    // Procedures at unrelated settings share a scenario by chance alone.
    if (areRanges() && run.axes().stream().anyMatch(path -> path.startsWith("procedures."))) {
      return List.of(
          "The procedures' settings differ from one scenario to the next, so none is named the best. The table gives the range of each one's results.");
    }
    return columns().stream()
        .filter(at -> rank(aims.get(at).metric()) < 2)
        .map(at -> areRanges() ? leads(at) : new Lead(run, aims.get(at), at).among(candidates))
        .toList();
  }

  private String leads(int at) {
    ReportedObjective aim = aims.get(at);
    if (candidates.size() == 1) {
      return "Under %s, %s is %s."
          .formatted(
              candidates.get(0).quoted(), aim.words().subject(), spread(candidates.get(0), at));
    }
    int[] leads = spreads.get(at).leads;
    int all = run.count("scenarios");
    if (IntStream.of(leads).allMatch(count -> count == all)) {
      return "In each scenario, " + aim.words().subject() + " is the same under every procedure.";
    }
    List<Candidate> ranked =
        candidates.stream()
            .filter(each -> leads[each.procedure()] > 0)
            .sorted(Comparator.comparingInt(each -> -leads[each.procedure()]))
            .toList();
    List<String> counts = new ArrayList<>();
    for (Candidate each : ranked) {
      int count = leads[each.procedure()];
      counts.add(
          each.quoted()
              + " in "
              + (count == all
                  ? all == 2 ? "both" : "all " + Legible.stated(all)
                  : Legible.stated(count)
                      + (counts.isEmpty() ? " of the " + Legible.stated(all) : ""))
              + (counts.isEmpty() ? " scenarios" : ""));
    }
    return "%s comes from %s%s. Under %s it is %s."
        .formatted(
            StringUtils.capitalize(Lead.best(aim, aim.words().subject())),
            Prose.listed(counts),
            IntStream.of(leads).sum() > all ? "; a tie counts for each" : "",
            ranked.get(0).quoted(),
            spread(ranked.get(0), at));
  }

  private String spread(Candidate candidate, int at) {
    ReportedObjective aim = aims.get(at);
    double[] ends = range(candidate, at);
    return Decision.areEqual(ends[0], ends[1])
        ? aim.amount(ends[0]) + " in every scenario"
        : "between " + aim.amount(ends[0], ends) + " and " + aim.amount(ends[1], ends);
  }

  /** Where the risk is highest, among scenarios without weights or objectives. */
  List<String> worstScenarios() {
    List<String> sentences = new ArrayList<>();
    for (int at : areRanges() && objectives == 0 ? columns() : List.<Integer>of()) {
      Spread spread = spreads.get(at);
      if (rank(spread.aim.metric()) == 1 && spread.highest[spread.highestUnder] > 0) {
        sentences.add(
            "At worst, %s: under %s, in %s."
                .formatted(
                    spread
                        .aim
                        .words()
                        .during(
                            run.periods()
                                .during(spread.aim.words().period(), List.of(spread.highestIn)))
                        .is(spread.highest[spread.highestUnder], spread.aim.level()),
                    candidates.get(spread.highestUnder).quoted(),
                    run.words().called(spread.highestIn)));
      }
    }
    return sentences;
  }
}
