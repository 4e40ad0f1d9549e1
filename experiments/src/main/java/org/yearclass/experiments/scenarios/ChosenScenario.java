package org.yearclass.experiments.scenarios;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Problems;
import org.yearclass.files.input.Suggestions;

/**
 * One scenario of an experiment as an experiment of its own, with the draws that it had and with
 * every metric. It stays a named scenario, so that procedures are still not told of its changes.
 */
public final class ChosenScenario {
  private ChosenScenario() {}

  /** The experiment of the scenario that the results call by a label. */
  public static Node of(Node written, String label, StockFits fits, ClassLoader plugins) {
    Binder binder = new Binder(Components.load(plugins));
    StockSource stocks = new StockSource(binder, fits);
    Problems problems = new Problems();
    Node document = ExperimentReader.expandStocks(written, stocks, problems);
    problems.throwIfAny();
    Scenarios scenarios = new Scenarios(document, written.valueAt("sweep"), binder, stocks);
    Sweep sweep = scenarios.sweep();
    int index = sweep.indexOf(label);
    if (index < 0) {
      throw unknown(label, sweep);
    }
    Scenario scenario = scenarios.get(index);

    Map<String, Node> changes = new LinkedHashMap<>(sweep.changesOf(index));
    changes.put("seed", Node.of(scenario.top().seed()).from(document));
    changes.remove("metrics.only");
    changes.computeIfPresent("metrics", (path, metrics) -> everyMetric(metrics));
    Optional.ofNullable(document.valueAt("scenarios").get(sweep.nameOf(index)))
        .filter(any -> sweep.isNamed())
        .map(own -> own.get(Descriptions.KEY))
        .ifPresent(text -> changes.put(Descriptions.KEY, text));
    Node alone =
        Descriptions.restored(Sweep.leftOutOf(document), document)
            .with("name", Node.of(scenario.top().name() + ": scenario " + sweep.describe(index)))
            .with("scenarios", Node.map(Map.of(label, Node.map(changes).from(document))));
    return alone.withValues((key, value) -> key.equals("metrics") ? everyMetric(value) : value);
  }

  private static Node everyMetric(Node metrics) {
    return metrics.isMap() ? metrics.keeping(key -> !key.equals("only")) : metrics;
  }

  private static InputException unknown(String label, Sweep sweep) {
    return new InputException(
        "--scenario: there is no scenario "
            + label
            + (sweep.isNamed()
                ? Suggestions.hint(label, sweep.names())
                : "; expected a number from 1 to " + sweep.size() + ", as in summary.csv"));
  }
}
