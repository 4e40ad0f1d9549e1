package org.yearclass.assessment.refits;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.Examinable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.Neighbours;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.fitted.Retrospective;
import org.yearclass.assessment.refits.RetrospectiveOptions.Adjustment;
import org.yearclass.core.AgeRange;
import org.yearclass.core.Estimate;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.Diagnostics;
import org.yearclass.core.loop.FallbackCause;

/**
 * What an agency does between a fit and its advice, as far as the procedure asks for it: standard
 * errors, Mohn's rho, and an adjustment or a rejection. It serves both engines, in the loop and on
 * real data.
 */
public final class FitReview {
  private final Set<Quantity> wanted;
  private final boolean takesMedian;
  private final RetrospectiveOptions options;
  private final Retrospective.Yearly fishing;
  private final @Nullable Peels peels;

  /** Null unless the errors of the year of the advice are read. */
  private final @Nullable ForecastErrors errors;

  /** What was found of the last fit. */
  private final Estimate found = new Estimate();

  private @Nullable Neighbours neighbours;
  private @Nullable MedianCatch medianCatch;
  private double[] survivalSigmas = {};
  private double onFishing = 1;

  /** That for what a procedure reads, and an assessment's options; null if neither asks for any. */
  public static @Nullable FitReview of(
      StockOutline stock, Set<Quantity> wanted, @Nullable RetrospectiveOptions options) {
    return of(stock, wanted, options, false);
  }

  /** The same, for a forecast that may give the median catch. */
  public static @Nullable FitReview of(
      StockOutline stock,
      Set<Quantity> wanted,
      @Nullable RetrospectiveOptions options,
      boolean medianCatch) {
    Keys.require(
        !(medianCatch && wanted.contains(Quantity.STANDARD_ERRORS)),
        "forecast.median_catch",
        "the rule takes its own quantile of the forecast catch; leave this key out");
    return options != null || medianCatch || Diagnostics.areAmong(wanted)
        ? new FitReview(stock, wanted, options, medianCatch)
        : null;
  }

  private FitReview(
      StockOutline stock,
      Set<Quantity> wanted,
      @Nullable RetrospectiveOptions options,
      boolean medianCatch) {
    takesMedian = medianCatch;
    this.wanted = wanted;
    this.options = Objects.requireNonNullElse(options, RetrospectiveOptions.DEFAULT);
    fishing = new Retrospective.Fishing(fishingLevel(stock));
    peels =
        options == null && Collections.disjoint(wanted, Diagnostics.RHOS)
            ? null
            : new Peels(
                this.options.peels(),
                List.of(FittedStock::spawningBiomass, fishing, FittedStock::recruits));
    errors =
        wanted.contains(Quantity.STANDARD_ERRORS)
                || Diagnostics.SIGMAS.keySet().stream().anyMatch(this::isReadOfAdvice)
            ? new ForecastErrors()
            : null;
  }

  private boolean isReadOfAdvice(Quantity sigma) {
    return sigma != Quantity.ASSESSED_SSB_SIGMA && wanted.contains(sigma);
  }

  private static Retrospective.Yearly fishingLevel(StockOutline stock) {
    AgeRange range = stock.meanFishingAges();
    int first = stock.ages().first();
    return range == null
        ? FittedStock::highestFishingMortality
        : (model, year) ->
            IntStream.rangeClosed(range.first(), range.last())
                .mapToDouble(age -> model.fishingMortality(year, age - first))
                .average()
                .orElseThrow();
  }

  /** Call when the model has been set up anew, so that no earlier fit is a peel of it. */
  void forget() {
    if (peels != null) {
      peels.forget();
    }
  }

