package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.jobs.work.Words;
import org.yearclass.metrics.MetricSettings;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.Span;

/**
 * Answers the bounds on SSB that even a closed fishery breaks. If the start is why, only the user
 * can say how long the stock may take to recover. Any other cause is a fact about the stock.
 */
public final class LowStart {
  /** A mean SSB under this share of the equilibrium is a fall, and not the noise of a mean. */
  private static final double FALLEN = 0.7;

  private final Scenario scenario;
  private final MetricSettings metrics;
  private final int firstYear;

  private LowStart(Scenario scenario) {
    this.scenario = scenario;
    metrics = scenario.top().metrics();
    firstYear = scenario.top().firstYear();
  }

  /**
   * The same for a whole experiment. Closure is alike under every setting of the procedures, so one
   * speaks for all. Scenarios that are not pooled count equally, if they cover the same years.
   */
  static List<Finding> review(Scenarios scenarios, List<Objective> objectives) {
    if (objectives.isEmpty()) {
      return List.of();
    }
    Sweep sweep = scenarios.sweep();
    boolean sameYears =
        sweep.paths().stream()
            .noneMatch(
                path ->
                    path.matches("years|first_year|stock|stocks\\.[^.]+|metrics(\\.period.*)?"));
    Map<Integer, Double> weights =
        scenarios.referenceSet().map(set -> set.weights(0)).orElseGet(TreeMap::new);
    for (int scenario = 0;
        scenarios.referenceSet().isEmpty() && scenario < (sameYears ? sweep.size() : 1);
        scenario++) {
      weights.put(scenario, 1.0);
    }
    return review(scenarios, weights, objectives);
  }

  /**
   * Refuses bounds that the start breaks, unless the user has stated the first of their years.
   *
   * @param weights those of the scenarios that are judged together, by their numbers
   * @return the causes of the other bounds on risk that a closed fishery breaks
   * @throws InputException with the period to write
   */
  public static List<Finding> review(
      Scenarios scenarios, Map<Integer, Double> weights, List<Objective> objectives) {
    if (objectives.stream().noneMatch(BoundUnderClosure::isOnSsb)) {
      return List.of();
    }
    LowStart start = new LowStart(scenarios.get(weights.keySet().iterator().next()));
    List<Objective> bounds =
        objectives.stream()
            .filter(
                each ->
                    BoundUnderClosure.isOnSsb(each)
                        && (start.isOpen(each) || BoundUnderClosure.isOnRisk(each)))
            .toList();
    return bounds.isEmpty()
        ? List.of()
        : start.review(bounds, ClosedFishery.of(scenarios, weights));
  }

  private List<Finding> review(List<Objective> bounds, List<ClosedFishery> replicates) {
    List<OperatingModel> stocks = scenario.model().lake().stocks();
    List<Span> spans = metrics.spans(stocks.get(0).outline());
    List<BoundUnderClosure> broken =
        bounds.stream()
            .map(
                each ->
                    new BoundUnderClosure(
                        each, spans.get(each.metric().period()), replicates, stocks))
            .filter(BoundUnderClosure::isBroken)
            .toList();
    broken.stream()
        .filter(each -> isOpen(each.bound()) && each.isBrokenByStart())
        .max(Comparator.comparingInt(LowStart::fairStart))
        .ifPresent(
            slowest -> {
              throw question(slowest);
            });
    return broken.stream()
        .filter(each -> BoundUnderClosure.isOnRisk(each.bound()))
        .flatMap(each -> causes(each).stream())
        .toList();
  }

  /** Whether the file leaves the first year of a bound's period unsaid. */
  private boolean isOpen(Objective bound) {
    return Stream.concat(Stream.of(metrics.period()), metrics.periods().values().stream())
            .toList()
            .get(bound.metric().period())
            .from()
        == null;
  }

  /**
   * The words that tell how to start a bound's period in a year. A file may hold a key only once,
   * so the line begins below the keys that it has.
   */
  public static String howToStart(Objective bound, int year, Scenario scenario) {
    List<String> keys = keysOfPeriod(bound, scenario);
    String line = "from: " + year;
    for (int depth = keys.size(); depth > 0; depth--) {
      String path = String.join(".", keys.subList(0, depth));
      if (scenario.document().at(path) != null) {
        return "write `" + line + "` in the file's `" + path + "`";
      }
      line = keys.get(depth - 1) + ": {" + line + "}";
    }
    return "write `" + line + "`";
  }

