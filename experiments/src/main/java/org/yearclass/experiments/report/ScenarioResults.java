package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.yearclass.experiments.internal.simulation.Block;
import org.yearclass.experiments.internal.wording.StudyWords;
import org.yearclass.files.input.InputException;
import org.yearclass.files.pages.PageJson;
import org.yearclass.metrics.MetricColumns;

/** The results of as many single scenarios as the report has room for. */
final class ScenarioResults {
  /** Room for metrics, reference points and paired differences. */
  private static final int METRIC_BYTES = 2_000_000;

  /** Room for results by year, age and replicate. */
  private static final int SERIES_BYTES = 4_000_000;

  /** Bounds on the text of a number, which tell how much is worth reading and how much must fit. */
  private static final int FEWEST_BYTES = 3;

  private static final int MOST_BYTES = 12;
  private static final int MOST_PROCEDURES = 24;
  private static final List<String> YEARLY =
      List.of("year", "mean", "q05", "q25", "q50", "q75", "q95");
  private static final List<String> PAST = List.of("year", "estimate", "lower", "upper");
  private static final List<String> AGES =
      List.of("year", "numbers_share", "spawning_share", "replicate_1_spawning_share");
  private static final List<String> RESPONSES =
      List.of("spawning_output", "unfished_spawning_output");
  private static final List<String> REPLICATES =
      List.of("year", "ssb", "recruits", "f", "yield", "ssb_estimate");
  private static final List<String> DIFFERENCES =
      List.of("procedure", "baseline", "difference", "lower", "upper", "distinguishable");

  private static final String BREADTH = "effective_spawning_ages";
  private static final List<String> BETWEEN_SCENARIOS =
      List.of("mean_yield", "mean_ssb", "aav", "risk1", BREADTH, "spawning_output_cv");

  private final FinishedRun run;
  private final int metricBytes;
  private final int seriesBytes;
  private final int paired;
  private final Map<String, ObjectNode> scenarios = new LinkedHashMap<>();
  private final Map<String, Integer> positions;
  private int procedures;
  private int withSeries;

  /**
   * Reads the tables.
   *
   * @param ranked each scenario's position in the summary, strongest claim first
   * @param ages the number of ages in ages.csv
   */
  ScenarioResults(FinishedRun run, Map<String, Integer> ranked, int ages) {
    this.run = run;
    positions = ranked;
    metricBytes = METRIC_BYTES / run.parts().size();
    seriesBytes = SERIES_BYTES / run.parts().size();
    long yearly =
        (long) run.count("years") * run.manifest().path("variables").size() * YEARLY.size();
    long series =
        yearly + run.count("years") * ((long) ages * AGES.size() + 3L * REPLICATES.size());
    long pair = (long) run.metrics().size() * (DIFFERENCES.size() + 1);
    int most = Math.min(run.procedures().size(), MOST_PROCEDURES);
    paired = mostThat(most, count -> count * (count - 1) / 2 * pair * MOST_BYTES <= metricBytes);
    procedures =
        mostThat(most, count -> run.isLean() || count * series * FEWEST_BYTES <= seriesBytes);
    long metrics =
        2L * run.metrics().size() * run.procedures().size() + paired * (paired - 1) / 2 * pair;
    readMetrics(worthReading(ranked.keySet(), metricBytes, metrics));
    if (!run.isLean()) {
      readSeries(worthReading(scenarios.keySet(), seriesBytes, procedures * yearly));
    }
  }

  /** The largest count up to {@code most} that fits, and at least 1. */
  private static int mostThat(int most, IntPredicate fits) {
    int count = most;
    while (count > 1 && !fits.test(count)) {
      count--;
    }
    return count;
  }

  private static List<String> worthReading(Set<String> ranked, int room, long numbersEach) {
    return ranked.stream().limit(1 + room / Math.max(1, numbersEach * FEWEST_BYTES)).toList();
  }

  /** The first scenarios that fit, and always the very first. */
  private static Map<String, ObjectNode> fitting(
      List<String> names, int room, Function<String, ObjectNode> results) {
    Map<String, ObjectNode> kept = new LinkedHashMap<>();
    long used = 0;
    for (String name : names) {
      ObjectNode json = results.apply(name);
      used += PageJson.size(json);
      if (used > room && !kept.isEmpty()) {
        break;
      }
      kept.put(name, json);
    }
    return kept;
  }

