package org.yearclass.experiments.report;

import static org.yearclass.experiments.report.StabilityResults.BREADTH;
import static org.yearclass.experiments.report.StabilityResults.CATCH_VARIATION;
import static org.yearclass.experiments.report.StabilityResults.GAIN;
import static org.yearclass.experiments.report.StabilityResults.RISK;
import static org.yearclass.experiments.report.StabilityResults.VARIATION;
import static org.yearclass.experiments.report.StabilityResults.YIELD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yearclass.experiments.internal.pulse.Steadiness;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.experiments.report.Dissent.Model;
import org.yearclass.experiments.report.StabilityResults.Row;
import org.yearclass.files.output.Legible;

/**
 * Which procedure keeps one spawning stock most stable, in one scenario or over a reference set. It
 * is one that no other beats on any of three counts. A sentence with nothing to say is empty.
 */
final class StabilityVerdict {
  /** A measure, with what the spawning stock does where it leads, and where it is only ahead. */
  private record Count(String measure, String most, String more) {}

  private static final List<Count> COUNTS =
      List.of(
          new Count(BREADTH, "is spread over the most ages", "is spread over more ages"),
          new Count(VARIATION, "varies least between years", "varies less"),
          new Count(GAIN, "is least sensitive to recruitment", "is less sensitive to recruitment"));

  /** What the stock does under a procedure that cannot be called stable. */
  private static final Map<String, String> UNSTABLE =
      Map.of(
          Steadiness.COLLAPSE.reason(), "would collapse in the long run",
          Steadiness.UNMET_LIMIT.reason(), "would collapse in the long run",
          Steadiness.CYCLE.reason(), "or its catch would cycle even without noise",
          Steadiness.DRIFT.reason(), "would never settle",
          Steadiness.NO_RETURN.reason(), "would not return to its level after a disturbance");

  /** A procedure that is unstable in less of a reference set's weight is still ranked. */
  private static final double RARE = 0.05;

  private static final int MOST_NAMED = 3;

  private final StabilityResults results;
  private final List<Model> models;
  private final String ofStock;
  private final Function<String, MetricWords> words;

  /** Those that fish and can be called stable. */
  private final List<Row> ranked;

  private final List<Row> winners;

  /**
   * Judges.
   *
   * @param models those behind weighted results; none for one scenario
   * @param stock empty unless it is one of a lake
   */
  StabilityVerdict(
      StabilityResults results,
      List<Model> models,
      String stock,
      Function<String, MetricWords> words) {
    this.results = results;
    this.models = models;
    this.words = words;
    ofStock = stock.isEmpty() ? "" : " of " + stock;
    ranked = results.fishing().stream().filter(row -> flaw(row).isEmpty()).toList();
    winners =
        ranked.stream()
            .filter(row -> COUNTS.stream().noneMatch(each -> isBeaten(row, each.measure())))
            .toList();
  }

  /** Its headline, and whatever should give a manager pause; none unless two procedures fish. */
  List<String> brief() {
    return said(
        Stream.of(headline(), catchConflict(), decline(), setAside()),
        disagreements().stream().limit(1));
  }

  /** The figures behind that, and any further disagreement. */
  List<String> details() {
    return said(
        Stream.concat(
            COUNTS.stream().map(count -> figures(count.measure())),
            Stream.of(movesNoise() ? "" : figures(CATCH_VARIATION), cost())),
        disagreements().stream().skip(1));
  }

  private List<String> said(Stream<String> first, Stream<String> then) {
    return results.fishing().size() < 2
        ? List.of()
        : Stream.concat(first, then).filter(sentence -> !sentence.isEmpty()).toList();
  }

  /** The procedure to show first: the broadest of the most stable, or else of all that fish. */
  Optional<Row> featured() {
    return Stream.of(winners, ranked, results.fishing())
        .flatMap(rows -> StabilityResults.ranked(rows, BREADTH).stream())
        .findFirst();
  }

