package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.AdviceStage;
import org.yearclass.core.DataKind;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.StockState;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.findings.KeyUse;
import org.yearclass.core.loop.ClosedLoop;
import org.yearclass.core.loop.LakeModel;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.ProjectingAssessment;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.InputLimits;
import org.yearclass.files.input.Problems;
import org.yearclass.files.output.Numbers;
import org.yearclass.operatingmodels.lake.LinkedStocks;
import org.yearclass.operatingmodels.stock.Stock;

/** Sets up each scenario in turn to prove that it can run, and gathers their findings. */
final class ScenarioChecks {

  private static final Set<String> READ_AS_MISSING =
      Set.of("NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None");

  private final Sweep sweep;
  private final ComparableScenarios comparable;
  private final Set<Integer> probes;
  private final ScriptTrials scripts;
  private final ScenarioFindings ofScenarios;
  private final Set<Finding> ofAll = new LinkedHashSet<>();
  private final IdleKeys idleKeys = new IdleKeys();
  private final Map<BiasNote, BitSet> biasNotes = new LinkedHashMap<>();
  private @Nullable Scenario first;

  ScenarioChecks(Scenarios scenarios) {
    sweep = scenarios.sweep();
    comparable = new ComparableScenarios(sweep, scenarios.referenceSet().orElse(null));
    probes = Set.copyOf(sweep.probes());
    scripts = new ScriptTrials(sweep);
    ofScenarios = new ScenarioFindings(scenarios);
    warnOfMissingValues("procedure", sweep.procedures());
    warnOfMissingValues("scenario", sweep.names());
  }

  /** Gives the scenario's nominal model, once it has passed. */
  Scenario.Model add(int index, Scenario scenario) {
    Scenario.Model model = scenario.model();
    first = first == null ? scenario : first;
    List<String> simulated = sweep.simulatedIn(index, scenario.procedures());
    Problems problems = new Problems();
    checkSize(scenario, problems);
    problems.attempt(
        () ->
            scenario.forEachStock(
                stock ->
                    tryAlone(
                        scenario.stocks().get(stock),
                        model.lake().stocks().get(stock),
                        simulated)));
    comparable.check(index, first, scenario, model, problems);
    problems.throwIfAny();

    if (model.lake() instanceof LinkedStocks lake) {
      ofScenarios.add(index, LakeTrials.findings(scenario, model, lake, simulated));
    }
    Map<String, List<Finding>> byStock = new LinkedHashMap<>();
    List<List<Finding>> found =
        scenario.forEachStock(stock -> survey(index, scenario, model, stock, simulated));
    for (int stock = 0; stock < found.size(); stock++) {
      byStock.put(scenario.stocks().get(stock).name(), found.get(stock));
    }
    ofScenarios.add(index, StockMessages.inLake(byStock));

    simulated.forEach(name -> scripts.add(index, scenario, name, probes.contains(index)));
    return model;
  }

  private static ScenarioStock tryAlone(
      ScenarioStock stock, OperatingModel model, List<String> simulated) {
    Problems problems = new Problems();
    problems.attempt(() -> stock.periods(model));
    simulated.forEach(
        name -> problems.attempt(() -> stock.start(name, stock.procedure(name), model)));
    problems.throwIfAny();
    return stock;
  }

  /** Limits and growth may each be swept, so the refusal says in which scenario they meet. */
  private void requireLegalFish(int index, ScenarioStock own, Stock stock, List<String> simulated) {
    Experiment top = own.top();
    try {
      SetUpMistakes.locating(
          own.document(), "stock", () -> stock.requireLegalFish(top.firstYear(), top.years()));
      for (String name : simulated) {
        Procedure procedure = own.procedure(name);
        SetUpMistakes.locating(
            own.document(),
            "procedures." + name,
            () -> stock.requireLegalFish(procedure.sizeLimits(), top.firstYear(), top.years()));
      }
    } catch (InputException e) {
      throw sweep.size() == 1
          ? e
          : new InputException(e.getMessage() + " (in scenario " + sweep.describe(index) + ")");
    }
  }

  /**
   * A fleet that stops at its usual effort lands a part of its limit that no agency can foresee.
   */
  private static void requireIntermediateYear(ScenarioStock own, String name) {
    Procedure procedure = own.procedure(name);
    if (procedure.intermediateYear() == null
        && procedure.assessment() instanceof ProjectingAssessment
        && procedure.lags().of(DataKind.CATCH) > 1
        && !procedure.demands().quantities().isEmpty()
        && !own.stock().resolved().valueAt("implementation.usual_effort").entries().isEmpty()) {
      throw own.document()
          .refusalAt(
              "procedures." + name + ".lags",
              "a fleet with a `usual_effort` may not land its limit, so say what the assessment takes it to have done in the years whose catch has not arrived. Write `intermediate_year: last_f` in this procedure, under which a limit that does not bind changes nothing, or `intermediate_year: limit` if the agency counts the whole limit as landed");
    }
  }

  /** A plug-in that knows only of weights would have them read as fish. */
  private static void requirePlugInsToCountFish(ScenarioStock own, String name) {
    Procedure procedure = own.procedure(name);
    if (!procedure.countsFish()) {
      return;
    }
    Components.within(procedure)
        .forEach(
            (path, component) -> {
              if (component instanceof AdviceStage stage
                  && !Components.isBuiltIn(stage.getClass())
                  && !stage.countsFish()) {
                throw own.document()
                    .refusalAt(
                        "procedures." + name + "." + path,
                        "this plug-in does not say that it can set limits in fish. Write `limits_in: weight`, or give it a method `countsFish()` that returns true");
              }
            });
  }

