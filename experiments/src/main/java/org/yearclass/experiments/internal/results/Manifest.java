package org.yearclass.experiments.internal.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.stock.StoredFindings;
import org.yearclass.core.AgeRange;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.FindingGroup;
import org.yearclass.experiments.internal.formats.Migrations;
import org.yearclass.experiments.internal.wording.Periods;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Scenarios;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Version;
import org.yearclass.metrics.CustomMetric;
import org.yearclass.metrics.Metric;
import org.yearclass.metrics.MetricColumns;
import org.yearclass.metrics.Objective;
import org.yearclass.metrics.RecordedColumns;
import org.yearclass.metrics.Variable;

/** The contents of manifest.json: what was run, and what each column of the results means. */
final class Manifest {
  private final Map<String, Node> entries = new LinkedHashMap<>();

  private Manifest() {}

  /**
   * The manifest of a run.
   *
   * @param bases what the scenarios' metrics at MSY rest on
   * @param undefined by metric column, the replicates in which it was undefined
   * @param ofResults what the results showed to be amiss with the scripts and the objectives
   */
  static Node of(
      CheckedExperiment experiment,
      Scenarios scenarios,
      Set<MsyBasis> bases,
      long[] undefined,
      Calendars calendars,
      boolean leavesYearsOut,
      List<Finding> ofResults) {
    Sweep sweep = scenarios.sweep();
    List<Finding> findings =
        FindingGroup.weightiestFirst(
            Stream.concat(ofResults.stream(), experiment.findings().stream()).toList());
    String onMsy = msyCaveat(bases);
    CheckedExperiment.Layout layout = experiment.layout();
    AgeRange averaged = layout.meanFishingAges();
    String overAges =
        averaged == null ? "" : ", ages " + averaged.first() + " to " + averaged.last();
    String weight = name(layout.units().weight());
    List<MetricColumns.Column> metrics = layout.metrics().columns();

    return new Manifest()
        .put("format", Node.of(Documents.FORMAT))
        .put("version", Version.current())
        .put("name", layout.name())
        .put(
            "units",
            new Manifest()
                .put("weight", weight)
                .put("ssb", layout.ssbUnit())
                .put("length", name(layout.units().length()))
                .node())
        .put("scenarios", Node.of(sweep.size()))
        .put("procedures", sweep.procedures().stream().map(Node::of))
        .put("stocks", layout.metrics().stocks().stream().map(Node::of))
        .put("axes", sweep.columns().stream().map(column -> Node.of(column.name())))
        .put("design", sweep.design())
        .put(
            "jackknife_groups",
            Node.of(JackknifeTable.groupsOf(sweep, experiment.size().replicates())))
        .put("own_draws", Node.of(sweep.hasOwnDraws()))
        .put("scenario_differences", Node.of(sweep.pairsScenarios()))
        .put("replicates", Node.of(experiment.size().replicates()))
        .put("first_year", Node.of(layout.firstYear()))
        .put("years", Node.of(layout.years()))
        .put(Periods.KEY, calendars.describe(layout.metrics().periods()))
        .put("years_left_out", Node.of(leavesYearsOut))
        .put("mortality_target", Node.of(layout.mortalityTarget()))
        .put("warnings", findings.stream().map(Finding::sentence).map(Node::of))
        .put(
            "findings",
            findings.stream()
                .map(
                    finding ->
                        StoredFindings.write(finding)
                            .with("from_results", Node.of(ofResults.contains(finding)))))
        .put("taken_from_stock", layout.takenFromStock().stream().map(Manifest::describe))
        .put("plug_ins", texts(layout.plugIns()))
        .put("stock_names", texts(experiment.stockNames()))
        .put(Migrations.NOT_WRITTEN, notWritten(layout.metrics()).stream().map(Node::of))
        .put("pooled", Node.of(scenarios.referenceSet().isPresent()))
        .put("past", Node.of(layout.hasPast()))
        .put("fits", Node.of(!experiment.fits().equals("[]")))
        .put(
            "objectives",
            layout.readObjectives().stream()
                .map(objective -> describe(objective, layout.metrics().parts())))
        .put(
            "undefined",
            IntStream.range(0, metrics.size())
                .filter(column -> undefined[column] > 0)
                .mapToObj(
                    column ->
                        new Manifest()
                            .put("metric", metrics.get(column).name())
                            .put("replicates", Node.of(undefined[column]))
                            .put("reason", metrics.get(column).metric().undefinedWhen())
                            .node()))
        .put("metrics", metrics.stream().map(column -> describe(column, layout, overAges, onMsy)))
        .put("variables", variables(layout, overAges))
        .put("experiment", Documents.stored(experiment.resolved()))
        .node();
  }

