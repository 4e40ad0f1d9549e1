package org.yearclass.conditioning.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.fit.Fit;
import org.yearclass.assessment.catchatage.fit.FlatTopTrial;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.assessment.fitted.Runaway;
import org.yearclass.assessment.fitted.SizeOfStock;
import org.yearclass.assessment.refits.Hindcast;
import org.yearclass.assessment.statespace.model.StateSpaceModel;
import org.yearclass.conditioning.setup.Estimates;
import org.yearclass.conditioning.setup.Rule;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.conditioning.stock.FittedFuture;
import org.yearclass.conditioning.stock.StockFile;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.output.Numbers;

/**
 * All that the command learns from one input.
 *
 * @param withoutSurveys by survey, the fit without it
 * @param refusal why no advice and no stock may rest on the fit, after the words "the fit"; null if
 *     they may
 * @param limits null if there is no stock, or the rule gave none
 * @param stockYaml null if the fit is refused, or implies no valid stock
 * @param status null in those cases too
 * @param assumptions what the stock file assumes beyond the fit
 * @param caveats those of the warnings that the stock file carries
 */
public record AssessedStock(
    Setup setup,
    Rule rule,
    ModelFit fit,
    Estimates estimates,
    Retrospective retrospective,
    Hindcast hindcast,
    Map<String, ModelFit> withoutSurveys,
    List<ModelFit.Jitter> jitters,
    @Nullable String refusal,
    @Nullable NextLimits limits,
    @Nullable String stockYaml,
    @Nullable StockStatus status,
    List<String> assumptions,
    List<Finding> caveats,
    List<Finding> warnings) {
  /** The peels, and the jittered starts, that a fit gets by default. */
  public static final int USUAL_REFITS = 5;

  /** The kind of finding that says why a fit has no stock. */
  static final String NO_STOCK = "no_valid_stock";

  /** With a larger error on the log scale, the ends of a 95% interval differ 2,500-fold. */
  private static final double WIDEST_ERROR = 2;

  /** Fits the model and runs its diagnostics. */
  public static AssessedStock of(Setup setup, Rule rule, int peels, int jitters) {
    return of(setup, rule, peels, jitters, peels > 0);
  }

  /** The same with the usual refits, as far as they bear on the stock file. */
  public static AssessedStock forItsStock(Setup setup) {
    return of(setup, Rule.standard(), USUAL_REFITS, USUAL_REFITS, false);
  }

  private static AssessedStock of(
      Setup setup, Rule rule, int peels, int jitters, boolean forItsReport) {
    BestFit best = BestFit.of(setup, jitters);
    ModelFit fit = best.fit();
    Estimates estimates = new Estimates(fit, setup.meanAges());
    Retrospective retrospective = fit.retrospective(peels);
    List<Finding> caveats =
        new ArrayList<>(RetrospectiveFindings.of(retrospective, setup.meanAges()));
    best.rival().ifPresent(caveats::add);
    Hindcast hindcast = Hindcast.of(retrospective);
    Reporting.finding(setup, fit.model()).ifPresent(caveats::add);
    String refusal = refusal(fit, estimates);
    Outlook outlook =
        refusal != null
            ? Outlook.NONE
            : Outlook.of(
                setup,
                retrospective,
                estimates,
                rule,
                Reporting.withDiscards(caveats, setup),
                best.cameFromJitter());
    List<Finding> warnings = new ArrayList<>();
    if (refusal != null) {
      warnings.add(
          new Finding(
              NO_STOCK,
              "",
              "There is no stock.yaml and there are no limits, since the fit " + refusal + ".",
              Finding.GRAVE));
    }
    Stream.of(
            setup.warnings(),
            fit.warnings(),
            caveats,
            new HindcastResults(hindcast).findings(forItsReport),
            outlook.warnings())
        .forEach(warnings::addAll);
    return new AssessedStock(
        setup,
        rule,
        fit,
        estimates,
        retrospective,
        hindcast,
        forItsReport ? fit.withoutEachSurvey() : Map.of(),
        best.jitters(),
        refusal,
        outlook.limits(),
        outlook.stockYaml(),
        outlook.status(),
        outlook.assumptions(),
        caveats,
        warnings);
  }

  private static @Nullable String refusal(ModelFit fit, Estimates estimates) {
    if (!fit.converged()) {
      return "did not converge: its largest gradient is "
          + Numbers.format(fit.largestGradient(), 2);
    }
    Runaway runaway = Runaway.of(fit.model());
    if (runaway != Runaway.NONE) {
      return "ran away: " + runaway.sign();
    }
    if (!fit.uncertainty().isKnown()) {
      String name = fit.uncertainty().downhillParameters().get(0);
      return "has no standard errors, and risks cannot be judged without them. Hold "
          + name
          + (fit.model() instanceof StateSpaceModel
              ? " with `fixed: {" + name + ": VALUE}`"
              : " with `{value: VALUE, phase: 0}`, or give it a `prior`");
    }
    return StockedFish.objection(fit)
        .or(() -> openSize(fit, estimates))
        .or(() -> fit instanceof Fit byAge ? FlatTopTrial.objection(byAge) : Optional.empty())
        .orElse(null);
  }

  private static Optional<String> openSize(ModelFit fit, Estimates estimates) {
    Estimates.Series ssb = estimates.of("ssb");
    int last = fit.model().years() - 1;
    double ofLast = ssb.errors()[last] / ssb.values()[last];
    double ofMean =
        fit.uncertainty().standardErrors(model -> new double[] {SizeOfStock.of(fit.model())})[0];
    boolean hasMean = ofMean <= SizeOfStock.WIDEST_ERROR;
    return hasMean && ofLast <= WIDEST_ERROR
        ? Optional.empty()
        : Optional.of(
            "does not determine the size of the stock: the log of "
                + (hasMean ? "the last SSB" : "its mean SSB")
                + " has a standard error of "
                + Numbers.format(hasMean ? ofLast : ofMean, 2)
                + ". Add a survey or effort, give one gear a flat top with `selectivity: logistic`, or hold the parameters that the data hardly determine");
  }

  /** Its stock file with another future than the usual one. */
  public String stockYamlWith(FittedFuture future, boolean startsAtFit) {
    List<Finding> carried = Reporting.withDiscards(caveats, setup);
    return new StockFile(setup, retrospective, estimates, carried, startsAtFit, future).yaml();
  }

  /** The model at the estimates. */
  public FittedStock model() {
    return fit.model();
  }
}