  /** Why the stock is not stable under a procedure, however little it varies. */
  private static String flaw(Row row) {
    Map<String, Double> shares = new LinkedHashMap<>();
    // Release 1.1 added a clause to one of the reasons.
    row.reasons()
        .forEach(
            (why, share) ->
                UNSTABLE.keySet().stream()
                    .filter(why::startsWith)
                    .forEach(known -> shares.merge(UNSTABLE.get(known), share, Double::sum)));
    if (shares.values().stream().mapToDouble(Double::doubleValue).sum() >= RARE) {
      Map.Entry<String, Double> commonest =
          shares.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
      return commonest.getKey() + inShare(commonest.getValue());
    }
    if (Double.isNaN(row.value(BREADTH))) {
      return "has no spawners";
    }
    return row.value(RISK) > 0.5 ? "is below its limit in most years" : "";
  }

  private static String inShare(double weight) {
    return weight > 1 - 1e-9
        ? ""
        : ", in scenarios with " + Legible.percent(weight) + " of the weight";
  }

  private boolean isBeaten(Row row, String measure) {
    return results.isBeaten(row, ranked, measure);
  }

  private boolean separates(String measure) {
    return ranked.stream().anyMatch(row -> isBeaten(row, measure));
  }

  private List<Row> leaders(String measure) {
    return results.leaders(ranked, measure);
  }

  private String headline() {
    String stock = "the spawning stock" + ofStock;
    String sentence;
    if (ranked.isEmpty()) {
      sentence = "no procedure keeps " + stock + " stable.";
    } else if (ranked.size() == 1) {
      sentence = "only " + names(ranked) + " keeps " + stock + " stable.";
    } else if (winners.isEmpty()) {
      sentence = "no procedure keeps " + stock + " most stable on every count: " + conflict();
    } else if (winners.size() == 1) {
      sentence = names(winners) + " keeps " + stock + " most stable.";
    } else {
      sentence =
          names(winners)
              + " tie in keeping "
              + stock
              + (winners.size() == ranked.size() ? " stable." : " most stable.");
    }
    return results.fishing().size() < results.rows().size()
        ? "Closed fisheries aside, " + sentence
        : StringUtils.capitalize(sentence);
  }

