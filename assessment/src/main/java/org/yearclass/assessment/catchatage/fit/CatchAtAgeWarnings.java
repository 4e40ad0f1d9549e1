package org.yearclass.assessment.catchatage.fit;

import java.util.List;
import java.util.Locale;
import org.yearclass.assessment.catchatage.model.Fishery;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.model.SampleLikelihood;
import org.yearclass.assessment.fitted.FitWarnings;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.findings.Finding;

/**
 * Adds to the warnings of any fit those of a catch-at-age model, and the data that it could not
 * use.
 */
final class CatchAtAgeWarnings {
  private CatchAtAgeWarnings() {}

  static List<Finding> of(Fit fit) {
    List<Finding> warnings = FitWarnings.of(fit);
    double spread = fit.model().recruitment().errors().spread();
    if (fit.model().options().recruitment().tuneSigma()
        && Math.abs(spread - 1) > 2 * Fitter.TUNING_TOLERANCE) {
      warnings.add(
          new Finding(
              "sigma_not_settled",
              "",
              String.format(
                  Locale.ROOT,
                  "Tuning the recruitment SD did not settle: the deviations' own SD is %.2f times it. The data hardly tell the year classes apart; give a sigma instead.",
                  spread),
              Math.abs(spread - 1)));
    }
    addUnusedData(warnings, fit.model());
    return warnings;
  }

  private static void addUnusedData(List<Finding> warnings, Model model) {
    for (int i = 0; i < model.fisheries().size(); i++) {
      StockData.Fleet fleet = model.data().fleets().get(i);
      Fishery fishery = model.fisheries().get(i);
      SampleLikelihood discards = fishery.discards();
      FitWarnings.addYears(
          warnings,
          "discards_not_released",
          "Discards of " + fleet.name() + " are not fitted where the model releases no fish: ",
          model,
          year ->
              fleet.discards().total()[year] > 0 && (discards == null || !discards.hasTotal(year)));
      FitWarnings.addYears(
          warnings,
          "landings_all_released",
          "Landings of " + fleet.name() + " are not fitted where the model releases every fish: ",
          model,
          year -> fleet.landings().total()[year] > 0 && !fishery.landings().hasTotal(year));
      FitWarnings.addYears(
          warnings,
          "effort_without_catch",
          "Fleet "
              + fleet.name()
              + " has effort but no catch, and is given no fishing mortality, in: ",
          model,
          year -> fleet.effort()[year] > 0 && fishery.intensity(year) == 0);
      FitWarnings.addYears(
          warnings,
          "catch_without_effort",
          "Fleet " + fleet.name() + " has catch but zero effort, which is read as unknown, in: ",
          model,
          year -> fleet.effort()[year] == 0 && fishery.intensity(year) > 0);
    }
    for (StockData.Survey survey : model.data().surveys()) {
      FitWarnings.addYears(
          warnings,
          "zero_index",
          "Survey "
              + survey.name()
              + " has an index of zero, which a lognormal cannot fit and which is read as missing, in: ",
          model,
          year -> survey.index().total()[year] == 0);
    }
  }
}
