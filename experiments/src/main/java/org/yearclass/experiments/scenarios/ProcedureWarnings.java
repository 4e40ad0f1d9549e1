package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.catchatage.selectivity.AutoForm;
import org.yearclass.assessment.lengths.LengthBasedSpr;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.assessment.statespace.options.FishingProcess;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.core.ByAge;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.loop.Assumptions;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Node;
import org.yearclass.files.output.Numbers;
import org.yearclass.scripts.Script;
import org.yearclass.scripts.ScriptUse;

/** Finds the ways in which a sound procedure would, on a sound stock, give a misleading answer. */
final class ProcedureWarnings {
  /** No belief about the weight of a fish is wrong by this factor. */
  private static final double UNIT_SLIP = 5;

  /** Past this many ages, the oldest are seldom in a sample. */
  private static final int MANY_AGES = 16;

  private final ScenarioStock scenario;
  private final OperatingModel model;
  private final List<String> warnings = new ArrayList<>();

  private ProcedureWarnings(ScenarioStock scenario, OperatingModel model) {
    this.scenario = scenario;
    this.model = model;
  }

  /** The warnings for every procedure of a scenario, each as a key and a cause. */
  static List<String> of(ScenarioStock scenario, OperatingModel model, List<String> sweptPaths) {
    ProcedureWarnings found = new ProcedureWarnings(scenario, model);
    scenario
        .procedures()
        .forEach(
            (name, procedure) -> {
              String key = "procedures." + name;
              found.sweptKnowledge(key, procedure.nominal(), sweptPaths);
              found.beliefs(key, procedure.nominal());
              found.history(key, procedure.nominal());
              found.assessment(key, procedure.nominal());
              LengthWarnings.of(procedure.nominal(), scenario.stock().nominal(), model)
                  .forEach(cause -> found.warnings.add(key + ": " + cause));
              found.reopened(key, procedure.resolved());
            });
    return found.warnings;
  }

  private void sweptKnowledge(String key, Procedure procedure, List<String> sweptPaths) {
    if (procedure.assessment() instanceof CatchAtAge fitted) {
      boolean holdsMortality =
          procedure.assumes().naturalMortality() != null
              || fitted.model().mortality().natural() != null;
      sweptPaths.stream()
          .filter(
              path ->
                  (path.startsWith("stock.fit.model.")
                          && !setsItself(key + path.replace("stock.fit", ".assessment")))
                      || (path.startsWith("stock.fit.natural_mortality") && !holdsMortality))
          .findFirst()
          .ifPresent(
              path ->
                  warnings.add(
                      key
                          + ": it refits each scenario's own model, so it learns each value of "
                          + path
                          + ", and the scenarios do not test a wrong belief about it. To hold its belief still, give it `assumes` or its own `model`"));
    }
    for (Borrowing taken : Borrowing.of(procedure, model)) {
      sweptPaths.stream()
          .filter(path -> taken.isSweptBy(path.replace("stock.fit.", "stock.")))
          .findFirst()
          .ifPresent(
              path ->
                  warnings.add(
                      key
                          + ": it is told "
                          + taken.what()
                          + ", so it learns each value of "
                          + path
                          + ", and the scenarios do not test a wrong belief about it"
                          + (taken.assumedAs().isEmpty()
                              ? ""
                              : ". To hold its belief still, give it `assumes: {"
                                  + taken.assumedAs()
                                  + ": ...}`")));
    }
  }

  /**
   * Whether the file gives a procedure's option outright, so that nothing of the stock's model
   * shows through.
   */
  private boolean setsItself(String path) {
    Node own = scenario.document().at(path);
    return own == null
        ? path.contains(".model.") && setsItself(path.substring(0, path.lastIndexOf('.')))
        : !own.isMap();
  }

