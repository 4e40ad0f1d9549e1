package org.yearclass.experiments.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.internal.wording.Years;
import org.yearclass.experiments.report.Candidate.Outcome;
import org.yearclass.files.pages.PageJson;
import org.yearclass.metrics.Objective;

/**
 * How one stock fares in the years in which its risk is not judged: over the reference set, or
 * without one in each procedure's worst scenario.
 *
 * @param years those years, as in "2026 to 2033"
 * @param aim the risk in the worst of them, with the level of any bound on that of the others
 * @param candidates each with that risk as its one outcome
 * @param worstYear that of the first candidate
 */
record UnjudgedYears(
    String years, ReportedObjective aim, List<Candidate> candidates, int worstYear) {
  private static final String TABLE = "years_left_out";

  private record Worst(int year, Outcome risk) {}

  /**
   * For each stock that has a bound on a chance, and each whose risk the brief shows without one;
   * or else for the whole. None if no years are left out.
   */
  static List<UnjudgedYears> of(FinishedRun run, Headlines headlines) {
    List<Candidate> candidates = headlines.candidates();
    List<ReportedObjective> bounds = ReportedObjective.onRisk(run);
    List<String> stocks =
        bounds.isEmpty()
            ? List.of("")
            : Stream.concat(
                    bounds.stream(), headlines.unboundedRisks().stream().map(headlines.aims()::get))
                .map(ReportedObjective::stock)
                .distinct()
                .toList();
    return stocks.stream()
        .filter(stock -> run.holds(TABLE))
        .flatMap(stock -> read(run, risk(stock, bounds), candidates).stream())
        .toList();
  }

  /** A lean run may lack the metric itself. */
  private static ReportedObjective risk(String stock, List<ReportedObjective> bounds) {
    List<ReportedObjective> alike =
        bounds.stream()
            .filter(aim -> aim.isOf("risk3") && aim.stock().equals(stock) && aim.sign() < 0)
            .toList();
    ReportedObjective bound = alike.size() == 1 ? alike.get(0) : null;
    return new ReportedObjective(
        bound == null ? "" : bound.name(),
        "",
        "risk3",
        stock,
        -1,
        bound == null ? Double.NaN : bound.level(),
        "",
        MetricWords.of(PageJson.object().put("name", "risk3").put("unit", "probability"))
            .ofStock(stock));
  }

  private static Optional<UnjudgedYears> read(
      FinishedRun run, ReportedObjective aim, List<Candidate> candidates) {
    Set<String> pools = candidates.stream().map(Candidate::setting).collect(Collectors.toSet());
    Map<List<Object>, Worst> worst = new HashMap<>();
    Set<String> stretches = new LinkedHashSet<>();
    aim.rowsOf(run)
        .forEachRow(
            TABLE,
            row -> {
              String pool = run.isWeighted() ? row.text("scenario") : "";
              if (pool.isEmpty() || pools.contains(pool)) {
                stretches.add(new Years((int) row.number("from"), (int) row.number("to")).text());
                worst.merge(
                    List.of(pool, row.position("procedure", run.procedures())),
                    new Worst((int) row.number("worst_year"), Outcome.of(row, "risk")),
                    (one, other) -> other.risk().value() > one.risk().value() ? other : one);
              }
            });
    List<Candidate> there = new ArrayList<>();
    int year = 0;
    for (Candidate each : candidates) {
      Worst own = worst.get(List.of(run.isWeighted() ? each.setting() : "", each.procedure()));
      if (own == null) {
        return Optional.empty();
      }
      year = there.isEmpty() ? own.year() : year;
      there.add(each.with(new Outcome[] {own.risk()}));
    }
    boolean vary = !run.isWeighted() && run.periods().differ();
    String years = Prose.listed(List.copyOf(stretches));
    return Optional.of(new UnjudgedYears(years + (vary ? ", by scenario" : ""), aim, there, year));
  }

  /** What a folder says whose release wrote no such table; empty if it judges every year. */
  static String unmeasured(FinishedRun run) {
    boolean leavesOut =
        !run.during("").equals(run.periods().simulated())
            || ReportedObjective.of(run).stream().anyMatch(aim -> !aim.words().period().isEmpty());
    return leavesOut && !run.manifest().has(TABLE)
        ? "Some years are left out of these figures, and the release that made them did not sum up the risk in those years. The section Time series shows it for each scenario."
        : "";
  }

  /**
   * A sentence or two.
   *
   * @param rivals how many of the candidates, from the first on, a verdict puts forward; 0 if it
   *     favours none
   */
  String inWords(FinishedRun run, int rivals) {
    Lead lead = new Lead(run, aim, 0);
    String opening =
        "This leaves out the risk in %s. In the worst of those years%s, the chance that spawning biomass%s is below its limit is "
            .formatted(
                years,
                !run.isWeighted() && run.count("scenarios") > 1 ? " and scenarios" : "",
                aim.stock().isEmpty() ? "" : " of " + aim.stock());
    if (rivals == 0) {
      return opening + lead.range(candidates) + ".";
    }
    double risk = candidates.get(0).weighted()[0].value();
    List<Candidate> others = candidates.subList(1, rivals);
    double[] beside = others.stream().mapToDouble(each -> each.weighted()[0].value()).toArray();
    boolean isAbove = !Objective.Sense.AT_MOST.holds(risk, aim.level());
    return opening
        + aim.amount(risk, beside)
        + " under "
        + candidates.get(0).quoted()
        + (risk > 0 ? " (" + new Years(worstYear, worstYear).during() + ")" : "")
        + (aim.isBound()
            ? ", %s the %s that %s allows in the other years"
                .formatted(
                    isAbove ? "above" : "within",
                    aim.words().level(aim.level()),
                    Prose.quoted(aim.name()))
            : "")
        + (others.isEmpty()
            ? "."
            : ". Among the others that pass, it is " + lead.range(others, risk) + ".");
  }
}
