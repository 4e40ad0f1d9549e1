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
import org.yearclass.core.ByAge;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockState;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.Assumptions;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.Components;
import org.yearclass.files.output.Numbers;
import org.yearclass.scripts.ScriptUse;

/** Finds the ways in which a sound procedure would, on a sound stock, give a misleading answer. */
final class ProcedureFindings {
  /** No belief about the weight of a fish is wrong by this factor. */
  private static final double UNIT_SLIP = 5;

  private final OperatingModel model;
  private final List<Finding> findings = new ArrayList<>();

  private ProcedureFindings(OperatingModel model) {
    this.model = model;
  }

  /** The warnings for every procedure of a scenario, each as a key and a cause. */
  static List<Finding> of(ScenarioStock scenario, OperatingModel model) {
    ProcedureFindings found = new ProcedureFindings(model);
    scenario
        .procedures()
        .forEach(
            (name, procedure) -> {
              String key = "procedures." + name;

              found.beliefs(key, procedure.nominal());

              found.assessment(key, procedure.nominal());
              LengthFindings.of(procedure.nominal(), scenario.stock().nominal(), model)
                  .forEach(cause -> found.add("length_method", key, Finding.NOTABLE, cause));
            });
    return found.findings;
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
      add(
          "unread_belief",
          key + ".assumes",
          Finding.NOTABLE,
          "its assessment makes no use of "
              + String.join(" or ", unused)
              + ", so that belief is not put to any test");
    }
    StockState truth = model.initialYear().state();
    if (assumes.maturity() != null && weighs && truth.sexes() > 1) {
      add(
          "assumed_sex_ratio",
          key + ".assumes.maturity",
          Finding.NOTABLE,
          "it comes with the belief that the share of females is the same at every age. Where the sexes die at different rates, SSB is then misjudged even under the true maturity; compare with a procedure that assumes the true one");
    }
    int oldest = truth.outline().ages().count() - 1;
    for (ByAge weight :
        Stream.of(assumes.weight(), assumes.catchWeight()).filter(Objects::nonNull).toList()) {
      double ratio = weight.values(truth.outline().ages())[oldest] / truth.stockWeight()[oldest];
      if (ratio > UNIT_SLIP || ratio < 1 / UNIT_SLIP) {
        add(
            "implausible_belief",
            key + ".assumes",
            Finding.GRAVE,
            "its oldest fish weigh "
                + Numbers.format(ratio, 2)
                + " times as much as the stock's; check the unit of weight");
      }
    }
  }

  private static boolean isType(Procedure procedure, String assessment) {
    return Components.nameOf(procedure.assessment().getClass()).equals(assessment);
  }

  private void assessment(String key, Procedure procedure) {
    Demands demands = procedure.demands();

    if (isType(procedure, "catch_curve")
        && !Collections.disjoint(
            demands.quantities(), Set.of(Quantity.FISHABLE_BIOMASS, Quantity.FISHABLE_NUMBERS))) {
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "limits that are set from a catch curve may not settle. It trails the stock by years, and reads falling recruitment as falling mortality, so F can cycle about its target for decades, even without noise");
    }
    if (procedure.assessment() instanceof StateSpace fitted && !demands.quantities().isEmpty()) {
      stateSpace(key, fitted.model(), model.knowledge(demands).regulations().get(0).stock());
    }
    if (procedure.assessment() instanceof CatchAtAge fitted) {
      StockState stock = model.knowledge(demands).regulations().get(0).stock();
      refuge(key, "catch_at_age", stock);
      dome(key, fitted, stock);
    }
  }

  private void stateSpace(String key, StateSpaceOptions options, StockState stock) {
    if (!options.plusGroup()) {
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "its model has no plus group, but every simulated stock has one, so it will come to underestimate SSB; to avoid that, give it `model: {plus_group: true}`");
    }
    if (options.fishing().correlation() == FishingProcess.Steps.NONE) {
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "its model lets the F of each age walk apart, but a limit moves them together, so it may read a sharp cut in catch as a collapse of the stock; look at assessment_bias");
    }
    refuge(key, "state_space", stock);

    if (stock.outline().surveys().isEmpty()) {
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "`state_space` uses no effort, and the stock has no survey, so its last years rest on the catch at age alone; add one under `sampling.surveys`");
    }
    if (IntStream.range(0, stock.fleets())
        .anyMatch(
            fleet -> !Arrays.equals(stock.selectivity(fleet), stock.landedSelectivity(fleet)))) {
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "`state_space` is given the landings alone, and knows nothing of the released fish that die, so it will underestimate their fishing mortality");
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
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "`"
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
      add(
          "assessment_misfit",
          key,
          Finding.NOTABLE,
          "by default `catch_at_age` takes one fleet to be flat-topped, but every fleet of this stock is domed, so SSB will be underestimated. To avoid that, state the forms under assessment.model.fleets");
    }
  }

  private void add(String kind, String place, double weight, String text) {
    findings.add(new Finding(kind, place, text, weight));
  }
}
