package org.yearclass.assessment.refits;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.catchatage.options.FleetOptions;
import org.yearclass.assessment.catchatage.options.ModelOptions;
import org.yearclass.assessment.catchatage.options.SampleOptions;
import org.yearclass.assessment.fitted.FittedCurve;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.assessment.fitted.Traces;
import org.yearclass.core.ByYear;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.KnownGear;
import org.yearclass.core.loop.KnownRecruitment;
import org.yearclass.core.loop.PlusGroupSpread;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * Copies what the agency observes, year by year, into the data of a model. For a real history the
 * result is the very data that the model was first fitted to; simulated years go on in the same
 * form.
 */
public final class ReportedData {
  private static final int LEAST_YEARS_WITH_CATCH = 3;
  private static final Quantity[] REFERENCE_POINTS = {
    Quantity.UNFISHED_SSB, Quantity.DYNAMIC_UNFISHED_SSB, Quantity.F_MSY, Quantity.SSB_MSY
  };

  private final StockOutline stock;
  private final ModelOptions options;
  private final AgencyKnowledge known;
  private final @Nullable KnownGear gear;
  private final StockData data;
  private final DataKnownBeforehand standing;
  private final int realYears;
  private final boolean hasSurvey;
  private final @Nullable SpawnerOutput eggs;
  private final @Nullable PlusGroupSpread older;
  private final @Nullable AreasKnownBeforehand areas;
  private final Traces traces;
  private ForecastOptions ofForecast = ForecastOptions.DEFAULT;
  private boolean believesCurve;

  /** By fleet and year, whether its landings are to be fitted in weight. */
  private final List<boolean[]> fittedInWeight;

  /** The rows that will not change again. */
  private int copied;

  private int effortsWeighed;
  private int yearsWithData;
  private int rowOfAdvice;

  /**
   * The options say which ages each sample covers, and how discards are counted.
   *
   * @param fitsCurves whether the model fits a curve to each gear, and not an F to each age
   */
  public ReportedData(
      StockOutline stock, ModelOptions options, AgencyKnowledge known, boolean fitsCurves) {
    this.known = known;
    gear = known.gear();
    areas = gear == null ? null : AreasKnownBeforehand.of(stock, options, known, gear, fitsCurves);
    realYears = known.records() == null ? 0 : known.records().years();
    this.stock = stock;
    this.options = options;
    hasSurvey = stock.surveys().stream().anyMatch(survey -> known.runsSurvey(survey.name()));
    eggs = known.eggs();
    standing = new DataKnownBeforehand(stock, known, areas == null ? null : areas.areas());
    data = standing.data();
    fittedInWeight =
        data.fleets().stream().map(fleet -> fleet.landings().totalInWeight().clone()).toList();
    if (gear != null && stock.fleets().stream().filter(StockOutline.Fleet::managed).count() > 1) {
      data.setPeaks(GearFeatures.peaks(gear));
    }
    if (gear != null && realYears == 0) {
      data.setFlatTopped(GearFeatures.flatTopped(gear));
      data.setSurveysLevelFrom(GearFeatures.surveysLevelFrom(gear, stock));
    }
    KnownRecruitment recruitment = known.recruitment();
    data.setPerStocked(recruitment == null ? 0 : recruitment.perStocked());
    traces = new Traces(data, 0);
    older = PlusGroupSpread.of(stock, known, data.capacity() + 1);
    if (older != null) {
      data.setUnfishedGain(older.gainWithoutFishing());
    }
  }

  /** What carries a model of these data to the year of the advice. */
  Forecast forecast(FittedStock model, Set<Quantity> wanted) {
    // A stock with real data has the curve that was fitted to them, and a flat one has no MSY.
    boolean believes = believesCurve || realYears > 0 || new FittedCurve(model).isFlat();
    return new Forecast(
        model,
        stock,
        wanted,
        realYears,
        eggs,
        areas == null ? older : null,
        believes ? ScaledCurve.of(known) : null,
        known.dataBeginSteadily(),
        ofForecast);
  }

  /** Sets the assumptions of its forecasts. */
  public void forecastBy(ForecastOptions chosen) {
    chosen.check(stock);
    ofForecast = chosen;
  }

  /** Has reference points and unseen year classes rest on the agency's own recruitment curve. */
  public void believeRecruitment() {
    believesCurve = true;
  }

  /**
   * Samples show growth and lamprey at the present density alone, and the agency knows the rest.
   */
  void allowForDensity(FittedStock model, int year, Estimate estimate) {
    for (Quantity point : REFERENCE_POINTS) {
      if (!Double.isNaN(estimate.get(point))) {
        estimate.set(
            point,
            estimate.get(point)
                * known.effectOfDensity(
                    point, EstimatedReferencePoints.sampledBiomass(model, realYears), year));
      }
    }
  }

  /** Gives the years after a real history the SDs that they are sampled with. */
  public void takeSimulatedSigmas() {
    standing.fillSimulatedSigmas(realYears, (real, simulated) -> simulated);
  }

