package org.yearclass.assessment.catchatage.fit;

import java.util.List;
import java.util.Locale;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SampleLikelihood;
import org.yearclass.assessment.fitted.FitWarnings;
import org.yearclass.assessment.fitted.StockData;

/**
 * Adds to the warnings of any fit those of a catch-at-age model, and the data that it could not
 * use.
 */
final class CatchAtAgeWarnings {
  private CatchAtAgeWarnings() {}

  static List<String> of(Fit fit) {
    List<String> warnings = FitWarnings.of(fit);
    double spread = fit.model().recruitment().errors().spread();
    if (fit.model().options().recruitment().tuneSigma()
        && Math.abs(spread - 1) > 2 * Fitter.TUNING_TOLERANCE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Tuning the recruitment SD did not settle: the deviations' own SD is %.2f times it. The data hardly tell the year classes apart; give a sigma instead.",
              spread));
    }
    addUnusedData(warnings, fit.model());
    return warnings;
  }

  private static void addUnusedData(List<String> warnings, Model model) {
    for (int i = 0; i < model.fisheries().size(); i++) {
      StockData.Fleet fleet = model.data().fleets().get(i);
      Fishery fishery = model.fisheries().get(i);
      SampleLikelihood discards = fishery.discards();
      FitWarnings.add(
          warnings,
          "Discards of " + fleet.name() + " are not fitted where the model releases no fish: ",
          FitWarnings.years(
              model,
              year ->
                  fleet.discards().total()[year] > 0
                      && (discards == null || !discards.hasTotal(year))));
      FitWarnings.add(
          warnings,
          "Landings of " + fleet.name() + " are not fitted where the model releases every fish: ",
          FitWarnings.years(
              model,
              year -> fleet.landings().total()[year] > 0 && !fishery.landings().hasTotal(year)));
      FitWarnings.add(
          warnings,
          "Fleet "
              + fleet.name()
              + " has effort but no catch, and is given no fishing mortality, in: ",
          FitWarnings.years(
              model, year -> fleet.effort()[year] > 0 && fishery.intensity(year) == 0));
      FitWarnings.add(
          warnings,
          "Fleet " + fleet.name() + " has catch but zero effort, which is read as unknown, in: ",
          FitWarnings.years(
              model, year -> fleet.effort()[year] == 0 && fishery.intensity(year) > 0));
    }
    for (StockData.Survey survey : model.data().surveys()) {
      FitWarnings.add(
          warnings,
          "Survey "
              + survey.name()
              + " has an index of zero, which a lognormal cannot fit and which is read as missing, in: ",
          FitWarnings.years(model, year -> survey.index().total()[year] == 0));
    }
  }
}