  private String conflict() {
    Map<Set<Row>, List<Count>> byLeaders =
        COUNTS.stream()
            .filter(count -> separates(count.measure()))
            .collect(
                Collectors.groupingBy(
                    count -> Set.copyOf(leaders(count.measure())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> clauses =
        byLeaders.values().stream()
            .map(
                counts ->
                    counts.stream().map(Count::most).collect(Collectors.joining(" and "))
                        + " under "
                        + names(leaders(counts.get(0).measure())))
            .toList();
    return "it "
        + clauses.get(0)
        + ", but "
        + String.join(", and ", clauses.subList(1, clauses.size()))
        + ".";
  }

  /** The best value of a measure, against that of a procedure that it clearly beats. */
  private String figures(String measure) {
    List<Row> order = StabilityResults.ranked(ranked, measure);
    if (order.size() < 2) {
      return "";
    }
    MetricWords metric = words.apply(measure);
    String subject = StringUtils.capitalize(metric.phrase());
    if (!separates(measure)) {
      return "%s does not clearly differ (%s)."
          .formatted(
              subject,
              StabilityResults.ascending(
                      List.of(order.get(0), order.get(order.size() - 1)), measure)
                  .stream()
                  .map(row -> metric.cell(row.value(measure)))
                  .distinct()
                  .collect(Collectors.joining(" to ")));
    }
    Row rival = rival(order, measure);
    Row best =
        order.stream().filter(row -> results.beats(row, rival, measure)).findFirst().orElseThrow();
    List<Row> tied = leaders(measure).stream().filter(row -> !row.equals(best)).toList();
    return "%s is %s under %s%s, against %s under %s."
        .formatted(
            subject,
            metric.cell(best.value(measure), rival.value(measure)),
            names(List.of(best)),
            tied.isEmpty() ? "" : " (tied with " + names(tied) + ")",
            metric.cell(rival.value(measure), best.value(measure)),
            names(List.of(rival)));
  }

  /** The worst of the beaten that lead on another count, to show a conflict; else the next best. */
  private Row rival(List<Row> order, String measure) {
    List<Row> beaten = order.stream().filter(row -> isBeaten(row, measure)).toList();
    List<Row> leading =
        measure.equals(CATCH_VARIATION)
            ? steadiest()
            : Stream.concat(leadersOnSomeCount().stream(), leaders(CATCH_VARIATION).stream())
                .toList();
    return beaten.stream()
        .filter(leading::contains)
        .reduce((better, worse) -> worse)
        .orElse(beaten.get(0));
  }

  private List<Row> leadersOnSomeCount() {
    return COUNTS.stream()
        .map(Count::measure)
        .filter(this::separates)
        .flatMap(measure -> leaders(measure).stream())
        .distinct()
        .toList();
  }

  /** Whether the steadiest spawners are paid for with a less steady catch. */
  private boolean movesNoise() {
    return steadiest().stream().anyMatch(row -> isBeaten(row, CATCH_VARIATION));
  }

  private List<Row> steadiest() {
    return winners.isEmpty() ? leaders(VARIATION) : winners;
  }

  private String catchConflict() {
    return !movesNoise()
        ? ""
        : winners.isEmpty()
            ? figures(CATCH_VARIATION)
            : "But " + StringUtils.uncapitalize(figures(CATCH_VARIATION));
  }

  private String cost() {
    Row best = featured().filter(ranked::contains).orElse(null);
    double most = results.rows().stream().mapToDouble(row -> row.value(YIELD)).max().orElse(0);
    if (best == null || !(most > 0)) {
      return "";
    }
    double share = best.value(YIELD) / most;
    return names(List.of(best))
        + (share < 0.995
            ? " lands " + Legible.percent(share) + " of the highest yield" + ofStock + "."
            : " lands as much as any.");
  }

  /** A stock that sinks smoothly varies little. */
  private String decline() {
    List<Row> falling =
        (winners.isEmpty() ? leadersOnSomeCount() : winners)
            .stream().filter(row -> row.clearTrend() < 0).toList();
    return falling.isEmpty()
        ? ""
        : "Spawning output%s is falling under %s, by %s%s a year."
            .formatted(
                ofStock,
                names(falling),
                falling.size() > 1 ? "up to " : "",
                Legible.percent(-falling.stream().mapToDouble(Row::clearTrend).min().orElse(0)));
  }

  private String setAside() {
    Map<String, List<Row>> byFlaw =
        results.fishing().stream()
            .filter(row -> !ranked.contains(row))
            .collect(
                Collectors.groupingBy(
                    StabilityVerdict::flaw, LinkedHashMap::new, Collectors.toList()));
    return byFlaw.entrySet().stream()
        .map(
            each ->
                "%s cannot be called stable, since the stock%s %s."
                    .formatted(names(each.getValue()), ofStock, each.getKey()))
        .collect(Collectors.joining(" "));
  }

  /** Where the models go against the weighted result; the weightiest first. */
  private List<String> disagreements() {
    if (models.size() < 2 || ranked.size() < 2) {
      return List.of();
    }
    Map<Dissent, List<String>> counts = new LinkedHashMap<>();
    for (Count count : COUNTS) {
      Dissent.of(count.measure(), leaders(count.measure()), ranked, models)
          .ifPresent(
              each -> counts.computeIfAbsent(each, first -> new ArrayList<>()).add(count.more()));
    }
    List<String> sentences = new ArrayList<>();
    counts.entrySet().stream()
        .sorted(Comparator.comparingDouble(each -> -each.getKey().weight()))
        .forEach(
            each ->
                sentences.add(
                    (sentences.isEmpty() ? "The scenarios disagree: in " : "In ")
                        + inWords(each.getKey(), each.getValue())));
    return sentences.isEmpty()
        ? List.of(
            "%s of the %s scenarios clearly goes against this."
                .formatted(
                    ranked.size() < results.fishing().size()
                        ? "Among the other procedures, none"
                        : "None",
                    models.size()))
        : sentences;
  }

  private String inWords(Dissent dissent, List<String> counts) {
    return "%s, with %s of the weight, the spawning stock%s %s under %s than under %s."
        .formatted(
            dissent.models().size() > MOST_NAMED
                ? dissent.models().size() + " of the " + models.size()
                : quoted(dissent.models().stream().map(Model::name).toList()),
            Legible.percent(dissent.weight()),
            ofStock,
            String.join(" and ", counts),
            dissent.rivals().size() > MOST_NAMED
                ? "others"
                : dissent.rivals().stream().map(Prose::quoted).collect(Collectors.joining(" or ")),
            Prose.quoted(dissent.leader()));
  }

  static String names(List<Row> rows) {
    return quoted(rows.stream().map(Row::name).toList());
  }

  private static String quoted(List<String> names) {
    return Prose.listed(names.stream().map(Prose::quoted).toList());
  }
}
