package org.yearclass.experiments.scenarios;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** Binds the scenarios of an experiment on request. Any number of threads may ask. */
public final class Scenarios {
  private final Sweep sweep;
  private final Optional<ReferenceSet> referenceSet;
  private final Binder binder;
  private final StockSource stocks;

  public Scenarios(Node document, Node sweepAsWritten, Binder binder, StockSource stocks) {
    this.sweep = SweepReader.read(document, sweepAsWritten, binder);
    this.referenceSet = ReferenceSet.read(document, sweep);
    this.binder = binder;
    this.stocks = stocks;
  }

  /** The scenarios of a checked experiment, which needs no file. */
  public static Scenarios of(CheckedExperiment experiment, ClassLoader plugins) {
    Binder binder = new Binder(Components.load(plugins));
    return new Scenarios(
        Documents.stored(experiment.document()),
        Documents.stored(experiment.sweepAsWritten()),
        binder,
        new StockSource(binder, new StockFits().knowing(Documents.stored(experiment.fits()))));
  }

  /** The scenarios of another document, read with the same components. */
  Scenarios reading(Node document) {
    return new Scenarios(document, Node.map(Map.of()), binder, stocks);
  }

  public Sweep sweep() {
    return sweep;
  }

  /** How its scenarios are weighted, if they are. */
  public Optional<ReferenceSet> referenceSet() {
    return referenceSet;
  }

  /**
   * A scenario's share of the reference set, or of all if there is none; 0 for a robustness test.
   */
  public double weight(int scenario) {
    return referenceSet.map(set -> set.weight(scenario)).orElse(1.0 / sweep.size());
  }

  /**
   * The weights of the reference set at one scenario's setting of the procedures. Without a set,
   * all scenarios weigh the same.
   */
  public Map<Integer, Double> weightsBeside(int scenario) {
    if (referenceSet.isPresent()) {
      return referenceSet.get().weights(referenceSet.get().settingOf(scenario));
    }
    Map<Integer, Double> all = new TreeMap<>();
    IntStream.range(0, sweep.size()).forEach(each -> all.put(each, 1.0 / sweep.size()));
    return all;
  }

  /** A scenario by its number from 0. */
  public Scenario get(int scenario) {
    return Scenario.bind(sweep.document(scenario), sweep.ownStocks(scenario), binder, stocks);
  }

  /** A scenario with more values changed, by path. */
  public Scenario with(int scenario, Map<String, Node> changes) {
    return Scenario.bind(
        changed(sweep.document(scenario), changes),
        changed(sweep.ownStocks(scenario), changes),
        binder,
        stocks);
  }

  private static Node changed(Node document, Map<String, Node> changes) {
    Map<String, Node> placed = new LinkedHashMap<>(changes);
    placed.replaceAll(
        (path, value) -> value.from(Objects.requireNonNullElse(document.at(path), document)));
    return document.withAll(placed);
  }
}
