package org.yearclass.conditioning.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.assessment.statespace.model.StateSpaceRecruitment;
import org.yearclass.assessment.statespace.options.RecruitmentProcess;
import org.yearclass.assessment.statespace.options.StateSpaceOptions;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.conditioning.stock.StockBinding;
import org.yearclass.conditioning.stock.StockFile;
import org.yearclass.core.Assessment;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Quantity;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;
import org.yearclass.files.output.Numbers;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * All that the command learns from one input.
 *
 * @param withoutSurveys by survey, the fit without it
 * @param limits null if the rule gave none
 * @param stockYaml null if the fit implies no valid stock
 * @param status null in that case too
 * @param assumptions what the stock file assumes beyond the fit
 */
public record AssessedStock(
    Setup setup,
    Rule rule,
    ModelFit fit,
    Estimates estimates,
    Retrospective retrospective,
    Map<String, ModelFit> withoutSurveys,
    List<ModelFit.Jitter> jitters,
    @Nullable NextLimits limits,
    @Nullable String stockYaml,
    @Nullable StockStatus status,
    List<String> assumptions,
    List<Finding> warnings) {
  /** The SD of the noise on every log parameter at a jittered start. */
  public static final double JITTER_SIGMA = 0.3;

  /** Objectives that differ by less than this are the same optimum. */
  public static final double SAME_OPTIMUM = 0.01;

  /** The loop's first limit may differ from that of the fit by this share. */
  private static final double SAME_LIMIT = 0.001;

  /** Fits the model and runs its diagnostics. */
  public static AssessedStock of(Setup setup, Rule rule, int peels, int jitters) {
    ModelFit fit = setup.fit();
    if (!Double.isFinite(fit.objective())) {
      throw new InputException(
          setup.name()
              + (setup.stateSpace() == null
                  ? ": the model cannot produce these data: it predicts no fish, or no weight, where some were seen. Check the selectivities, weights and age ranges that are fixed"
                  : ": no most likely numbers and F were found for these data. Check any fixed parameter, any survey age without a catchability (-1 holds it at 1), and any age that nothing observes"));
    }
    List<Finding> warnings = new ArrayList<>(setup.warnings());
    warnings.addAll(fit.warnings());
    Estimates estimates = new Estimates(fit, setup.meanAges());
    StockFile stockFile = new StockFile(setup, fit, estimates);
    String yaml = stockFile.yaml();
    OperatingModel stock = readBack(yaml, stockFile.firstYear(), warnings);
    NextLimits limits = stock == null ? null : NextLimits.of(fit.model(), stock, rule).orElse(null);
    if (stock != null && limits == null) {
      warnings.add(
          new Finding(
              "no_limits",
              "",
              "The rule has no answer for this stock, so there are no limits.",
              Finding.GRAVE));
    }
    StockStatus status = stock == null ? null : StockStatus.of(fit.model(), stock);
    if (status != null) {
      judgeStatus(status, rule, warnings);
    }
    if (stock != null
        && setup.stateSpace() != null
        && setup.stateSpace().recruitment().curve() == RecruitmentProcess.Curve.RANDOM_WALK) {
      warnings.add(
          new Finding(
              "recent_recruitment",
              "",
              "Recruits are a random walk, so the unfished SSB, the stock's status and stock.yaml rest on their mean of the last "
                  + StateSpaceRecruitment.RECENT_YEARS
                  + " years.",
              Finding.NOTABLE));
    }
    if (setup.stateSpace() != null
        && rule.written().get("f") != null
        && !Objects.requireNonNull(rule.written().get("f")).isNull()) {
      int last = fit.model().years() - 1;
      warnings.add(
          new Finding(
              "rule_f",
              "",
              "The rule's f is the highest F over ages, and not the mean over "
                  + setup.meanAges().describe(setup.data().ages())
                  + " (Fbar), which in the last year was "
                  + Numbers.format(
                      estimates.of("mean_f").values()[last] / estimates.of("f").values()[last], 3)
                  + " times that.",
              Finding.NOTABLE));
    }
    if (stock != null && limits != null && fit.converged()) {
      checkTheLoop(setup, yaml, stock, rule, limits)
          .ifPresent(text -> warnings.add(new Finding("loop_differs", "", text, Finding.GRAVE)));
    }
    Retrospective retrospective = fit.retrospective(peels);
    List<ModelFit.Jitter> restarts = fit.jitter(jitters, JITTER_SIGMA);
    judgeRefits(retrospective, restarts, warnings);
    return new AssessedStock(
        setup,
        rule,
        fit,
        estimates,
        retrospective,
        peels > 0 ? fit.withoutEachSurvey() : Map.of(),
        restarts,
        limits,
        stock == null ? null : yaml,
        status,
        stockFile.notes(),
        warnings);
  }

  private static void judgeStatus(StockStatus status, Rule rule, List<Finding> warnings) {
    if (!Collections.disjoint(
        rule.component().needs(EnumSet.allOf(Quantity.class)),
        Set.of(Quantity.F_MSY, Quantity.SSB_MSY))) {
      MsyBasis basis = status.basis();
      if (basis.isArtefact()) {
        warnings.add(
            new Finding(
                "msy_artefact",
                "",
                "The rule aims at MSY, which for this stock is an artefact: "
                    + basis.artefact()
                    + ". Prefer a rule on the spawning potential ratio.",
                Finding.GRAVE));
      }
    }
    if (status.isUnbounded()) {
      warnings.add(new Finding("recruits_unbounded", "", status.inWords(), Finding.GRAVE));
    }
  }

  private static void judgeRefits(
      Retrospective retrospective, List<ModelFit.Jitter> restarts, List<Finding> warnings) {
    ModelFit fit = retrospective.full();
    long failed = retrospective.peels().stream().filter(peel -> !peel.converged()).count();
    if (failed > 0) {
      warnings.add(
          new Finding(
              "peels_failed",
              "",
              failed + " of the retrospective fits did not converge; Mohn's rho leaves them out.",
              failed / (double) retrospective.peels().size()));
    }
    restarts.stream()
        .filter(restart -> restart.objective() < fit.objective() - SAME_OPTIMUM)
        .min(Comparator.comparingDouble(ModelFit.Jitter::objective))
        .ifPresent(
            best ->
                warnings.add(
                    new Finding(
                        "local_optimum",
                        "",
                        "A jittered start found an objective lower by "
                            + Numbers.format(fit.objective() - best.objective(), 3)
                            + ", with a final SSB of "
                            + Numbers.format(best.finalSsb(), 4)
                            + ": the fit reported is only a local optimum.",
                        Finding.GRAVE)));
  }

  /** Fits the stock file's own model and history as a simulation will, and says if that differs. */
  private static Optional<String> checkTheLoop(
      Setup setup, String yaml, OperatingModel stock, Rule rule, NextLimits limits) {
    Node file = Documents.parse(yaml, "stock.yaml");
    Binder binder = new Binder(Components.builtIn()).withAges(setup.data().ages());
    Assessment inLoop =
        setup.stateSpace() == null
            ? new CatchAtAge(
                1,
                1,
                binder.bind(
                    Objects.requireNonNull(file.get(StockBinding.ASSESSMENT_MODEL)),
                    ModelOptions.class))
            : new StateSpace(
                1,
                1,
                binder.bind(
                    Objects.requireNonNull(file.get(StockBinding.STATE_SPACE_MODEL)),
                    StateSpaceOptions.class));
    NextLimits again = NextLimits.of(inLoop, stock, rule).orElse(null);
    if (again == null) {
      return Optional.of(
          "In a simulation of stock.yaml, the first `"
              + setup.engine()
              + "` assessment will fail, although it refits this model to these data.");
    }
    boolean same =
        Math.abs(again.total() - limits.total()) <= SAME_LIMIT * limits.total()
            && Math.abs(again.biomass() - limits.biomass()) <= SAME_LIMIT * limits.biomass();
    return same
        ? Optional.empty()
        : Optional.of(
            "In a simulation of stock.yaml, the first `"
                + setup.engine()
                + "` assessment will not repeat this fit: it gives a limit of "
                + Numbers.format(again.total(), 5)
                + " from a biomass of "
                + Numbers.format(again.biomass(), 5)
                + ", against "
                + Numbers.format(limits.total(), 5)
                + " and "
                + Numbers.format(limits.biomass(), 5)
                + ". The data may not determine one optimum.");
  }

  /** Reads the stock file as an experiment would, so that none is ever written that cannot run. */
  private static @Nullable OperatingModel readBack(
      String yaml, int firstYear, List<Finding> warnings) {
    try {
      Stock stock =
          new StockBinding(new Binder(Components.builtIn()))
              .bind(
                  Documents.parse(yaml, "stock.yaml").without("format").without("$schema"),
                  Stock.class)
              .nominal();
      stock.findings(firstYear, 1).forEach(found -> warnings.add(found.in("stock.yaml")));
      return stock.build(firstYear, 1, stock);
    } catch (InputException | InvalidParameterException e) {
      warnings.add(
          new Finding(
              "no_valid_stock",
              "",
              "The fit implies no valid operating model, so there is no stock.yaml and there are no limits: "
                  + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
              Finding.GRAVE));
      return null;
    }
  }

  /** The model at the estimates. */
  public FittedStock model() {
    return fit.model();
  }
}
