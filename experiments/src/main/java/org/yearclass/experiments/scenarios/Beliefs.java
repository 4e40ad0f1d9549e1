package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.conditioning.stock.FittedSampling;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.conditioning.stock.StockDraws;
import org.yearclass.experiments.library.StockSource;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Template;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * The stock that procedures believe in: that of a scenario, with the biology and the quality of
 * data of the file's own stock. What an agency sets or sees for itself, such as its fleets,
 * surveys, stocking and refuge, stays as the scenario has it.
 *
 * @param written its keys, with the tables that they name
 * @param fit the section of the fit that it rests on, if there is one
 */
record Beliefs(Template<Stock> stock, Node written, @Nullable Node fit) {
  private static final List<String> BIOLOGY =
      List.of(
          "natural_mortality",
          "natural_mortality_change",
          "growth",
          "maturity",
          "spawning.fecundity",
          "spawning.interval",
          "recruitment",
          "year_classes",
          "variation.biology_years",
          "variation.survival_gain");

  private static final List<String> OF_MALES =
      List.of("natural_mortality", "growth", "maturity", "spawning_interval");

  private static final List<String> OF_REPORTS = List.of("catch_sigma", "effort_sigma");

  /** Those of a scenario that changes nothing of them, or whose procedures hold none. */
  static Beliefs in(Template<Stock> truth) {
    return new Beliefs(truth, Node.NULL, null);
  }

  /** Whether they are the scenario's own stock. */
  boolean areTrue() {
    return written.isNull();
  }

  /**
   * A scenario's whole stock as it would be under the file's own fit, whose model and records are
   * the procedures'. A fit to other data is another stock.
   */
  static Node underOwnFit(Node scenario, Node whole, Node own, StockSource source) {
    Node fit = own.get(StockFit.KEY);
    return fit == null || fit.equals(scenario.get(StockFit.KEY)) || isAnother(scenario, own)
        ? whole
        : source.whole(scenario.with(StockFit.KEY, fit));
  }

  private static boolean isAnother(Node scenario, Node own) {
    String data = StockFit.KEY + "." + StockFit.DATA;
    return !own.isMap() || !Objects.equals(scenario.at(data), own.at(data));
  }

  /**
   * Binds them.
   *
   * @param scenario the stock as the scenario writes it
   * @param changed the same with its bases and its fit written out
   * @param own the stock as written before the scenario changed any value in it
   * @throws InputException if the file's own values make no stock together with the scenario's
   */
  static Beliefs of(
      Template<Stock> truth,
      Node scenario,
      Node changed,
      Node own,
      StockSource source,
      Binder binder) {
    if (scenario.equals(own) || isAnother(scenario, own)) {
      return in(truth);
    }
    Node before = source.whole(own);
    Node refitted = underOwnFit(scenario, changed, own, source);
    List<String> held = held(changed, before);
    if (changed.equals(refitted)
        && held.stream().allMatch(path -> Objects.equals(changed.at(path), before.at(path)))) {
      return in(truth);
    }
    Node believed =
        truth
            .resolved()
            .without(Uncertainty.KEY)
            .without(FittedValues.KEY)
            .without(FittedSampling.KEY);
    for (String path : held) {
      believed = with(believed, path, before.at(path));
    }
    believed = with(believed, "history", refitted.get("history"));
    if (believed.at("recruitment.sigma") == null
        && Objects.equals(before.at("recruitment.type"), changed.at("recruitment.type"))) {
      // No belief rests on the noise about a mean curve, so the file need not state one.
      believed = with(believed, "recruitment.sigma", truth.resolved().at("recruitment.sigma"));
    }
    try {
      return new Beliefs(
          new StockBinding(binder).bind(believed, Stock.class), believed, own.get(StockFit.KEY));
    } catch (InputException e) {
      if (!Objects.equals(changed.get("ages"), before.get("ages"))) {
        return in(truth); // Values by age cannot carry over, so it describes another stock.
      }
      throw new InputException(
          e.problems().stream()
              .map(
                  problem ->
                      problem
                          + " (procedures believe the file's own `stock` in every scenario, so state it there; or give the scenario a whole `stock:` of its own)")
              .toList());
    }
  }

  /** The paths within a stock whose values no scenario tells to a procedure. */
  private static List<String> held(Node changed, Node before) {
    List<String> paths = new ArrayList<>(BIOLOGY);
    paths.add(StockDraws.KEY);
    if (!changed.valueAt("males").isNull()) {
      OF_MALES.forEach(key -> paths.add("males." + key));
    }
    OF_REPORTS.forEach(key -> paths.add("sampling." + key));
    for (String fleet : shared("fleets", changed, before)) {
      paths.add("fleets." + fleet + ".weight");
      OF_REPORTS.forEach(key -> paths.add("sampling.fleets." + fleet + "." + key));
    }
    shared("sampling.surveys", changed, before)
        .forEach(survey -> paths.add("sampling.surveys." + survey + ".sigma"));
    if (changed.valueAt("sampling.mean_length").isMap()
        && before.valueAt("sampling.mean_length").isMap()) {
      paths.add("sampling.mean_length.sigma");
    }
    return paths;
  }

  private static List<String> shared(String section, Node changed, Node before) {
    return changed.valueAt(section).entries().entrySet().stream()
        .filter(named -> named.getValue().isMap())
        .map(named -> named.getKey())
        .filter(name -> before.at(section + "." + name) != null)
        .toList();
  }

  private static Node with(Node stock, String path, @Nullable Node value) {
    return value != null ? stock.with(path, value) : stock.without(path);
  }
}