  private static List<String> keysOfPeriod(Objective bound, Scenario scenario) {
    int period = bound.metric().period();
    return period == 0
        ? List.of("metrics", "period")
        : List.of(
            "metrics",
            "periods",
            List.copyOf(scenario.top().metrics().periods().keySet()).get(period - 1));
  }

  private static boolean staysAtRisk(BoundUnderClosure closed) {
    return BoundUnderClosure.isOnRisk(closed.bound()) && closed.isBrokenOnceSettled();
  }

  /** The year, from 0, to suggest for a period that the start does not decide. */
  private static int fairStart(BoundUnderClosure closed) {
    if (staysAtRisk(closed)) {
      return closed.settled();
    }
    // A rule that goes on fishing needs longer, so it gets a generation, or half of the years left.
    int recovery = closed.recovery();
    return recovery + Math.min(closed.generation(), (closed.span().end() - recovery) / 2);
  }

  private InputException question(BoundUnderClosure closed) {
    Objective bound = closed.bound();
    int from = fairStart(closed);
    String advice;
    if (staysAtRisk(closed)) {
      advice =
          "The start has worn off by year "
              + (firstYear + from)
              + ", though a closed fishery breaks the bound after that too, so look at it and at `metrics.ssb_limit`. To leave the start out, ";
    } else if (from == closed.span().end()) {
      from = 0;
      advice =
          "A closed fishery still breaks it in the last year, so look at `years`, at the period's end and at `metrics.ssb_limit`. To judge every year all the same, ";
    } else {
      advice =
          "A closed fishery meets it from year "
              + (firstYear + closed.recovery())
              + ". Say from when it must hold; to allow a procedure that fishes "
              + Words.count(from - closed.recovery(), "more year")
              + ", ";
    }
    String period = String.join(".", keysOfPeriod(bound, scenario));
    return scenario
        .document()
        .refusalAt(
            scenario.document().at(period) == null ? period : period + ".from",
            "missing. The stock starts so low that no procedure can meet "
                + bound.text()
                + " from the first year on: with the fishery closed it is "
                + Numbers.format(closed.from(0), 3)
                + ". "
                + advice
                + howToStart(bound, firstYear + from, scenario));
  }

  private List<Finding> causes(BoundUnderClosure closed) {
    List<Finding> causes = new ArrayList<>();
    int first = closed.span().start();
    if (closed.isBrokenByStart()) {
      causes.add(
          finding(
              "start_breaks_bound",
              closed,
              first,
              "since the period begins before the stock can rebuild from its start"));
    }
    if (closed.isBrokenOnceSettled() || causes.isEmpty()) {
      int from = closed.isBrokenOnceSettled() ? closed.settled() : first;
      causes.add(finding("closure_breaks_bound", closed, from, otherCause(closed, from)));
    }
    return causes;
  }

  private String otherCause(BoundUnderClosure closed, int from) {
    int worst = closed.worstYear(from);
    String cause =
        closed.levelIn(worst) < FALLEN
            ? "since even then its mean SSB in year "
                + (firstYear + worst)
                + " is only "
                + Numbers.format(100 * closed.levelIn(worst), 2)
                + "% of a closed fishery's equilibrium"
            : closed.riskIn(worst) > 0.5
                ? "since the limit lies above the SSB that the stock mostly holds"
                : "since the stock's natural ups and downs alone take it under the limit that often";
    return cause
        + ". If that risk is acceptable, ease the bound or state a lower `metrics.ssb_limit`";
  }

  private Finding finding(String kind, BoundUnderClosure closed, int from, String cause) {
    return new Finding(
        kind,
        "objectives." + closed.bound().name(),
        "even with the fishery closed, "
            + closed.bound().metric().name()
            + " is "
            + Numbers.format(closed.from(from), 3)
            + " over the years "
            + (firstYear + from)
            + " to "
            + (firstYear + closed.span().end() - 1)
            + ", "
            + cause,
        Finding.GRAVE);
  }
}
