package org.yearclass.experiments.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.experiments.metrics.MetricColumns;
import org.yearclass.experiments.metrics.Variable;
import org.yearclass.experiments.scenarios.CheckedExperiment;
import org.yearclass.experiments.scenarios.Sweep;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Version;

/** The contents of manifest.json: what was run, and what each column of the results means. */
final class Manifest {
  private static final int FORMAT = 1;

  private final Map<String, Node> entries = new LinkedHashMap<>();

  private Manifest() {}

  /** The manifest of a run, given by metric column the replicates in which it was undefined. */
  static Node of(
      CheckedExperiment experiment, Sweep sweep, List<String> warnings, long[] undefined) {
    CheckedExperiment.Layout layout = experiment.layout();
    String weight = name(layout.units().weight());
    List<MetricColumns.Column> metrics = layout.metrics().columns();
    return new Manifest()
        .put("format", Node.of(FORMAT))
        .put("version", Version.current())
        .put("name", layout.name())
        .put(
            "units",
            new Manifest()
                .put("weight", weight)
                .put("length", name(layout.units().length()))
                .node())
        .put("scenarios", Node.of(sweep.size()))
        .put("procedures", sweep.procedures().stream().map(Node::of))
        .put("axes", sweep.columns().stream().map(column -> Node.of(column.name())))
        .put("design", sweep.design())
        .put("replicates", Node.of(experiment.size().replicates()))
        .put("first_year", Node.of(layout.firstYear()))
        .put("years", Node.of(layout.years()))
        .put("mortality_target", Node.of(layout.mortalityTarget()))
        .put("warnings", warnings.stream().map(Node::of))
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
        .put(
            "metrics",
            metrics.stream()
                .map(
                    column ->
                        describe(
                                column.name(),
                                column.label(),
                                column.metric().unit().text(weight),
                                column.metric().doc())
                            .put("better", name(column.metric().better()))
                            .node()))
        .put(
            "variables",
            Stream.of(Variable.values())
                .map(
                    variable ->
                        describe(
                                variable.column(),
                                variable.label(),
                                variable.unit().text(weight),
                                variable.doc())
                            .node()))
        .put("experiment", Documents.stored(experiment.resolved()))
        .node();
  }

  private static Manifest describe(String name, String label, String unit, String doc) {
    return new Manifest().put("name", name).put("label", label).put("unit", unit).put("doc", doc);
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
