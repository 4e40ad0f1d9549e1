package org.yearclass.assessment.catchatage.fit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.RecentIndices;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.optimiser.Minimiser;
import org.yearclass.assessment.refits.FirstFits;
import org.yearclass.assessment.refits.Refitter;

/**
 * One model that grows with the data. Each refit starts from the last estimates and their
 * curvature. A model reads each year once, so years that some source has not reached are fitted by
 * a copy, which goes on from the fit of the years before them.
 */
public final class CatchAtAgeRefitter implements Refitter {
  private static final FirstFits<Fitter.Solution> FIRST_FITS = new FirstFits<>();

  /** A year class may have failed if it is under this share of the one before. */
  private static final double FAILED = 0.1;

  private static final int DOUBTFUL_YEARS = 4;

  private final StockData data;
  private final ModelOptions options;
  private final int historyYears;
  private final RecentIndices indices;
  private @Nullable Fitter ofCompleteYears;
  private @Nullable Fitter fitter;

  public CatchAtAgeRefitter(StockData data, ModelOptions options, int historyYears) {
    this.historyYears = historyYears;
    this.data = data;
    this.options = options;
    indices = RecentIndices.of(data, true);
  }

  @Override
  public @Nullable Model fit(int years) {
    if (isBlind(years)) {
      return null;
    }
    int complete = data.completeYears();
    ofCompleteYears = data.setUpYears() <= complete ? coldFit(complete) : null;
    fitter = ofCompleteYears == null ? null : extended(ofCompleteYears, years);
    if (fitter == null && complete < years) {
      fitter = coldFit(years);
    }
    return fitter == null ? null : fitter.model();
  }

  private @Nullable Fitter coldFit(int years) {
    Fitter cold = new Fitter(new Model(data, options, years));
    Fitter.Solution known = FIRST_FITS.find(options, data, years);
    if (known != null) {
      cold.resume(known);
    } else if (cold.fit()) {
      FIRST_FITS.remember(options, data, years, cold.solution());
    } else {
      return null;
    }
    return cold;
  }

  private @Nullable Fitter extended(Fitter complete, int years) {
    if (complete.model().years() == years) {
      return complete;
    }
    Fitter copy = new Fitter(new Model(data, options, complete.model().years()));
    copy.resume(complete.solution());
    copy.model().extendTo(years);
    return copy.refit(Minimiser.TOLERANCE) ? copy : null;
  }

  @Override
  public @Nullable Model refit(int years) {
    if (isBlind(years) || ofCompleteYears == null) {
      return null;
    }
    ofCompleteYears.model().extendTo(data.completeYears());
    fitter = ofCompleteYears.refit(Minimiser.TOLERANCE) ? extended(ofCompleteYears, years) : null;
    return fitter == null || hasRecentFailure(fitter.model()) ? null : fitter.model();
  }

  /**
   * The first samples that lack a year class can be read in several ways, and a refit would keep to
   * its first reading. So the fit is made from cold until more samples have seen those fish.
   */
  private static boolean hasRecentFailure(Model model) {
    for (int year = Math.max(1, model.years() - DOUBTFUL_YEARS); year < model.years(); year++) {
      if (model.recruits(year) < FAILED * model.recruits(year - 1)) {
        return true;
      }
    }
    return false;
  }

  /** The history is fitted as it is, since a stock may have been made from that very fit. */
  private boolean isBlind(int years) {
    return years > historyYears && indices.haveEnded(years);
  }

  @Override
  public boolean determinesSize() {
    return fitter().determinesSize();
  }

  @Override
  public Optimum optimum() {
    return fitter().optimum();
  }

  @Override
  public @Nullable Model peel(int years) {
    if (ofCompleteYears != null && ofCompleteYears.model().years() == years) {
      return ofCompleteYears.model();
    }
    Fit peel = Fit.upTo(fitter().model(), years);
    return peel.converged() ? peel.model() : null;
  }

  /** That of the last fit. */
  public Fitter fitter() {
    return Objects.requireNonNull(fitter);
  }
}