  /**
   * The same where those are smaller. A fitted stock is sampled with larger ones where its real
   * data were more in error than their model assumed, and that model goes on assuming so.
   */
  public void takeSmallerSigmas() {
    standing.fillSimulatedSigmas(realYears, Math::min);
  }

  public StockData data() {
    return data;
  }

  /**
   * Takes what has arrived for the advice of a calendar year, and that year's stocking if it is
   * known. A row is taken again each year until every source has reached it.
   */
  void update(Observations observed, int year) {
    rowOfAdvice = year - data.firstYear();
    int reported = observed.years(DataKind.CATCH);
    for (int row = copied; row < rowOfAdvice; row++) {
      copyBiology(observed.biology(), row);
      if (areas != null) {
        areas.measure(observed, row);
        areas.fill(row);
      }
      for (int i = 0; i < stock.fleets().size(); i++) {
        copy(observed.fleet(i).weight()[row], data.fleets().get(i).landings().weight()[row]);
        if (row < reported) {
          copyFleet(observed.fleet(i), i, row);
        } else {
          assumeLandings(observed.fleet(i).assumedLandings()[row], data.fleets().get(i), row);
        }
      }
      if (row < reported) {
        traces.note(row);
      }
      if (row >= realYears) {
        weighByCatch(row, row >= effortsWeighed && row < observed.years(DataKind.EFFORT));
        copyStocking(observed, row);
      } else if (data.biology().stocked()[row] > 0) {
        data.setPerStocked(0); // Real stocking is read as it was fitted, without that belief.
      }
      copySurveys(observed, row);
    }
    copied = observed.completeYears();
    effortsWeighed = observed.years(DataKind.EFFORT);
    data.setArrived(copied, reported, observed.years(DataKind.BIOLOGY));
    yearsWithData = reported;
    for (int i = 0; i < stock.surveys().size(); i++) {
      yearsWithData = Math.max(yearsWithData, observed.surveyYears(i));
    }
    if (rowOfAdvice < data.capacity()) {
      copyStocking(observed, rowOfAdvice);
      if (areas != null) {
        areas.fillComing(
            rowOfAdvice, EstimatedReferencePoints.firstAveraged(rowOfAdvice, realYears));
      }
    }
  }

  /** The first years that hold a catch or a survey, up to so many years before the advice. */
  int yearsToFit(int lag) {
    return Math.min(yearsWithData, rowOfAdvice + 1 - lag);
  }

  private void copySurveys(Observations observed, int year) {
    for (int i = 0; i < stock.surveys().size(); i++) {
      Observations.Survey survey = observed.survey(i);
      StockData.Survey to = data.surveys().get(i);
      to.index().total()[year] = survey.index()[year];
      copyAges(
          survey.ageProportions()[year],
          survey.sampleSize()[year],
          options.survey(to.name()).index(),
          to.index(),
          year);
      if (year >= realYears && to.index().totalInWeight()[year]) {
        copyWeights(observed.surveyWeight(i)[year], to.index().weight(), year);
      }
    }
  }

  /** A gap takes its weights from other years, so the real ones are first written as fitted. */
  private void copyWeights(double[] weighed, double[][] table, int year) {
    if (year == realYears) {
      double[][] asFitted = new double[realYears][weighed.length];
      for (int row = 0; row < realYears; row++) {
        for (int age = 0; age < weighed.length; age++) {
          asFitted[row][age] = data.weight(table, row, age);
        }
      }
      System.arraycopy(asFitted, 0, table, 0, realYears);
    }
    copy(weighed, table[year]);
  }

  /** A survey of that year is then fitted to a stock that yields them, as the forecast's does. */
  private void assumeLandings(double weight, StockData.Fleet fleet, int year) {
    ByYear reported = options.fleet(fleet.name()).reportedFraction();
    fleet.landedWeight()[year] = weight;
    fleet.landings().totalInWeight()[year] = true;
    fleet.landings().total()[year] =
        weight * (reported == null ? 1 : reported.at(data.firstYear() + year, data.firstYear()));
  }

  /**
   * A fleet that catches next to no fish cannot yield a full sample of ages, nor a precise catch
   * per effort. Its reports would otherwise steer the fit as much as those of the main fleet.
   */
  private void weighByCatch(int year, boolean hasNewEffort) {
    double best = presenceOfBestIndex();
    for (int i = 0; i < stock.fleets().size(); i++) {
      double presence = best > 0 ? Math.min(1, traces.presence(i) / best) : 1;
      if (presence > 0) {
        data.fleets().get(i).landings().sampleSize()[year] *= presence * presence;
        data.fleets().get(i).effortSigma()[year] /= hasNewEffort ? presence : 1;
      }
    }
  }

  /** The best index of the stock counts in full, even if it is a small test fleet's. */
  private double presenceOfBestIndex() {
    double best = !hasSurvey && realYears == 0 ? 0 : 1;
    for (int i = 0; i < stock.fleets().size(); i++) {
      best = stock.fleets().get(i).reportsEffort() ? Math.max(best, traces.presence(i)) : best;
    }
    return best;
  }

