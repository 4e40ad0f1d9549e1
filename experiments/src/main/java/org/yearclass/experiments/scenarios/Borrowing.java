package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import org.yearclass.assessment.catchatage.CatchAtAge;
import org.yearclass.assessment.lengths.LengthBasedSpr;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.Assumptions;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.Procedure;
import org.yearclass.core.loop.RealRecords;
import org.yearclass.scripts.Script;

/**
 * A value that a procedure takes from the true stock, where a real agency would have to guess it.
 *
 * @param what the value, in words
 * @param paths a pattern for the keys of the stock that set it
 * @param assumedAs the key of {@code assumes} that would replace it; empty if there is none
 */
record Borrowing(String what, String paths, String assumedAs) {
  /** All that a procedure takes. */
  static List<Borrowing> of(Procedure procedure, OperatingModel model) {
    Demands demands = procedure.demands();
    List<Borrowing> taken = new ArrayList<>();
    if (demands.quantities().isEmpty()) {
      return taken;
    }
    if (procedure.isExact()) {
      return List.of(
          new Borrowing(
              "everything, with the coming year's mortality: its assessment is perfect", "", ""));
    }
    Assumptions assumes = procedure.assumes();
    if (procedure.assessment() instanceof LengthBasedSpr lengths) {
      return ofLengths(lengths, assumes);
    }
    boolean fromTruth = demands.data().contains(DataKind.TRUTH);
    CatchAtAge fitted = procedure.assessment() instanceof CatchAtAge each ? each : null;
    boolean refits = fitted != null || procedure.assessment() instanceof StateSpace;
    RealRecords records = !refits ? null : model.knowledge(demands).records();
    boolean hasOwnMortality =
        (fitted != null && fitted.model().mortality().natural() != null)
            || (records != null && !Double.isNaN(records.naturalMortality()[0][0]));
    if (fromTruth) {
      taken.add(new Borrowing("the numbers at age, before any error, and the selectivity", "", ""));
      if (demands.wantsReferencePoints()) {
        taken.add(
            new Borrowing(
                "the recruitment curve, for its reference points",
                "recruitment\\.(?!sigma|autocorrelation)[^.]+",
                ""));
      }
    }
    if (assumes.naturalMortality() == null && !hasOwnMortality) {
      String which =
          demands.foresight()
              ? "this year's"
              : fromTruth ? "that of the last three years" : "its nominal value";
      taken.add(
          new Borrowing(
              "natural mortality (" + which + ")",
              fromTruth
                  ? "natural_mortality(_change\\.(after_maturity|trend))?"
                  : "natural_mortality(_change\\.after_maturity)?",
              "natural_mortality"));
    }
    if (fromTruth || fitted != null || procedure.assessment().supplies().contains(Quantity.SSB)) {
      if (assumes.weight() == null) {
        taken.add(new Borrowing("the weights at age, without error", "growth", "weight"));
      }
      if (assumes.maturity() == null) {
        taken.add(new Borrowing("the maturity at age, without error", "maturity", "maturity"));
      }
    }
    if (fitted != null && (records == null || Double.isNaN(records.naturalMortality()[0][0]))) {
      addSigmas(assumes, model.outline(), taken);
    }
    if (procedure.assessment() instanceof Script) {
      taken.add(
          new Borrowing(
              "the selectivity, if its script returns numbers at age without one", "", ""));
    } else if (!fromTruth
        && !refits
        && procedure.assessment() instanceof InformedAssessment
        && procedure.assessment().supplies().contains(Quantity.SSB)) {
      taken.add(
          new Borrowing(
              "the selectivity, to turn fishable biomass into SSB",
              "fleets\\..+\\.selectivity",
              ""));
    }
    if (!fromTruth
        && !demands.sizeLimits().isEmpty()
        && procedure.assessment() instanceof InformedAssessment) {
      taken.add(new Borrowing("the share of each age that its size limits make legal", "", ""));
    }
    return taken;
  }

  private static List<Borrowing> ofLengths(LengthBasedSpr lengths, Assumptions assumes) {
    List<Borrowing> taken = new ArrayList<>();
    if (lengths.lifeHistory() == null) {
      taken.add(new Borrowing("the lengths at age, without error", "growth", ""));
      if (assumes.maturity() == null) {
        taken.add(new Borrowing("the maturity at age, without error", "maturity", "maturity"));
      }
    }
    if (assumes.naturalMortality() == null) {
      taken.add(
          new Borrowing(
              "natural mortality (its nominal value)",
              "natural_mortality(_change\\.after_maturity)?",
              "natural_mortality"));
    }
    return taken;
  }

  private static void addSigmas(Assumptions assumes, StockOutline stock, List<Borrowing> taken) {
    if (assumes.catchSigma() == null) {
      taken.add(
          new Borrowing(
              "the SD of reported catch",
              "sampling\\.(fleets\\..+\\.)?catch_sigma",
              "catch_sigma"));
    }
    if (assumes.effortSigma() == null) {
      taken.add(
          new Borrowing(
              "the SD of reported effort",
              "sampling\\.(fleets\\..+\\.)?effort_sigma",
              "effort_sigma"));
    }
    if (assumes.surveySigma() == null && !stock.surveys().isEmpty()) {
      taken.add(
          new Borrowing(
              "the SD of each survey", "sampling\\.surveys\\..+\\.sigma", "survey_sigma"));
    }
  }

  /** Whether a swept path changes this value. */
  boolean isSweptBy(String path) {
    return !paths.isEmpty() && path.matches("stock\\.(males\\.)?(" + paths + ")(\\..*)?");
  }
}
