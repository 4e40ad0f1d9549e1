package org.yearclass.assessment.catchatage.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.yearclass.assessment.catchatage.data.StockData;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SampleLikelihood;

/** Finds what is doubtful about a fit, and the data that it could not use. */
final class FitWarnings {
  /** A standard error of a log above this spans more than eight orders of magnitude. */
  private static final double UNDETERMINED = 5;

  /** This F kills 95% of an age in a year. */
  private static final double HIGHEST_PLAUSIBLE_F = 3;

  private static final int MOST_NAMED = 8;

  private FitWarnings() {}

  static List<String> of(Fit fit) {
    List<String> warnings = new ArrayList<>();
    if (!fit.converged()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The fit did not converge: the largest gradient is %.3g, and should be under %.3f.",
              fit.largestGradient(),
              Fitter.TOLERANCE));
    }
    add(
        warnings,
        "The Hessian is not positive definite, so there are no standard errors. Fix, or give a prior to, these parameters or ones that trade off with them: ",
        fit.uncertainty().flatParameters());
    List<Fit.ParameterEstimate> parameters = fit.parameters();
    add(
        warnings,
        "Parameters at a bound, which the standard errors treat as known: ",
        parameters.stream()
            .filter(Fit.ParameterEstimate::atBound)
            .map(Fit.ParameterEstimate::name)
            .toList());
    add(
        warnings,
        "Parameters that the data hardly determine (standard error of the log above 5): ",
        parameters.stream()
            .filter(each -> each.logStandardError() > UNDETERMINED)
            .map(Fit.ParameterEstimate::name)
            .toList());
    double spread = fit.model().recruitment().errors().spread();
    if (fit.model().options().recruitment().tuneSigma()
        && Math.abs(spread - 1) > 2 * Fitter.TUNING_TOLERANCE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Tuning the recruitment SD did not settle: the deviations' own SD is %.2f times it. The data hardly tell the year classes apart; give a sigma instead.",
              spread));
    }
    addImplausible(warnings, fit.model());
    addUnusedData(warnings, fit.model());
    return warnings;
  }

  private static void addImplausible(List<String> warnings, Model model) {
    Runaway runaway = Runaway.of(model);
    if (runaway != Runaway.NONE) {
      warnings.add("The estimates have run away, and should not be used: " + runaway.sign() + ".");
    }
    double highest =
        IntStream.range(0, model.years())
            .mapToDouble(model::highestFishingMortality)
            .max()
            .orElse(0);
    add(
        warnings,
        String.format(
            Locale.ROOT,
            "The fitted fishing mortality reaches %.1f, which is hardly credible. Look for a catch in the wrong unit, a selectivity that is too rigid, or indices that contradict the catch. It passes 3, which kills 95%% of an age, in: ",
            highest),
        years(model, year -> model.highestFishingMortality(year) > HIGHEST_PLAUSIBLE_F));
  }

  private static void addUnusedData(List<String> warnings, Model model) {
    for (int i = 0; i < model.fisheries().size(); i++) {
      StockData.Fleet fleet = model.data().fleets().get(i);
      Fishery fishery = model.fisheries().get(i);
      SampleLikelihood discards = fishery.discards();
      add(
          warnings,
          "Discards of " + fleet.name() + " are not fitted where the model releases no fish: ",
          years(
              model,
              year ->
                  fleet.discards().total()[year] > 0
                      && (discards == null || !discards.hasTotal(year))));
      add(
          warnings,
          "Landings of " + fleet.name() + " are not fitted where the model releases every fish: ",
          years(
              model,
              year -> fleet.landings().total()[year] > 0 && !fishery.landings().hasTotal(year)));
      add(
          warnings,
          "Fleet "
              + fleet.name()
              + " has effort but no catch, and is given no fishing mortality, in: ",
          years(model, year -> fleet.effort()[year] > 0 && fishery.intensity(year) == 0));
      add(
          warnings,
          "Fleet " + fleet.name() + " has catch but zero effort, which is read as unknown, in: ",
          years(model, year -> fleet.effort()[year] == 0 && fishery.intensity(year) > 0));
    }
    for (StockData.Survey survey : model.data().surveys()) {
      add(
          warnings,
          "Survey "
              + survey.name()
              + " has an index of zero, which a lognormal cannot fit and which is read as missing, in: ",
          years(model, year -> survey.index().total()[year] == 0));
    }
  }

  private static List<String> years(Model model, IntPredicate holds) {
    return IntStream.range(0, model.years())
        .filter(holds)
        .mapToObj(year -> Integer.toString(model.calendarYear(year)))
        .toList();
  }

  private static void add(List<String> warnings, String lead, List<String> names) {
    if (!names.isEmpty()) {
      String more =
          names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
      warnings.add(
          lead
              + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
              + more
              + ".");
    }
  }
}