  /** The usual tables that a lean run leaves out. */
  static List<String> notWritten(MetricColumns metrics) {
    return Stream.of("yearly", "ages", "sample_replicates", "response", "stability")
        .filter(
            table ->
                metrics.lean()
                    && !(table.equals("stability") && MetricColumns.needPulses(metrics.columns())))
        .toList();
  }

  private static Stream<Node> variables(CheckedExperiment.Layout layout, String overAges) {
    return layout.metrics().recorded().all().stream()
        .filter(column -> column.member().isEmpty())
        .map(RecordedColumns.Column::variable)
        .sorted(Comparator.comparing(each -> each.scope().isOptional()))
        .map(
            each ->
                describe(
                    each.column(),
                    each.label() + (each == Variable.F ? overAges : ""),
                    layout.unitOf(each.unit()),
                    each.doc()))
        .map(Manifest::node);
  }

  /** What is added to the label of each metric that rests on MSY. */
  private static String msyCaveat(Set<MsyBasis> bases) {
    if (!bases.contains(MsyBasis.SPR_PROXY)) {
      return "";
    }
    return bases.size() == 1 ? " [SPR proxy for MSY]" : " [SPR proxy for MSY in some scenarios]";
  }

  private static Node describe(
      MetricColumns.Column column, CheckedExperiment.Layout layout, String overAges, String onMsy) {
    Metric metric = column.metric();
    String label =
        column.label()
            + (metric.name().equals("mean_f") ? overAges : "")
            + (layout.metricsOnMsy().contains(metric.name()) ? onMsy : "");
    return describe(column.name(), label, layout.unitOf(metric.unit()), metric.doc())
        .put("better", name(metric.better()))
        .put("custom", Node.of(metric.isCustom()))
        .put("period", layout.metrics().periodOf(column))
        .put("in_words", layout.metrics().customOf(column).map(CustomMetric::inWords).orElse(""))
        .node();
  }

  private static Node describe(CheckedExperiment.Taken taken) {
    return new Manifest()
        .put("procedure", taken.procedure())
        .put("values", taken.values().stream().map(Node::of))
        .node();
  }

  private static Node describe(Objective objective, List<String> parts) {
    return new Manifest()
        .put("name", objective.name())
        .put("text", objective.text())
        .put("metric", objective.metric().inTable())
        .put("stock", objective.metric().part() == 0 ? "" : parts.get(objective.metric().part()))
        .put("better", objective.sign() > 0 ? "higher" : "lower")
        .put("level", objective.isBound() ? Node.of(objective.level()) : Node.NULL)
        .put("summing", name(objective.metric().metric().summing()))
        .put(
            "fewest_replicates",
            Node.of(
                objective.metric().metric().summing().isExtremeYear()
                    ? objective.replicatesToJudge()
                    : 0))
        .node();
  }

  private static Manifest describe(String name, String label, String unit, String doc) {
    return new Manifest().put("name", name).put("label", label).put("unit", unit).put("doc", doc);
  }

  private static Node texts(Map<String, String> byKey) {
    Manifest texts = new Manifest();
    new TreeMap<>(byKey).forEach(texts::put);
    return texts.node();
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private Manifest put(String key, String text) {
    return put(key, Node.of(text));
  }

  private Manifest put(String key, Stream<Node> items) {
    return put(key, Node.list(items.toList()));
  }

  private Manifest put(String key, Node value) {
    entries.put(key, value);
    return this;
  }

  private Node node() {
    return Node.map(entries);
  }
}