  /** A belief that nothing reads would pass for one to which the procedure is robust. */
  private void beliefs(String key, Procedure procedure) {
    Assumptions assumes = procedure.assumes();
    Demands demands = procedure.demands();
    boolean estimates = !demands.quantities().isEmpty();
    boolean samples = procedure.assessment() instanceof CatchAtAge;
    boolean weighs =
        estimates
            && (procedure.assessment().supplies().contains(Quantity.SSB)
                || (procedure.assessment() instanceof LengthBasedSpr lengths
                    && lengths.lifeHistory() == null));
    List<String> unused = new ArrayList<>();
    BiConsumer<String, Boolean> idle =
        (name, isIdle) -> unused.addAll(isIdle ? List.of(name) : List.of());
    idle.accept("natural_mortality", assumes.naturalMortality() != null && !estimates);
    idle.accept("weight", assumes.weight() != null && !weighs);
    idle.accept("catch_weight", assumes.catchWeight() != null && !weighs);
    idle.accept("maturity", assumes.maturity() != null && !weighs);
    idle.accept("catch_sigma", assumes.catchSigma() != null && !samples);
    idle.accept("effort_sigma", assumes.effortSigma() != null && !samples);
    idle.accept(
        "survey_sigma",
        assumes.surveySigma() != null && (!samples || model.outline().surveys().isEmpty()));
    if (!unused.isEmpty()
        && ScriptUse.in(procedure).isEmpty()
        && procedure.assessment().getClass().getName().startsWith("org.yearclass.")) {
      warnings.add(
          key
              + ".assumes: its assessment makes no use of "
              + String.join(" or ", unused)
              + ", so that belief is not put to any test");
    }
    StockState truth = model.initialYear().state();
    if (assumes.maturity() != null && weighs && truth.sexes() > 1) {
      warnings.add(
          key
              + ".assumes.maturity: it comes with the belief that the share of females is the same at every age. Where the sexes die at different rates, SSB is then misjudged even under the true maturity; compare with a procedure that assumes the true one");
    }
    int oldest = truth.outline().ages().count() - 1;
    for (ByAge weight :
        Stream.of(assumes.weight(), assumes.catchWeight()).filter(Objects::nonNull).toList()) {
      double ratio = weight.values(truth.outline().ages())[oldest] / truth.stockWeight()[oldest];
      if (ratio > UNIT_SLIP || ratio < 1 / UNIT_SLIP) {
        warnings.add(
            key
                + ".assumes: its oldest fish weigh "
                + Numbers.format(ratio, 2)
                + " times as much as the stock's; check the unit of weight");
      }
    }
  }

  private void history(String key, Procedure procedure) {
    Demands demands = procedure.demands();
    boolean estimates = !demands.quantities().isEmpty() && !demands.data().contains(DataKind.TRUTH);
    if (!estimates) {
      return;
    }
    OperatingModel.SimulatedPast past = model.simulatedPast();
    if (past.pinned() && demands.wantsReferencePoints()) {
      warnings.add(
          key
              + ": its rule leans on an estimated stock-recruit or production curve, but the simulated history must end at the first year's numbers, so its last year classes do not follow the true curve, and the estimate will be biased. Give the stock `initial.burn_in`");
    }
    if (past.unfished() && demands.data().contains(DataKind.CATCH)) {
      warnings.add(
          key
              + ": its assessment needs catches, but the years before the first have no fishing; give the stock `initial.f` or `history.f`");
    } else if (past.steady() && isType(procedure, "schaefer")) {
      warnings.add(
          key
              + ": a production model learns the size of a stock from changes in fishing, and the years before the first have next to none, so its first estimates rest on its priors. Give the stock `initial.burn_in` and a `history.f` that rises and falls");
    }
  }

  private static boolean isType(Procedure procedure, String assessment) {
    return Components.nameOf(procedure.assessment().getClass()).equals(assessment);
  }

  private void assessment(String key, Procedure procedure) {
    Demands demands = procedure.demands();
    if (model.outline().meanFishingAges() != null
        && !demands.quantities().isEmpty()
        && !procedure.assessment().supplies().contains(Quantity.AGE_STRUCTURE)) {
      warnings.add(
          key
              + ": its assessment has no ages, so the f of its rule is that of fully selected fish, and not the mean over stock.f_ages that the results give");
    }
    if (procedure.constraints().stream()
        .anyMatch(constraint -> Components.nameOf(constraint.getClass()).equals("banking"))) {
      warnings.add(
          key
              + ": `banking` absorbs small changes in the limit, so its noise_gain, yield_gain and return_time do not describe real year classes; judge its stability by spawning_output_cv and aav");
    }
    if (Components.nameOf(procedure.rule().getClass()).equals("constant_spr")
        && scenario.stock().nominal().countsEggs()) {
      warnings.add(
          key
              + ": its spawning potential ratio is one of SSB, but eggs drive this stock's recruits, so the ratio of eggs may be lower than its target");
    }
    if (isType(procedure, "catch_curve")
        && !Collections.disjoint(
            demands.quantities(), Set.of(Quantity.FISHABLE_BIOMASS, Quantity.FISHABLE_NUMBERS))) {
      warnings.add(
          key
              + ": limits that are set from a catch curve may not settle. It trails the stock by years, and reads falling recruitment as falling mortality, so F can cycle about its target for decades, even without noise");
    }
    if (procedure.assessment() instanceof StateSpace fitted && !demands.quantities().isEmpty()) {
      stateSpace(key, fitted.model(), model.knowledge(demands).regulations().get(0).stock());
    }
    if (procedure.assessment() instanceof CatchAtAge fitted) {
      StockState stock = model.knowledge(demands).regulations().get(0).stock();
      refuge(key, "catch_at_age", stock);
      dome(key, fitted, stock);
      if (FittedValues.isFromFirstRelease(scenario.stock().resolved())) {
        warnings.add(
            "stock: Yearclass 1.0 wrote it, with only a part of the fitted model, so `catch_at_age` will not repeat that fit; run `assess` again");
      }
    } else if (!demands.sizeLimits().isEmpty()
        && !(procedure.assessment() instanceof Script)
        && demands.data().contains(DataKind.CATCH)
        && !demands.data().contains(DataKind.TRUTH)
        && !demands.quantities().isEmpty()) {
      warnings.add(
          key
              + ": its assessment cannot allow for the procedure's size limits, and will read their effect on the catch as a change in the stock");
    }
  }

