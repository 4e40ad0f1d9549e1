package org.yearclass.experiments.internal.experiment;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.yearclass.core.StockOutline;
import org.yearclass.experiments.internal.input.Binder;
import org.yearclass.experiments.internal.input.Components;
import org.yearclass.experiments.internal.input.Documents;
import org.yearclass.experiments.internal.input.InputException;
import org.yearclass.experiments.internal.input.Node;
import org.yearclass.experiments.internal.input.Problems;
import org.yearclass.experiments.internal.input.StockSource;
import org.yearclass.experiments.internal.input.Template;
import org.yearclass.operatingmodels.internal.Stock;

/**
 * Reads an experiment file and checks every scenario, so that no run stops halfway on a mistake.
 */
public final class ExperimentReader {
  private static final int MOST_PROBLEMS = 20;

  private ExperimentReader() {}

  /**
   * Checks an experiment, and prints its warnings.
   *
   * @throws InputException with all the mistakes found
   */
  public static CheckedExperiment read(Node written, ClassLoader plugins, PrintWriter err) {
    if (!written.isMap()) {
      throw new InputException(
          written.problem(
              "", "expected an experiment: a map with years, replicates, stock and procedures"));
    }
    Documents.checkFormat(written);
    Binder binder = new Binder(Components.load(plugins));
    Problems problems = new Problems();
    Node document = expandStocks(written, new StockSource(binder), problems);
    Node sweepAsWritten = sectionOrEmpty(written, "sweep");
    Scenarios scenarios = problems.attempt(() -> new Scenarios(document, sweepAsWritten, binder));
    if (scenarios == null) {
      // The rest of the file can still be checked without its sweep.
      Node plain = document.without("sweep").without("sample").without("scenarios");
      if (plain.get("stock") != null) {
        problems.attempt(() -> Scenario.bind(plain, binder, new StockSource(binder)));
      }
      problems.throwIfAny();
    }
    Sweep sweep = Objects.requireNonNull(scenarios).sweep();
    ScenarioCensus census = new ScenarioCensus(sweep);
    TableInliner tables = new TableInliner();
    int failed = 0;
    for (int i = 0; i < sweep.size() && failed < MOST_PROBLEMS; i++) {
      int index = i;
      Scenario checked =
          problems.attempt(
              () -> {
                Scenario scenario = scenarios.get(index);
                census.add(index, scenario);
                if (!binder.digests().isEmpty()) {
                  tables.learn(scenario.document(), scenario.resolved(), "");
                }
                return scenario;
              });
      failed += checked == null ? 1 : 0;
    }
    problems.throwIfAny();
    census.warnings().forEach(warning -> err.println("warning: " + warning));
    Node whole = tables.inline(document);
    return new CheckedExperiment(
        whole.toJson(),
        sweepAsWritten.toJson(),
        resolve(whole, scenarios).toJson(),
        binder.digests(),
        census.layout(),
        census.size(),
        census.warnings());
  }

  /** Checks a stock file on its own, over a trial span of years, and prints its warnings. */
  public static StockOutline readStock(
      Node written, int years, ClassLoader plugins, PrintWriter err) {
    Template<Stock> template =
        new StockSource(new Binder(Components.load(plugins))).bind(written, Stock.class);
    Stock stock = template.nominal();
    StockOutline outline =
        Places.locating(
            Node.map(Map.of("stock", written)).from(written),
            "stock",
            () -> stock.build(1, years, stock).outline());
    Stream.concat(template.warnings().stream(), stock.warnings(1, years).stream())
        .forEach(warning -> err.println("warning: " + warning));
    return outline;
  }

  private static Node sectionOrEmpty(Node document, String key) {
    Node section = document.get(key);
    return section != null && section.isMap() ? section : Node.map(Map.of());
  }

  /** Puts whole stocks in place of their names, so that a path can reach into them. */
  private static Node expandStocks(Node written, StockSource stocks, Problems problems) {
    UnaryOperator<Node> expand =
        stock -> Objects.requireNonNullElse(problems.attempt(() -> stocks.expand(stock)), stock);
    UnaryOperator<Node> expandKey =
        map -> {
          Node stock = map.isMap() ? map.get("stock") : null;
          return stock == null ? map : map.with("stock", expand.apply(stock));
        };
    Node document = expandKey.apply(written);
    Node swept = sectionOrEmpty(written, "sweep").get("stock");
    if (swept != null && swept.isList()) {
      document =
          document.with(
              "sweep.stock", Node.list(swept.items().stream().map(expand).toList()).from(swept));
    }
    Node named = sectionOrEmpty(written, "scenarios");
    if (!named.entries().isEmpty()) {
      Map<String, Node> expanded = new LinkedHashMap<>();
      named.entries().forEach((name, changes) -> expanded.put(name, expandKey.apply(changes)));
      document = document.with("scenarios", Node.map(expanded).from(named));
    }
    return document;
  }

  /**
   * The first scenario with its defaults, and then the sweep. Where that would not mean the same as
   * the file, the file's own form stands.
   */
  private static Node resolve(Node whole, Scenarios scenarios) {
    Node resolved = scenarios.get(0).resolved();
    // What the first named scenario changes, the others may leave as the file has it.
    for (Node changes :
        sectionOrEmpty(whole, "scenarios").entries().values().stream()
            .limit(1)
            .filter(Node::isMap)
            .toList()) {
      for (String path : changes.entries().keySet()) {
        resolved = restore(resolved, whole, path);
      }
    }
    // Defaults of one type are unknown keys to another.
    for (String path : scenarios.sweep().paths()) {
      if (path.endsWith(".type")) {
        resolved = restore(resolved, whole, path.substring(0, path.length() - ".type".length()));
      }
    }
    for (String key : Sweep.KEYS) {
      resolved = restore(resolved, whole, key);
    }
    return resolved;
  }

  private static Node restore(Node resolved, Node whole, String path) {
    Node written = whole.at(path);
    return written == null ? resolved.without(path) : resolved.with(path, written);
  }
}