  /** Any stocking changes a model's curve of recruits, so a trace counts as none. */
  private void copyStocking(Observations observed, int year) {
    double stocked = observed.biology().stocked()[year];
    data.biology().stocked()[year] = stocked < traces.limit() ? 0 : stocked;
  }

  private void copyBiology(Observations.Biology from, int year) {
    StockData.Biology to = data.biology();
    copy(from.lampreyMortality()[year], to.lampreyMortality()[year]);
    copy(from.stockWeight()[year], to.stockWeight()[year]);
    copy(from.spawningWeight()[year], to.spawningWeight()[year]);
    copy(from.maturity()[year], to.maturity()[year]);
    copy(from.length()[year], to.length()[year]);
    to.stocked()[year] = from.stocked()[year];
    for (int age = 0; standing.eggsPerWeight() > 0 && age < data.ages().count(); age++) {
      to.spawningOutput()[year][age] =
          standing.eggsPerWeight() * data.spawningBiomassPerFish(year, age);
    }
  }

  private void copyFleet(Observations.Fleet from, int fleet, int year) {
    StockData.Fleet to = data.fleets().get(fleet);
    FleetOptions modelled = options.fleet(to.name());
    StockData.Samples landings = to.landings();
    boolean inWeight =
        !Double.isNaN(from.landings()[year])
            && (fittedInWeight.get(fleet)[year] || Double.isNaN(from.numbers()[year]));
    landings.totalInWeight()[year] = inWeight;
    landings.total()[year] = inWeight ? from.landings()[year] : from.numbers()[year];
    to.landedWeight()[year] = from.landings()[year];

    copyAges(
        from.ageProportions()[year], from.sampleSize()[year], modelled.landings(), landings, year);
    to.effort()[year] = from.effort()[year];
    FleetOptions.Release release = modelled.release();
    if (release != null && standing.countsDiscards(fleet, year)) {
      // The reports count every released fish.
      to.discards().total()[year] =
          from.discards()[year] * (release.deadOnly() ? release.mortality() : 1);
    } else if (release == null && areas != null && !to.discards().totalInWeight()[year]) {
      // A count of next to no fish would otherwise be as sure a measure of the catch as any.
      boolean isTrace = from.discards()[year] < Traces.SHARE * from.numbers()[year];
      to.discards().total()[year] = isTrace ? 0 : from.discards()[year];
    }
  }

  /** Fish are sampled by number, so proportions by weight are made from those. */
  private void copyAges(
      double[] proportions,
      double sampleSize,
      SampleOptions fitted,
      StockData.Samples to,
      int year) {
    double[] row = to.ageProportions()[year];
    to.sampleSize()[year] = sampleSize;
    copy(proportions, row);
    for (int end = fitted.to(data.ages()), age = end;
        fitted.plusGroup() && age < row.length;
        age++) {
      row[end - 1] += row[age] > 0 ? row[age] : 0;
      row[age] = Double.NaN;
    }
    if (fitted.agesInWeight()) {
      double sum = 0;
      for (int age = 0; age < row.length; age++) {
        row[age] *= data.weight(to.weight(), year, age);
        sum += row[age];
      }
      for (int age = 0; age < row.length; age++) {
        row[age] /= sum;
      }
    }
  }

  private static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }

  /**
   * Declares the years that are to be fitted. A model is set up from those of its first fit, and
   * anew from those up to the start of any further series. So a refit and a cold fit have one
   * objective.
   *
   * @return whether enough of them have a catch
   */
  boolean declare(int years) {
    int needed = 0;
    int withCatch = 0;
    for (int most = Math.min(years, data.reportedYears());
        needed < most && withCatch < LEAST_YEARS_WITH_CATCH;
        needed++) {
      withCatch += hasCatch(needed) ? 1 : 0;
    }
    int setUp = Math.max(needed, stock.historyYears() - (rowOfAdvice - Math.min(years, copied)));
    setUp = Math.max(setUp, yearsToStart(data.biology().stocked(), years));
    for (int i = 0; i < data.fleets().size(); i++) {
      setUp = Math.max(setUp, yearsToStart(data.fleets().get(i).landings().sampleSize(), years));
    }
    for (int i = 0; i < data.surveys().size(); i++) {
      StockData.Samples index = data.surveys().get(i).index();
      setUp = Math.max(setUp, yearsToStart(index.total(), years));
      setUp = Math.max(setUp, yearsToStart(index.sampleSize(), years));
    }
    data.setYears(Math.max(0, years));
    data.setUpFrom(setUp);
    return withCatch == LEAST_YEARS_WITH_CATCH;
  }

  private boolean hasCatch(int year) {
    boolean caught = false;
    for (int i = 0; i < data.fleets().size(); i++) {
      caught |= data.fleets().get(i).landings().total()[year] > 0;
    }
    return caught;
  }

  /** The years up to and with the first value above zero; 0 if the first years have none. */
  private static int yearsToStart(double[] series, int years) {
    for (int year = 0; year < years; year++) {
      if (series[year] > 0) {
        return year + 1;
      }
    }
    return 0;
  }
}