  /** Checks one stock, and gives its findings. */
  private List<Finding> survey(
      int index, Scenario scenario, Scenario.Model built, int position, List<String> simulated) {
    ScenarioStock own = scenario.stocks().get(position);
    OperatingModel model = built.lake().stocks().get(position);
    Stock stock =
        built.lake() instanceof LinkedStocks lake ? lake.stock(position) : own.stock().nominal();
    Experiment top = own.top();
    requireLegalFish(index, own, stock, simulated);
    List<Finding> found = new ArrayList<>(own.stock().findings());
    for (String name : simulated) {
      found.addAll(own.template(name).findings());
      MonitoringChecks monitoring = new MonitoringChecks(own, name);
      monitoring.refuse(
          sweep
              .ownStocks(index)
              .valueAt(own.name().isEmpty() ? "stock" : LakeDocument.STOCKS + "." + own.name()),
          LakeDocument.asSeenBy(own.name(), sweep.pathsOf(index)),
          model);
      idleKeys.add(own, monitoring.keyUses());
      requireIntermediateYear(own, name);
      requirePlugInsToCountFish(own, name);
    }

    idleKeys.add(
        own,
        StockReview.check(
            scenario, own, stock, model, LakeDocument.asSeenBy(own.name(), sweep.pathsOf(index))));
    found.addAll(
        TrialDraws.findings(sweep, index, own, built.alone().get(position).model(), simulated));
    try {
      ReferencePointChecks yardsticks = new ReferencePointChecks(own, model);
      yardsticks.refuse(simulated);
      if (probes.contains(index)) {
        found.addAll(yardsticks.findings());
        StockReview.checkLongevity(own, model);
        found.addAll(
            UncertainAbundance.findings(own.stock().resolved(), model.initialYear().state()));
      }
    } catch (InvalidParameterException withoutEquilibrium) {
      throw scenario.blameStock(withoutEquilibrium);
    }
    stock
        .findings(top.firstYear(), top.years())
        .forEach(finding -> found.add(finding.under("stock")));
    for (String name : own.procedures().keySet()) {
      stock
          .findings(own.procedure(name).sizeLimits(), top.firstYear(), top.years())
          .forEach(finding -> found.add(finding.under("procedures." + name)));
    }
    found.addAll(review(index, scenario, position, built.lake()));
    return found;
  }

  /** Asks every procedure how it suits a stock. */
  private List<Finding> review(int index, Scenario scenario, int position, LakeModel lake) {
    StockState truth = lake.stocks().get(position).initialYear().state();
    ScenarioStock stock = scenario.stocks().get(position);
    List<Finding> found = new ArrayList<>();
    for (String name : stock.procedures().keySet()) {
      ProcedureReview review = new ProcedureReview(stock.procedure(name), truth);
      String key = "procedures." + name;
      review.findings().forEach(finding -> found.add(finding.under(key)));
      idleKeys.add(stock, review.keyUses().stream().map(use -> use.under(key)).toList());
      Supplier<Reviewable.Past> past =
          () -> new ClosedLoop(scenario.procedure(name)).pastOf(position, lake, scenario.random(1));
      List<KeyUse> scales = review.scales(past).stream().map(use -> use.under(key)).toList();
      idleKeys.addScales(sweep.nameOf(index), stock, scales);
      BiasNote note =
          new BiasNote(
              name,
              stock.name(),
              !review.expectsBias(),
              review.unmetAssumptions(scenario.isPooled(name, position)),
              stock.procedure(name).demands().quantities().stream().sorted().toList(),
              List.of());
      biasNotes.computeIfAbsent(note, first -> new BitSet()).set(index);
    }
    return found;
  }

  private void checkSize(Scenario scenario, Problems problems) {
    double years = (double) sweep.size() * scenario.top().replicates() * scenario.top().years();
    if (years > InputLimits.SIMULATED_YEARS) {
      problems.add(
          scenario
              .document()
              .problemAt(
                  "replicates",
                  "scenarios x replicates x years is "
                      + Numbers.format(years)
                      + ", and the limit is "
                      + Numbers.format((double) InputLimits.SIMULATED_YEARS)));
    }
  }

  private void warnOfMissingValues(String kind, List<String> names) {
    for (String name : names) {
      if (READ_AS_MISSING.contains(name)) {
        String text =
            "R or pandas reads the "
                + kind
                + " name "
                + name
                + " as a missing value; consider another";
        ofAll.add(new Finding("name_read_as_missing", "", text, Finding.NOTABLE));
      }
    }
  }

  /** Call once every scenario is in. */
  void refuseIdleKeys() {
    idleKeys.refuse();
  }

  List<BiasNote> biasNotes() {
    return biasNotes.entrySet().stream().map(each -> each.getKey().in(each.getValue())).toList();
  }

  ScriptTrials scripts() {
    return scripts;
  }

  List<Finding> findings() {
    return Stream.concat(ofAll.stream(), ofScenarios.list().stream()).toList();
  }
}
