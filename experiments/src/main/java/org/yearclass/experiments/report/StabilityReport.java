package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.report.StabilityReading.Source;
import org.yearclass.files.pages.PageJson;

/**
 * What a report says of stability: over a reference set, and in single scenarios.
 *
 * @param verdicts by stock, over the whole run; none if the run has no one answer
 * @param models the number of operating models behind them
 */
record StabilityReport(FinishedRun run, Map<String, StabilityVerdict> verdicts, int models) {
  private static final String POOL = "";

  /** The metrics behind a scenario's verdict and its questions. */
  private static final List<String> OF_SCENARIOS =
      Stream.of(
              StabilityReading.JUDGED.stream(),
              Stream.of("yield_gain", "return_time", "failure_drop", "mean_ssb"),
              StabilityQuestions.TO_UNFISHED.stream()
                  .flatMap(name -> Stream.of(name, name + "_to_unfished")))
          .flatMap(Function.identity())
          .distinct()
          .toList();

  /** Over the reference set, for the candidates that a decision shows. */
  static StabilityReport of(Decision decision) {
    FinishedRun run = decision.run();
    List<Decision.Model> references = decision.references();
    if (!StabilityReading.isPossible(run) || references.isEmpty()) {
      return new StabilityReport(run, Map.of(), 0);
    }
    Map<String, Source> pools = new HashMap<>();
    for (Candidate candidate : decision.shown()) {
      pools
          .computeIfAbsent(candidate.setting(), first -> new Source(POOL, new HashMap<>()))
          .names()
          .put(run.procedures().get(candidate.procedure()), candidate.label());
    }
    Map<String, Source> scenarios = new HashMap<>();
    run.forEachRow(
        "reference_set",
        row -> {
          Source pool = pools.get(row.text("pool"));
          if (pool != null && row.number("weight") > 0) {
            scenarios.put(
                row.text("scenario"), new Source(row.text("operating_model"), pool.names()));
          }
        });
    StabilityReading pooled = new StabilityReading(run, "pooled", pools, StabilityReading.JUDGED);
    StabilityReading alone =
        new StabilityReading(run, "summary", scenarios, StabilityResults.COMPARED);
    Map<String, StabilityVerdict> verdicts = new LinkedHashMap<>();
    for (String stock : StabilityReading.stocksOf(run)) {
      StabilityResults weighted = pooled.of(POOL, stock);
      List<Dissent.Model> models =
          references.stream()
              .map(
                  each ->
                      new Dissent.Model(each.label(), each.weight(), alone.of(each.name(), stock)))
              .toList();
      for (Dissent.Model model : models) {
        for (StabilityResults.Row row : model.results().rows()) {
          row.reasons().keySet().forEach(why -> weighted.explain(row.name(), why, model.weight()));
        }
      }
      verdicts.put(stock, verdict(run, weighted, models, stock));
    }
    return new StabilityReport(run, verdicts, references.size());
  }

  /** Of a run without a reference set, which has one answer only if it has one scenario. */
  static StabilityReport of(FinishedRun run) {
    Map<String, StabilityVerdict> verdicts = new LinkedHashMap<>();
    if (StabilityReading.isPossible(run) && run.count("scenarios") == 1) {
      Map<String, Source> only = new HashMap<>();
      run.forEachRow("summary", row -> only.put(row.text("scenario"), source(run, POOL)));
      StabilityReading reading =
          new StabilityReading(run, "summary", only, StabilityReading.JUDGED);
      StabilityReading.stocksOf(run)
          .forEach(
              stock ->
                  verdicts.put(stock, verdict(run, reading.of(POOL, stock), List.of(), stock)));
    }
    return new StabilityReport(run, verdicts, 1);
  }

  /** A few sentences for a manager, as one paragraph for each stock; none without an answer. */
  List<String> brief() {
    return verdicts.values().stream()
        .map(verdict -> String.join(" ", verdict.brief()))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  /** The verdicts by stock, unless they are those of one scenario, which has its own. */
  ObjectNode toJson() {
    ObjectNode json = PageJson.object();
    verdicts.forEach(
        (stock, verdict) -> {
          if (models > 1) {
            json.set(stock, toJson("Over the reference set, " + run.periods().during(""), verdict));
          }
        });
    return json;
  }

  private static ObjectNode toJson(String title, StabilityVerdict verdict) {
    return PageJson.object()
        .put("title", title)
        .put("answer", String.join(" ", verdict.brief()))
        .put("details", String.join(" ", verdict.details()));
  }

  /** By scenario, the Stability section of the stock that a run shows; none for a whole lake. */
  static Map<String, ObjectNode> sections(FinishedRun run, Collection<String> scenarios) {
    Map<String, ObjectNode> sections = new HashMap<>();
    if (!run.isLean()
        && StabilityReading.isPossible(run)
        && StabilityReading.stocksOf(run).contains(run.stock())) {
      Map<String, Source> sources = new HashMap<>();
      scenarios.forEach(name -> sources.put(name, source(run, name)));
      StabilityReading reading = new StabilityReading(run, "summary", sources, OF_SCENARIOS);
      scenarios.forEach(
          name -> sections.put(name, section(run, name, reading.of(name, run.stock()))));
    }
    return sections;
  }

  private static ObjectNode section(FinishedRun run, String scenario, StabilityResults results) {
    StabilityVerdict verdict = verdict(run, results, List.of(), run.stock());
    StabilityQuestions questions = new StabilityQuestions(results);
    ObjectNode json =
        toJson("In this scenario, " + run.periods().of("", scenario).during(), verdict)
            .put(
                "featured",
                verdict.featured().map(row -> run.procedures().indexOf(row.name())).orElse(0))
            .put(
                "trend",
                run.holds(Migrations.TRENDS)
                    ? questions.trend()
                    : "The release that made these results counted any trend as variation, so the verdict leaves the variation in spawning out.")
            .put("breadth", questions.breadth())
            .put("noise", questions.noise())
            .put("recovery", questions.recovery());
    ObjectNode unfished = json.putObject("unfished");
    Stream.concat(StabilityQuestions.TO_UNFISHED.stream(), StabilityQuestions.STEADY.stream())
        .forEach(name -> unfished.set(name, PageJson.rounded(questions.unfished(name))));
    return json.set("withoutGains", PageJson.texts(questions.withoutGains()));
  }

  private static Source source(FinishedRun run, String future) {
    return new Source(
        future, run.procedures().stream().collect(Collectors.toMap(name -> name, name -> name)));
  }

  private static StabilityVerdict verdict(
      FinishedRun run, StabilityResults results, List<Dissent.Model> models, String stock) {
    return new StabilityVerdict(results, models, stock, name -> MetricWords.of(run.metric(name)));
  }
}
