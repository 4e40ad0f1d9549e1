package org.yearclass.assessment.refits;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.Runaway;
import org.yearclass.core.Assessment;
import org.yearclass.core.Assessment.Outcome;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.loop.FallbackCause;

/**
 * An assessment that refits a model within one replicate. If a refit fails or runs away, or a new
 * series of data begins, it starts again from cold.
 *
 * @param <R> its engine
 */
public final class YearlyRefits<R extends Refitter>
    implements Assessment.Assessor, FallbackCause.Witness {
  private final R engine;
  private final int interval;
  private final int lag;
  private final Set<Quantity> wanted;
  private final ReportedData reported;

  /** Null unless the procedure asks for a diagnostic. */
  private final @Nullable FitReview review;

  /** What the review made of the last fit. */
  private FallbackCause verdict = FallbackCause.NONE;

  private @Nullable Fitted fitted;
  private int assessedIn;
  private boolean ranAway;

  private record Fitted(FittedStock model, Forecast forecast) {}

  /**
   * Takes an engine that reads the reported data, the years between its fits, and those from its
   * last data to the advice.
   */
  public YearlyRefits(
      R engine,
      ReportedData reported,
      int interval,
      int lag,
      Set<Quantity> wanted,
      @Nullable FitReview review) {
    this.review = review;
    this.engine = engine;
    this.reported = reported;
    this.interval = interval;
    this.lag = lag;
    this.wanted = wanted;
  }

  @Override
  public Outcome assess(int year, Observations data, Estimate estimate) {
    reported.update(data, year);
    boolean due = fitted == null || verdict != FallbackCause.NONE || year - assessedIn >= interval;
    if (due) {
      fitted = fit(reported.yearsToFit(lag));
      assessedIn = year;
      verdict =
          fitted == null || review == null
              ? FallbackCause.NONE
              : review.examine(fitted.model, engine);
    }
    if (fitted == null || verdict != FallbackCause.NONE || !fill(fitted, year, estimate)) {
      return Outcome.FAILED;
    }
    return due ? Outcome.ASSESSED : Outcome.CARRIED_FORWARD;
  }

  private boolean fill(Fitted last, int year, Estimate estimate) {
    if (review != null) {
      return review.fill(
          last.forecast, year, estimate, own -> reported.allowForDensity(last.model, year, own));
    }
    if (!last.forecast.fill(year, estimate)) {
      return false;
    }
    reported.allowForDensity(last.model, year, estimate);
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // A model that grows in place keeps its forecast.
  private @Nullable Fitted fit(int years) {
    int setUpBefore = reported.data().setUpYears();
    boolean hasCatches = reported.declare(years);
    boolean goesOn = fitted != null && reported.data().setUpYears() == setUpBefore;
    ranAway = false;
    FittedStock model = goesOn ? credible(engine.refit(years)) : null;
    if (model == null && hasCatches) {
      model = credible(engine.fit(years));
      if (review != null) {
        review.forget();
      }
    }
    if (model == null) {
      return null;
    }
    return fitted != null && fitted.model == model
        ? fitted
        : new Fitted(model, reported.forecast(model, wanted));
  }

  private @Nullable FittedStock credible(@Nullable FittedStock model) {
    if (model != null) {
      ranAway = Runaway.of(model) != Runaway.NONE || !engine.determinesSize();
    }
    return ranAway ? null : model;
  }

  @Override
  public FallbackCause cause() {
    if (verdict != FallbackCause.NONE) {
      return verdict;
    }
    return ranAway ? FallbackCause.ESTIMATE_RAN_AWAY : FallbackCause.NO_ESTIMATE;
  }

  @Override
  public void explain(Estimate estimate) {
    if (review != null && verdict != FallbackCause.NONE) {
      review.explain(estimate);
    }
  }

  /** The engine behind the last estimate; null after a failure. */
  public @Nullable R engine() {
    return fitted == null ? null : engine;
  }
}