  private void readMetrics(List<String> names) {
    Map<String, ObjectNode> summaries = new HashMap<>();
    StudyWords study = run.words();
    names.forEach(
        name ->
            summaries.put(
                name, PageJson.object().put("name", name).put("words", study.scenario(name))));
    run.forEachRow(
        "summary",
        summaries.keySet(),
        row -> {
          ObjectNode scenario = summaries.get(row.text("scenario"));
          if (scenario != null) {
            scenario.set("values", PageJson.texts(run.axes().stream().map(row::text).toList()));
            ObjectNode result = scenario.withArrayProperty("results").addObject();
            result.put("procedure", row.position("procedure", run.procedures()));
            result.set("mean", metrics(row, ""));
            result.set("se", metrics(row, "_se"));
          }
        });
    TableExcerpt points =
        new TableExcerpt(
            run,
            "reference_points",
            List.of(),
            Block.REFERENCE_POINTS,
            names,
            procedures,
            row -> SectionSentences.yardsticks(row, run.stock().equals(MetricColumns.LAKE)));
    Map<String, ObjectNode> stability = StabilityReport.sections(run, names);
    TableExcerpt differences =
        new TableExcerpt(
            run,
            "differences",
            List.of("metric"),
            DIFFERENCES,
            names,
            paired,
            SectionSentences::toldApart);
    TableExcerpt between =
        new TableExcerpt(
            run,
            "scenario_differences",
            List.of("baseline_scenario", "metric"),
            List.of("procedure", "difference", "se"),
            names,
            paired);
    List<String> headlines = run.headlines(BETWEEN_SCENARIOS);
    Function<String, ObjectNode> results =
        name -> {
          ObjectNode json = Objects.requireNonNull(summaries.get(name));
          json.set("points", points.of(name, key -> true));
          json.set("between", between.of(name, key -> headlines.contains(key.get(1))));
          json.set("stability", stability.get(name));
          return json.set("differences", differences.of(name, key -> true));
        };
    scenarios.putAll(fitting(names, metricBytes, results));
  }

  private JsonNode metrics(ResultRows row, String suffix) {
    return PageJson.rounded(
        run.metrics().stream().mapToDouble(name -> row.number(name + suffix)).toArray());
  }

  private void readSeries(List<String> names) {
    TableExcerpt yearly =
        new TableExcerpt(
            run, "yearly", List.of("procedure", "variable"), YEARLY, names, procedures);
    TableExcerpt ages =
        new TableExcerpt(run, "ages", List.of("procedure", "age"), AGES, names, procedures);
    TableExcerpt responses =
        new TableExcerpt(run, "response", List.of("procedure"), RESPONSES, names, procedures);
    TableExcerpt replicates =
        new TableExcerpt(
            run,
            "sample_replicates",
            List.of("procedure", "replicate"),
            REPLICATES,
            names,
            procedures);
    TableExcerpt past = new TableExcerpt(run, "past", List.of("variable"), PAST, names, procedures);
    BiFunction<String, Integer, ObjectNode> seriesOf =
        (name, count) -> {
          if (!yearly.isComplete(name)) {
            throw new InputException(
                run.file("yearly") + ": rows of scenario " + name + " are missing");
          }
          Predicate<List<String>> drawn = key -> run.procedures().indexOf(key.get(0)) < count;
          ObjectNode json = PageJson.object().set("yearly", yearly.of(name, drawn));
          json.set("past", past.of(name, key -> true));
          json.set("ages", ages.of(name, drawn));
          json.set("responses", responses.of(name, drawn));
          return json.set("replicates", replicates.of(name, drawn));
        };
    procedures =
        mostThat(
            procedures, count -> PageJson.size(seriesOf.apply(names.get(0), count)) <= seriesBytes);
    Map<String, ObjectNode> series =
        fitting(names, seriesBytes, name -> seriesOf.apply(name, procedures));
    series.forEach((name, json) -> Objects.requireNonNull(scenarios.get(name)).setAll(json));
    withSeries = series.size();
  }

  /** How many of the first procedures have time series and sweep figures. */
  int procedures() {
    return procedures;
  }

  /** The scenarios in the summary's order. */
  ArrayNode toJson() {
    ArrayNode json = PageJson.array();
    scenarios.keySet().stream()
        .sorted(Comparator.comparing(positions::get))
        .map(scenarios::get)
        .forEach(json::add);
    return json;
  }

  /** A sentence on each thing that did not fit. */
  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (run.isLean() && scenarios.size() < run.count("scenarios")) {
      omissions.add(
          "Of the %s scenarios, %s have their metrics here; the sweep's answers and counts of failures go beyond those."
              .formatted(run.count("scenarios"), scenarios.size()));
    } else if (!run.isLean() && withSeries < run.count("scenarios")) {
      omissions.add(
          ("Of the %s scenarios, %s have their metrics here and %s their time series;"
                  + " the sweep's answers and counts of failures go beyond those.")
              .formatted(run.count("scenarios"), scenarios.size(), withSeries));
    }
    if (procedures < run.procedures().size()) {
      omissions.add(
          "Time series cover the first %s of the %s procedures."
              .formatted(procedures, run.procedures().size()));
    }
    if (paired < run.procedures().size()) {
      omissions.add("Paired differences cover the first %s procedures.".formatted(paired));
    }
    return omissions;
  }
}
