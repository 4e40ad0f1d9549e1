package org.yearclass.assessment.catchatage.loop;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.fit.Fitter;
import org.yearclass.assessment.catchatage.fit.Runaway;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.core.Assessment;
import org.yearclass.core.Assessment.Outcome;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.FallbackCause;

/**
 * The catch-at-age assessment within one replicate. One model grows with the data, and each refit
 * starts from the last estimates and their curvature. If that fails, or runs away, it starts again
 * from cold.
 */
public final class YearlyRefits implements Assessment.Assessor, FallbackCause.Witness {
  private static final int LEAST_YEARS_WITH_CATCH = 3;

  private final ModelOptions options;
  private final int interval;
  private final int lag;
  private final StockOutline stock;
  private final Set<Quantity> wanted;
  private final ReportedData reported;
  private @Nullable Fitted fitted;
  private final int realYears;
  private int assessedIn;
  private boolean ranAway;

  private record Fitted(Fitter fitter, Forecast forecast) {}

  /** Takes the parameters of the {@code catch_at_age} assessment. */
  public YearlyRefits(
      ModelOptions options,
      int interval,
      int lag,
      StockOutline stock,
      Set<Quantity> wanted,
      AgencyKnowledge known) {
    this.options = options;
    this.interval = interval;
    this.lag = lag;
    this.stock = stock;
    this.wanted = wanted;
    reported = new ReportedData(stock, options, known);
    realYears = known.records() == null ? 0 : stock.historyYears();
  }

  @Override
  public Outcome assess(int year, Observations data, Estimate estimate) {
    reported.update(data);
    boolean due = fitted == null || year - assessedIn >= interval;
    if (due) {
      fitted = fit(data.years() - (lag - 1));
      assessedIn = year;
    }
    if (fitted == null || !fitted.forecast.fill(year, estimate)) {
      return Outcome.FAILED;
    }
    return due ? Outcome.ASSESSED : Outcome.CARRIED_FORWARD;
  }

  private @Nullable Fitted fit(int years) {
    reported.data().setYears(Math.max(0, years));
    ranAway = false;
    if (fitted != null) {
      fitted.fitter.model().extendTo(years);
      if (fitted.fitter.refit(Fitter.TOLERANCE) && isCredible(fitted.fitter)) {
        return fitted;
      }
    }
    if (reported.yearsWithCatch(years) < LEAST_YEARS_WITH_CATCH) {
      return null;
    }
    Fitter fitter = new Fitter(new Model(reported.data(), options, years));
    return FirstFits.fit(fitter) && isCredible(fitter)
        ? new Fitted(fitter, new Forecast(fitter.model(), stock, wanted, realYears))
        : null;
  }

  private boolean isCredible(Fitter fitter) {
    ranAway = Runaway.of(fitter.model()) != Runaway.NONE;
    return !ranAway;
  }

  @Override
  public boolean ranAway() {
    return ranAway;
  }

  /** The fit behind the last estimate; null after a failure. */
  public @Nullable Fitter fitter() {
    return fitted == null ? null : fitted.fitter;
  }
}
