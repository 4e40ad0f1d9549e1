package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.core.Quantity;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.PlusGroup;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.experiments.library.FemalesOnly;
import org.yearclass.experiments.metrics.MetricSettings;
import org.yearclass.experiments.metrics.Span;
import org.yearclass.experiments.metrics.StartingAges;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * Finds the ways in which a sound stock would mislead in this study, and adds the {@link
 * ProcedureWarnings}. Each warning is a key and a cause.
 */
final class StudyWarnings {

  /** A smooth start matters once it hides this share of the variance of spawning output. */
  private static final double NOTABLY_SMOOTH = 0.05;

  /** A plus group begins too young once it loses this share of the spawning output. */
  private static final double NOTABLY_STUNTED = 0.06;

  /** A share of the fish that, as one age, would move the measures of breadth. */
  private static final double NOTABLY_AGELESS = 0.01;

  private final ScenarioStock scenario;
  private final OperatingModel model;
  private final List<String> warnings = new ArrayList<>();

  private StudyWarnings(ScenarioStock scenario, OperatingModel model) {
    this.scenario = scenario;
    this.model = model;
  }

  /** The warnings for a scenario with its nominal stock, in a sweep over some paths. */
  static List<String> of(ScenarioStock scenario, OperatingModel model, List<String> sweptPaths) {
    StudyWarnings found = new StudyWarnings(scenario, model);
    found.fittedValues();
    found.hiddenWeights(sweptPaths);
    FemalesOnly.warnings(
            scenario.stock().resolved(),
            sweptPaths.stream()
                .filter(path -> path.startsWith("stock."))
                .map(path -> path.substring("stock.".length()))
                .toList())
        .forEach(warning -> found.warnings.add("stock." + warning));
    found.artefact();
    found.sharedLimit(sweptPaths);
    StartingAges start = StartingAges.of(model);
    found.smoothStart(start);
    found.plusGroup(start);
    found.warnings.addAll(ProcedureWarnings.of(scenario, model, sweptPaths));
    return found.warnings;
  }

  private void fittedValues() {
    for (String path : FittedValues.changed(scenario.stock().resolved())) {
      warnings.add(
          "stock."
              + path
              + ": it was fitted together with the rest of this stock, which now contradicts its own data, so risks will be wrong. To test another value, fit the stock anew with it, by `stock.fit` or by running `assess` again");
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
      warnings.add(
          "stock.growth.catch_weight: it has no effect, since every fleet has its own; change "
              + String.join(" and ", ofFleets));
    }
    if (stock.at("growth.spawning_weight") != null
        && !varies.test("growth.spawning_weight")
        && (varies.test("growth.weight") || FittedValues.changedOnlyJanuaryWeight(stock))) {
      warnings.add(
          "stock.growth.weight: it is only the weight on 1 January, so changing it leaves SSB as it was. Change growth.spawning_weight with it"
              + (fleetsWeigh ? ", and for the yield " + String.join(" and ", ofFleets) : ""));
    }
  }

  /** A fit with other settings has another scale of SSB. */
  private void sharedLimit(List<String> sweptPaths) {
    if (scenario.top().metrics().ssbLimit() != null
        && sweptPaths.stream().anyMatch(path -> path.startsWith("stock.fit"))
        && sweptPaths.stream().noneMatch(path -> NodePaths.overlap(path, "metrics.ssb_limit"))) {
      warnings.add(
          "metrics.ssb_limit: one weight serves every fit, although each fit has its own scale of SSB; give each scenario its own limit, or leave it out to use 20% of each one's unfished SSB");
    }
  }

  private void artefact() {
    MsyBasis basis = scenario.msyBasis(model);
    if (!basis.isArtefact()) {
      return;
    }
    MetricSettings metrics = scenario.top().metrics();
    if (metrics.msyProxySpr() == null) {
      warnings.add(
          "stock: MSY is an artefact: "
              + basis.artefact()
              + ". These metrics rest on it: "
              + String.join(", ", metrics.metricsOnMsy())
              + ". Set metrics.msy_proxy_spr, such as 0.4, to judge against a spawning potential ratio instead");
    }
    scenario
        .procedures()
        .forEach(
            (name, procedure) -> {
              if (!Collections.disjoint(
                  procedure.nominal().demands().quantities(),
                  Set.of(Quantity.F_MSY, Quantity.SSB_MSY))) {
                warnings.add(
                    "procedures."
                        + name
                        + ": its rule aims at MSY, which for this stock is an artefact: "
                        + basis.artefact());
              }
            });
  }

  private void smoothStart(StartingAges start) {
    Stock stock = scenario.stock().nominal();
    if (stock.initial().numbers() != null || !model.hasNoisyRecruits()) {
      return;
    }
    int burnIn = stock.initial().burnIn();
    int firstYear = model.outline().firstYear();
    ToDoubleFunction<Span> missing =
        years ->
            IntStream.range(years.start(), years.end())
                .mapToDouble(year -> start.smoothShare(burnIn + year))
                .average()
                .orElse(0);
    Span worst =
        scenario.periods(model).stream().max(Comparator.comparingDouble(missing)).orElseThrow();
    if (missing.applyAsDouble(worst) > NOTABLY_SMOOTH) {
      int enough =
          IntStream.iterate(10, years -> years + 10)
              .filter(years -> start.smoothShare(years) < 0.1 * NOTABLY_SMOOTH)
              .findFirst()
              .orElseThrow();
      warnings.add(
          "metrics: years "
              + (firstYear + worst.start())
              + " to "
              + (firstYear + worst.end() - 1)
              + " still carry the smooth start, whose year classes are all alike, so they lack about "
              + Math.round(100 * missing.applyAsDouble(worst))
              + "% of the variance of spawning output; the stock will look steadier and safer than it is. Give it an `initial.burn_in` of "
              + Math.max(20, enough)
              + " years or more");
    }
  }

  private void plusGroup(StartingAges start) {
    if (start.shareTooOld() > NOTABLY_AGELESS) {
      warnings.add(
          "stock.natural_mortality: it is so low that "
              + Math.round(100 * start.shareTooOld())
              + "% of the unfished stock has been in the plus group for "
              + PlusGroup.MOST_AGES
              + " years or more. The measures of age structure count those fish as one age");
    }
    double lost = start.lostInPlusGroup(model.initialYear().state());
    if (lost > NOTABLY_STUNTED) {
      warnings.add(
          "stock.ages.last: fish of that age are still growing, but the plus group is not, so the unfished stock lacks "
              + Math.round(100 * lost)
              + "% of its spawning output. Reference points, whatever goes by length, and the measures of stability then depend on that age; raise it");
    }
  }
}