  /** Constraints apply in order, so a fixed effort undoes a closure before it. */
  private void reopened(String key, Node procedure) {
    List<Node> closures = new ArrayList<>();
    for (Node constraint : Objects.requireNonNull(procedure.get("constraints")).items()) {
      if (Node.of("closed_years").equals(constraint.get("type"))) {
        closures.add(Objects.requireNonNullElse(constraint.get("fleets"), Node.NULL));
      } else if (Node.of("effort_limit").equals(constraint.get("type"))) {
        Objects.requireNonNull(constraint.get("effort")).entries().keySet().stream()
            .filter(
                fleet ->
                    closures.stream()
                        .anyMatch(
                            closed -> closed.isNull() || closed.items().contains(Node.of(fleet))))
            .forEach(
                fleet ->
                    warnings.add(
                        key
                            + ".constraints: "
                            + fleet
                            + " fishes its fixed effort in the closed years too; to close it, list `closed_years` after `effort_limit`"));
      }
    }
  }

  private void stateSpace(String key, StateSpaceOptions options, StockState stock) {
    if (!options.plusGroup()) {
      warnings.add(
          key
              + ": its model has no plus group, but every simulated stock has one, so it will come to underestimate SSB; to avoid that, give it `model: {plus_group: true}`");
    }
    if (options.fishing().correlation() == FishingProcess.Steps.NONE) {
      warnings.add(
          key
              + ": its model lets the F of each age walk apart, but a limit moves them together, so it may read a sharp cut in catch as a collapse of the stock; look at assessment_bias");
    }
    refuge(key, "state_space", stock);
    if (stock.outline().ages().count() > MANY_AGES) {
      warnings.add(
          key
              + ": `state_space` follows each of the stock's "
              + stock.outline().ages().count()
              + " ages, and learns nothing from an age that is missing from a sample. With so many it is slow, often fails, and may accept an SSB of several times the truth; look at assessment_bias, or use `catch_at_age`");
    }
    if (stock.outline().surveys().isEmpty()) {
      warnings.add(
          key
              + ": `state_space` uses no effort, and the stock has no survey, so its last years rest on the catch at age alone; add one under `sampling.surveys`");
    }
    if (IntStream.range(0, stock.fleets())
        .anyMatch(
            fleet -> !Arrays.equals(stock.selectivity(fleet), stock.landedSelectivity(fleet)))) {
      warnings.add(
          key
              + ": `state_space` is given the landings alone, and knows nothing of the released fish that die, so it will underestimate their fishing mortality");
    }
  }

  private void refuge(String key, String engine, StockState stock) {
    int ages = stock.outline().ages().count();
    boolean shelters =
        stock.areas() > 1
            && IntStream.range(0, stock.fleets())
                .anyMatch(
                    fleet ->
                        !Arrays.equals(
                            stock.selectivity(fleet),
                            0,
                            ages,
                            stock.selectivity(fleet),
                            ages,
                            2 * ages));
    if (shelters) {
      warnings.add(
          key
              + ": `"
              + engine
              + "` knows nothing of the refuge, where "
              + Math.round(100 * stock.recruitShare()[1])
              + "% of recruits settle; the fleets' data describe the stock outside it, so SSB will be underestimated");
    }
  }

  /** The default takes the least domed fleet to be flat-topped. */
  private void dome(String key, CatchAtAge fitted, StockState stock) {
    int anchor =
        IntStream.range(0, stock.fleets())
            .boxed()
            .min(Comparator.comparingDouble(fleet -> Domes.hidden(stock, fleet)))
            .orElseThrow();
    String name = stock.outline().fleets().get(anchor).name();
    if (Domes.hidden(stock, anchor) > Domes.NOTABLY_HIDDEN
        && fitted.model().fleet(name).selectivity() instanceof AutoForm) {
      warnings.add(
          key
              + ": by default `catch_at_age` takes one fleet to be flat-topped, but every fleet of this stock is domed, so SSB will be underestimated. To avoid that, state the forms under assessment.model.fleets");
    }
  }
}
