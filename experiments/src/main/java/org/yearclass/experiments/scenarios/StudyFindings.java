package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.core.dynamics.PlusGroup;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.library.FemalesOnly;
import org.yearclass.experiments.metrics.StartingAges;
import org.yearclass.files.documents.Node;

/** Finds the ways in which a sound stock would mislead in this study. */
final class StudyFindings {

  /** A share of the fish that, as one age, would move the measures of breadth. */
  private static final double NOTABLY_AGELESS = 0.01;

  private final ScenarioStock scenario;

  private final List<Finding> findings = new ArrayList<>();

  private StudyFindings(ScenarioStock scenario) {
    this.scenario = scenario;
  }

  /** The warnings for a scenario with its nominal stock, in a sweep over some paths. */
  static List<Finding> of(ScenarioStock scenario, OperatingModel model, List<String> sweptPaths) {
    StudyFindings found = new StudyFindings(scenario);
    found.fittedValues();
    found.hiddenWeights(sweptPaths);
    FemalesOnly.findings(
            scenario.stock().resolved(),
            sweptPaths.stream()
                .filter(path -> path.startsWith("stock."))
                .map(path -> path.substring("stock.".length()))
                .toList())
        .forEach(finding -> found.findings.add(finding.under("stock")));
    found.plusGroup(StartingAges.of(model));

    return found.findings;
  }

  private void fittedValues() {
    for (String path : FittedValues.changed(scenario.stock().resolved())) {
      add(
          "fitted_value_changed",
          "stock." + path,
          Finding.GRAVE,
          "it was fitted together with the rest of this stock, which now contradicts its own data, so risks will be wrong. To test another value, fit the stock anew with it, by `stock.fit` or by running `assess` again");
    }
  }

  /**
   * A test of thinner fish that changes neither SSB nor yield would pass for one that the
   * procedures survive.
   */
  private void hiddenWeights(List<String> sweptPaths) {
    Node stock = scenario.stock().resolved();
    List<String> varied =
        Stream.concat(sweptPaths.stream(), scenario.drawnPaths().stream()).toList();
    Predicate<String> varies =
        key -> varied.stream().anyMatch(path -> (path + ".").startsWith("stock." + key + "."));
    List<String> ofFleets =
        scenario.stock().nominal().fleets().keySet().stream()
            .map(name -> "fleets." + name + ".weight")
            .toList();
    boolean fleetsWeigh = ofFleets.stream().allMatch(path -> stock.at(path) != null);
    if (fleetsWeigh && stock.at("growth.catch_weight") != null) {
      add(
          "hidden_weight",
          "stock.growth.catch_weight",
          Finding.NOTABLE,
          "it has no effect, since every fleet has its own; change "
              + String.join(" and ", ofFleets));
    }
    if (stock.at("growth.spawning_weight") != null
        && !varies.test("growth.spawning_weight")
        && (varies.test("growth.weight") || FittedValues.changedOnlyJanuaryWeight(stock))) {
      add(
          "hidden_weight",
          "stock.growth.weight",
          Finding.NOTABLE,
          "it is only the weight on 1 January, so changing it leaves SSB as it was. Change growth.spawning_weight with it"
              + (fleetsWeigh ? ", and for the yield " + String.join(" and ", ofFleets) : ""));
    }
  }

  private void plusGroup(StartingAges start) {
    if (start.shareTooOld() > NOTABLY_AGELESS) {
      add(
          "ageless_plus_group",
          "stock.natural_mortality",
          start.shareTooOld(),
          "it is so low that "
              + Math.round(100 * start.shareTooOld())
              + "% of the unfished stock has been in the plus group for "
              + PlusGroup.MOST_AGES
              + " years or more. The measures of age structure count those fish as one age");
    }
  }

  private void add(String kind, String place, double weight, String text) {
    findings.add(new Finding(kind, place, text, weight));
  }
}