  /** Examines a new fit, and says why it may not be used, if so. */
  public FallbackCause examine(FittedStock model, Examinable fit) {
    found.clear();
    found.set(Quantity.ASSESSED_SSB, model.spawningBiomass(model.years() - 1));
    if (peels != null) {
      double[] rhos = peels.rhos(model, fit);
      found.set(Quantity.SSB_RHO, rhos[0]);
      found.set(Quantity.FISHING_MORTALITY_RHO, rhos[1]);
      found.set(Quantity.RECRUITS_RHO, rhos[2]);
      if (options.rejects(rhos[0])) {
        return FallbackCause.ESTIMATE_REJECTED;
      }
    }
    boolean judges = options.adjust() == Adjustment.OUTSIDE_INTERVAL;
    boolean readsLastYear = judges || wanted.contains(Quantity.ASSESSED_SSB_SIGMA);
    boolean readsErrors = errors != null || readsLastYear;
    if (readsErrors || takesMedian) {
      Optimum optimum = fit.optimum();
      medianCatch = takesMedian ? new MedianCatch(optimum) : null;
      neighbours = readsErrors ? new Neighbours(optimum) : null;
      survivalSigmas = optimum.survivalSigmas();
    }
    double ofSsb =
        readsLastYear ? errorOfLastYear(model, FittedStock::spawningBiomass) : Double.NaN;
    found.set(Quantity.ASSESSED_SSB_SIGMA, ofSsb);
    if (judges && Double.isNaN(ofSsb)) {
      return FallbackCause.NO_ESTIMATE;
    }
    double onFish = 1 / (1 + found.get(Quantity.SSB_RHO));
    onFishing = 1 / (1 + found.get(Quantity.FISHING_MORTALITY_RHO));
    boolean adjusts =
        options.adjust() == Adjustment.ALWAYS
            || (judges
                && (isOutside(onFish, ofSsb)
                    || isOutside(onFishing, errorOfLastYear(model, fishing))));
    found.set(Quantity.RHO_ADJUSTMENT, adjusts && Double.isFinite(onFish) ? onFish : 1);
    onFishing = adjusts && Double.isFinite(onFishing) ? onFishing : 1;
    return FallbackCause.NONE;
  }

  /** The interval is lognormal, as that of {@code assess} is. */
  private boolean isOutside(double factor, double sigma) {
    return Math.abs(PortableMath.log(factor)) > options.reach() * sigma;
  }

  private double errorOfLastYear(FittedStock model, Retrospective.Yearly quantity) {
    Neighbours about = Objects.requireNonNull(neighbours);
    double[] logs = new double[about.count()];
    about.visit(
        neighbour -> {
          model.reread();
          logs[neighbour] = PortableMath.log(quantity.in(model, quantity.lastYear(model)));
        });
    model.reread();
    return Math.sqrt(about.variance(logs, 0));
  }

  /**
   * As {@link Forecast#fill}, from the fit that was last examined and passed.
   *
   * @param finish whatever else is done to the forecast of a model as it stands
   */
  public boolean fill(Forecast forecast, int year, Estimate estimate, Consumer<Estimate> finish) {
    forecast.adjust(found.get(Quantity.RHO_ADJUSTMENT), onFishing);
    if (!forecast.fill(year, estimate)) {
      return false;
    }
    double onCatch = 1;
    if (errors != null || medianCatch != null) {
      FittedStock fitted = forecast.model();
      RecruitNoise recruits = forecast.recruitNoise();
      List<Shock> shocks =
          Shock.after(fitted, year - fitted.data().firstYear(), recruits, survivalSigmas);
      BiConsumer<Shock, Estimate> again =
          (shock, near) -> {
            forecast.fillAgain(shock, near);
            finish.accept(near);
          };
      onCatch = medianCatch == null ? 1 : medianCatch.ratio(shocks, again);
      if (errors != null) {
        errors.measure(
            Objects.requireNonNull(neighbours), shocks, recruits.sigma(), survivalSigmas, again);
      }
      forecast.restore(estimate);
    }
    finish.accept(estimate);
    estimate.setMedianCatch(onCatch);
    explain(estimate);
    if (errors != null) {
      estimate.setErrors(errors);
      Diagnostics.SIGMAS.forEach(
          (sigma, of) -> {
            if (isReadOfAdvice(sigma)) {
              estimate.set(sigma, errors.ofLog(near -> near.get(of)));
            }
          });
    }
    return true;
  }

  /** Gives an estimate what was found of the last fit. */
  void explain(Estimate estimate) {
    Diagnostics.ALL.forEach(quantity -> estimate.set(quantity, found.get(quantity)));
  }
}
