package org.yearclass.experiments.scenarios;

import java.util.Objects;
import org.yearclass.assessment.lengths.LengthBasedSpr;
import org.yearclass.assessment.statespace.StateSpace;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.Diagnostics;
import org.yearclass.core.loop.Procedure;
import org.yearclass.operatingmodels.stock.Stock;
import org.yearclass.scripts.ScriptUse;

/**
 * Rough costs of simulation on one core, in seconds, from the benchmarks. They change no result.
 */
public final class RunTimes {
  /** Starting Java, compiling the hot loops and writing the report. */
  public static final double START_UP = 3;

  private static final double YEAR_PER_AGE = 0.09e-6;
  private static final double YEAR_WITH_TRUTH_PER_AGE = 0.2e-6;
  private static final double YEAR_WITH_DATA = 10e-6;
  private static final double LENGTH_INTEGRAL = 1.3e-6;
  private static final double REFIT_PER_CELL = 1.5e-6;
  private static final double STATE_SPACE_PER_CELL = 12e-6;
  private static final double LENGTH_FIT = 1e-3;
  private static final double SCRIPTED_RULE = 0.3e-3;
  private static final double SCRIPTED_ASSESSMENT = 10e-3;
  private static final double DRAWN_STOCK = 1e-3;

  /** A refit with its standard errors, in plain refits. */
  private static final double WITH_ERRORS = 6;

  private static final int USUAL_BURN_IN = 50;

  private RunTimes() {}

  /** One replicate of a procedure. */
  public static double ofReplicate(Scenario scenario, String procedure) {
    int sharers = scenario.procedures().size();
    return scenario.stocks().stream()
        .mapToDouble(stock -> ofReplicate(stock, stock.procedure(procedure), sharers))
        .sum();
  }

  /** Takes the number of procedures that share the burn-in. */
  private static double ofReplicate(ScenarioStock scenario, Procedure procedure, int sharers) {
    int years = scenario.top().years();
    Stock stock = scenario.stock().nominal();
    int sexes = stock.males() == null ? 1 : 2;
    int ages = sexes * stock.ages().count();
    int followed = sexes * stock.followedAges(scenario.top().firstYear());
    Demands demands = procedure.demands();
    double year = followed * (demands.data().isEmpty() ? YEAR_PER_AGE : YEAR_WITH_TRUTH_PER_AGE);
    if (stock.growth().varies()) {
      // Whatever goes by length is averaged anew over each age's lengths.
      year += followed * LENGTH_INTEGRAL * stock.schedulesByLength().size();
    }
    if (demands.data().stream().anyMatch(kind -> kind != DataKind.TRUTH)) {
      year += YEAR_WITH_DATA;
    }
    if (demands.quantities().contains(Quantity.AGE_STRUCTURE)
        && !demands.data().contains(DataKind.TRUTH)) {
      // The series grows from a history of about twenty years.
      double refit =
          procedure.assessment() instanceof StateSpace fitted
              ? STATE_SPACE_PER_CELL
                  * ages
                  * (1 + ages * ages / 150.0)
                  * (35 + years / 2.0)
                  / fitted.interval()
              : REFIT_PER_CELL * Math.max(12, ages) * (20 + years / 2.0);
      year +=
          refit * (demands.quantities().stream().anyMatch(Diagnostics::isError) ? WITH_ERRORS : 1);
    }
    if (procedure.assessment() instanceof LengthBasedSpr) {
      year += LENGTH_FIT;
    }
    for (ScriptUse use : ScriptUse.in(procedure)) {
      year += use.assesses() ? SCRIPTED_ASSESSMENT : SCRIPTED_RULE;
    }
    int burnIn =
        Objects.requireNonNullElse(
            stock.initial().burnIn(), stock.initial().numbers() == null ? USUAL_BURN_IN : 0);
    // A replicate with forced failures has a twin without them.
    return years * year * (stock.forcesFailures() ? 2 : 1)
        + burnIn * followed * YEAR_WITH_TRUTH_PER_AGE / sharers
        + (scenario.stock().isFixed() ? 0 : DRAWN_STOCK);
  }
}
