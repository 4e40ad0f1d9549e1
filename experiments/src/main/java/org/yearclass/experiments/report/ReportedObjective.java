package org.yearclass.experiments.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.yearclass.experiments.internal.wording.MetricWords;
import org.yearclass.experiments.internal.wording.Prose;
import org.yearclass.jobs.work.Words;
import org.yearclass.metrics.Objective;

/**
 * An objective as a manifest records it, or a metric that is shown without being one.
 *
 * @param name empty for such a metric
 * @param stock the stock of a lake that it is about; empty for the whole
 * @param sign 1 if higher values are wanted, and -1 if lower
 * @param level NaN if it is no bound
 * @param whyUnjudged why the points of a sample cannot each be judged on it; empty if they can
 * @param words its metric's, with the stock and the years
 */
record ReportedObjective(
    String name,
    String text,
    String metric,
    String stock,
    int sign,
    double level,
    String whyUnjudged,
    MetricWords words) {
  static List<ReportedObjective> of(FinishedRun run) {
    return run.manifest()
        .path("objectives")
        .valueStream()
        .map(
            json ->
                new ReportedObjective(
                    json.path("name").asText(),
                    json.path("text").asText(),
                    json.path("metric").asText(),
                    json.path("stock").asText(),
                    sign(json),
                    json.path("level").asDouble(Double.NaN),
                    whyUnjudged(run, json),
                    words(run, json.path("metric").asText(), json.path("stock").asText())))
        .toList();
  }

  /** The bounds on a chance, which are taken to judge the risk to their stocks. */
  static List<ReportedObjective> onRisk(FinishedRun run) {
    return of(run).stream()
        .filter(ReportedObjective::isBound)
        .filter(aim -> run.metric(aim.metric()).path("unit").asText().equals("probability"))
        .toList();
  }

  static ReportedObjective ofMetric(FinishedRun run, String metric, String stock) {
    return new ReportedObjective(
        "", "", metric, stock, sign(run.metric(metric)), Double.NaN, "", words(run, metric, stock));
  }

  private static MetricWords words(FinishedRun run, String metric, String stock) {
    MetricWords words = run.inWords(metric).ofStock(stock);
    return words.during(run.during(words.period()));
  }

  /**
   * The extreme of many rough yearly shares is biased. The bias is alike at every point, so it
   * stays in a count of failures while the count's stated error falls with the number of points.
   */
  private static String whyUnjudged(FinishedRun run, JsonNode json) {
    int fewest = json.path("fewest_replicates").asInt();
    int replicates = run.count("replicates");
    return replicates >= fewest || !run.manifest().path("own_draws").asBoolean()
        ? ""
        : "With %s, single scenarios cannot be judged on “%s”, since chance alone gives many of them one bad year. Write `replicates: %s`, or bound a mean over the years, such as `risk1`."
            .formatted(Words.count(replicates, "replicate"), json.path("name").asText(), fewest);
  }

  private static int sign(JsonNode json) {
    return json.path("better").asText().equals("lower") ? -1 : 1;
  }

  /** The rows of a run that hold it. */
  FinishedRun rowsOf(FinishedRun run) {
    return run.ofStock(stock.isEmpty() ? run.parts().get(0) : stock);
  }

  boolean isBound() {
    return !Double.isNaN(level);
  }

  /** Whether it is a built-in metric, over any period. */
  boolean isOf(String builtIn) {
    return metric.equals(words.period().isEmpty() ? builtIn : builtIn + "_" + words.period());
  }

  /** How far a value lies past the bound, as a share of its level. */
  double miss(double value) {
    return (merit(level) - merit(value)) / Math.max(1e-9, Math.abs(level));
  }

  /** A value with its sign turned so that more is better; an undefined one is the worst. */
  double merit(double value) {
    return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : sign * value;
  }

  /** "“safe”: the chance that ... is at most 5%." */
  String asked() {
    return Prose.quoted(name) + ": " + words.asked(Objective.Sense.in(text), level) + ".";
  }

  /** "at most 5%". */
  String wanted() {
    return words.wanted(Objective.Sense.in(text), level);
  }

  /** What a table says under its heading: its unit, its years, and what is wanted of it. */
  String terms() {
    boolean hasUnit = !words.isPercent() && !words.unit().isEmpty() && !isBound();
    String years = words.years().replace("from year", "years").replaceFirst("^(from|in) ", "");
    return ((hasUnit ? words.unit() + ", " : "")
            + years
            + (name.isEmpty() ? "" : "; " + Prose.quoted(name) + ": " + wanted()))
        .replaceAll("^; |, (?=;|$)", "");
  }

  /** A value for a table, with the digits that tell it from the bound and from its rivals. */
  String cell(double value, DoubleStream rivals) {
    return words.cell(value, beside(value, rivals));
  }

  /** The same for a sentence. */
  String amount(double value, double... rivals) {
    return words.amount(value, beside(value, DoubleStream.of(rivals)));
  }

  private double[] beside(double value, DoubleStream rivals) {
    return DoubleStream.concat(
            DoubleStream.of(level), rivals.filter(rival -> !Decision.areEqual(rival, value)))
        .toArray();
  }
}
