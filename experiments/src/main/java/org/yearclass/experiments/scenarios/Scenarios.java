package org.yearclass.experiments.scenarios;

import java.util.Map;
import org.yearclass.experiments.library.StockFits;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** Binds the scenarios of an experiment on request. Any number of threads may ask. */
public final class Scenarios {
  private final Sweep sweep;
  private final Binder binder;
  private final StockSource stocks;

  Scenarios(Node document, Node sweepAsWritten, Binder binder, StockSource stocks) {
    this.sweep = SweepReader.read(document, sweepAsWritten, binder);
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

  /** A scenario by its number from 0. */
  public Scenario get(int scenario) {
    return Scenario.bind(sweep.document(scenario), binder, stocks);
  }

  /** A scenario with one more value changed. */
  public Scenario with(int scenario, String path, double value) {
    Node document = sweep.document(scenario);
    Node replaced = document.at(path);
    return Scenario.bind(
        document.with(path, Node.of(value).from(replaced == null ? document : replaced)),
        binder,
        stocks);
  }
}
