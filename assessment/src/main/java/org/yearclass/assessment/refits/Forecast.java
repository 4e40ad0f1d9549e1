package org.yearclass.assessment.refits;

import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedCurve;
import org.yearclass.assessment.fitted.FittedFleet;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.assessment.fitted.KnownAreas;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.core.Estimate;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.dynamics.MsySearch;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.CarriedEstimate;
import org.yearclass.core.loop.PlusGroupSpread;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * Carries a fitted model from its last year to 1 January of the year of the advice. Years between
 * are fished for their reported or assumed landings, or at the last F where those are missing. Year
 * classes that no data have seen take the median of the recruitment curve, and after real data go
 * on from the last year class by the autocorrelation of the deviations. Selectivity and M stay as
 * last fitted, weights as last seen, and lamprey mortality at the mean of the last three years.
 * Known size limits apply from their year.
 */
public final class Forecast implements CarriedEstimate.YearsBetween {
  private static final int RECENT_YEARS = 3;
  private static final int RECRUIT_YEARS = 10;

  private final FittedStock model;
  private final ForecastOptions options;
  private final FittedCurve curve;
  private final int realYears;

  /** The first fitted year whose catch had not arrived, if there is one. */
  private final int firstUnreported;

  private final StockData data;
  private final StockState state;
  private final ForecastFleets fleets;
  private final CarriedEstimate carried;
  private final double[] spawningOutput;
  private final @Nullable EstimatedReferencePoints yardsticks;
  private final @Nullable EstimatedUnfishedSsb unfished;
  private final @Nullable PlusGroupSpread older;

  /** The curve that new year classes follow; null for the model's own. */
  private final @Nullable ScaledCurve forRecruits;

  /** Null unless the model is told the areas of its stock. */
  private final @Nullable AreaSchedules areas;

  /** The year of the advice, counted from the first of the data. */
  private int target;

  private @Nullable ObjIntConsumer<LivedYear> witness;

  /** The reference points, which no shock is taken to move. */
  private final Estimate points = new Estimate();

  private Shock shock = Shock.NONE;
  private boolean isAgain;
  private double onFish = 1;
  private double onFishing = 1;

  /**
   * Binds to a model, which may be refitted between calls.
   *
   * @param stock its fleets are the model's, in order
   * @param realYears the years of real data with which the model begins
   * @param eggs what a rule's spawning potential ratio counts; null for the model's spawning output
   * @param older how the plus group's fish differ; null if they are alike
   */
  public Forecast(
      FittedStock model,
      StockOutline stock,
      Set<Quantity> wanted,
      int realYears,
      @Nullable SpawnerOutput eggs,
      @Nullable PlusGroupSpread older) {
    this(model, stock, wanted, realYears, eggs, older, null, true, ForecastOptions.DEFAULT);
  }

  /**
   * For a fit of real data, whose reference points rest on the curve of the stock that it implies.
   */
  public static Forecast ofRealData(
      FittedStock model, StockOutline stock, Set<Quantity> wanted, AgencyKnowledge known) {
    return new Forecast(
        model,
        stock,
        wanted,
        model.years(),
        null,
        null,
        ScaledCurve.of(known),
        true,
        ForecastOptions.DEFAULT);
  }

  /**
   * Takes more of what the agency knows.
   *
   * @param believed the recruitment curve; null for the fitted one
   * @param beginsSteadily whether the stock was fished before the data as in their first year
   */
  Forecast(
      FittedStock model,
      StockOutline stock,
      Set<Quantity> wanted,
      int realYears,
      @Nullable SpawnerOutput eggs,
      @Nullable PlusGroupSpread older,
      @Nullable ScaledCurve believed,
      boolean beginsSteadily,
      ForecastOptions options) {
    this.options = options;
    this.older = older;
    this.realYears = realYears;
    this.model = model;
    curve = new FittedCurve(model);
    data = model.data();
    firstUnreported =
        data.reportedYears() < model.years() ? data.reportedYears() : Integer.MAX_VALUE;
    KnownAreas known = data.areas();
    areas = known == null ? null : new AreaSchedules(model, known);
    state = areas == null ? new StockState(stock, 1) : areas.newState(stock);
    fleets = new ForecastFleets(model, state, areas, realYears);
    carried = new CarriedEstimate(state, wanted, older, eggs);
    forRecruits = realYears == 0 ? believed : null;
    yardsticks =
        MsySearch.isWanted(wanted)
            ? new EstimatedReferencePoints(model, stock, wanted, realYears, older, areas, believed)
            : null;
    spawningOutput =
        new double[Math.max(data.capacity(), stock.firstYear() + stock.years() - data.firstYear())];
    unfished =
        yardsticks != null && wanted.contains(Quantity.DYNAMIC_UNFISHED_SSB)
            ? new EstimatedUnfishedSsb(
                model, spawningOutput.length, yardsticks::recruits, beginsSteadily)
            : null;
  }

  /**
   * Fills the estimate for a calendar year after the fitted ones.
   *
   * @return whether the projected stock is finite
   */
  public boolean fill(int calendarYear, Estimate estimate) {
    target = calendarYear - data.firstYear();
    int from = Math.min(target, withCatch());
    begin(from);
    carried.carry(from, target, this);
    if (yardsticks != null) {
      if (shock.kind() == Shock.Kind.NONE) {
        yardsticks.fill(state, target, points, isAgain);
      }
      estimate.copyFrom(points);
    }
    carried.fill(target, calendarYear, estimate);
    estimate.set(Quantity.MEAN_RECRUITS, meanRecruits());
    if (unfished != null) {
      estimate.set(Quantity.DYNAMIC_UNFISHED_SSB, unfished.in(target, estimate.state()));
    }
    return Double.isFinite(state.biomass());
  }

  private int withCatch() {
    return Math.min(model.years(), firstUnreported);
  }

  FittedStock model() {
    return model;
  }

  /** Has every forecast start from the fitted fish and the last F times some factors. */
  void adjust(double fish, double fishing) {
    onFish = fish;
    onFishing = fishing;
  }

  /**
   * Fills an estimate for the last one's year: without a shock, from a model that may have moved;
   * with one, from the model as it was last read.
   */
  void fillAgain(Shock struck, Estimate estimate) {
    if (struck.kind() == Shock.Kind.NONE) {
      model.reread();
    }
    shock = struck;
    isAgain = true;
    fill(data.firstYear() + target, estimate);
    shock = Shock.NONE;
    isAgain = false;
  }

  /** Fills it as {@link #fill} last did, once the model is back where it was. */
  void restore(Estimate estimate) {
    model.reread();
    fill(data.firstYear() + target, estimate);
  }

  /** That of the last forecast. */
  RecruitNoise recruitNoise() {
    double[] period = options.logRecruits(model);
    if (period != null) {
      return RecruitNoise.aboutCurve(Math.sqrt(StatUtils.variance(period)), 0, false);
    }
    return forRecruits == null
        ? RecruitNoise.aboutCurve(
            model.recruitment().deviationSpread(), curve.autocorrelation(), realYears > 0)
        : RecruitNoise.aboutMean(model, forRecruits, RECRUIT_YEARS);
  }

  /** Shows each year of the data whose catch was not fitted, once it is fished for its landings. */
  void follow(ObjIntConsumer<LivedYear> shown) {
    target = data.years();
    witness = shown;
    begin(model.yearsWithCatch());
    carried.carry(model.yearsWithCatch(), target, this);
  }

  /** Sets the state to 1 January of the year after the fitted ones, or of one of those. */
  private void begin(int from) {
    int fitted = model.years();
    // Only the parents of year classes still to come are read.
    for (int year = Math.max(0, fitted - 1 - model.recruitment().lag()); year < fitted; year++) {
      spawningOutput[year] = model.spawningOutput(year);
    }
    if (older != null) {
      noteFittedYears(older, from);
    }
    if (areas != null) {
      areas.fillFish(state, from, options);
    } else {
      for (int age = 0; age < model.ages(); age++) {
        state.numbers()[age] = model.numbers(from, age);
        state.naturalMortality()[age] = options.naturalMortality(model, age);
      }
    }
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      fleets.loadFishing(fleet, from - 1);
    }
    spawningOutput[fitted - 1] *= onFish;
    MathArrays.scaleInPlace(onFish, state.numbers());
    MathArrays.scaleInPlace(onFishing, state.recentFishingMortality());
    MathArrays.scaleInPlace(onFishing, state.catchability());
    carried.enter(from, this);
  }

  /** The first year's plus group is taken to have settled under that year's mortality. */
  private void noteFittedYears(PlusGroupSpread fish, int years) {
    int plus = model.ages() - 1;
    fish.settle(PortableMath.exp(-model.totalMortality(0, plus)));
    for (int year = 0; year < years; year++) {
      double survival = PortableMath.exp(-model.totalMortality(year, plus));
      fish.note(year, model.numbers(year, plus), survival, model.survivors(year, plus - 1));
    }
  }

  private double[] selectivity(int fleet, int year) {
    FittedFleet fishery = model.fisheries().get(fleet);
    return year < model.years()
        ? fishery.selectivityIn(model.years() - 1)
        : options.selectivity(model, fishery, withCatch());
  }

  /** A year that has no samples yet takes those of the years before. */
  @Override
  public void open(int year) {
    shock.onSurvivors(state, year);
    int sampled = Math.min(data.sampledYears(), Math.max(target, model.years()));
    int row = Math.min(year, sampled - 1);
    int first = year < sampled ? row : Math.max(0, sampled - options.biologyYears());
    int lampreyYears = year < sampled ? 1 : RECENT_YEARS;
    if (areas != null) {
      areas.fillBiology(state, first, row + 1);
      areas.fillLamprey(state, row + 1 - lampreyYears, row + 1);
      for (int fleet = 0; fleet < state.fleets(); fleet++) {
        areas.fillGear(state, fleet, year, selectivity(fleet, year));
        areas.fillLandedWeight(state, fleet, Math.min(year, data.capacity() - 1), first, row + 1);
      }
      return;
    }
    StockData.Biology biology = data.biology();
    for (int age = 0; age < model.ages(); age++) {
      for (int each = first; each <= row; each++) {
        int before = each - first;
        double length = data.known(biology.length(), each, age);
        average(state.length(), age, before, Double.isNaN(length) ? 0 : length);
        average(state.stockWeight(), age, before, data.known(biology.stockWeight(), each, age));
        average(
            state.spawningWeight(), age, before, data.weight(biology.spawningWeight(), each, age));
        average(state.maturity(), age, before, data.known(biology.maturity(), each, age));
        average(state.spawningOutput(), age, before, data.spawningOutputPerFish(each, age));
      }
      double lamprey = 0;
      for (int back = 0; back < lampreyYears; back++) {
        lamprey += model.lampreyInput(Math.max(0, row - back), age);
      }
      state.lampreyMortality()[age] = lamprey / lampreyYears;
    }
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      fleets.loadGear(fleet, year, selectivity(fleet, year), first, row);
    }
  }

  /** Adds a value to an age's mean of so many others. */
  private static void average(double[] means, int age, int others, double value) {
    means[age] = others == 0 ? value : means[age] + (value - means[age]) / (others + 1);
  }

  @Override
  public double recruits(int year) {
    return shock.onRecruits(year) * expectedRecruits(year);
  }

  private double expectedRecruits(int year) {
    if (year < model.years()) {
      return onFish * model.recruits(year);
    }
    double[] period = options.logRecruits(model);
    if (period != null) {
      return PortableMath.exp(StatUtils.percentile(period, 50));
    }
    carried.fished().applyRecentFishing();
    int lag = model.recruitment().lag();
    double parents =
        lag == 0 ? carried.fished().spawners().output() : spawningOutput[Math.max(0, year - lag)];
    if (forRecruits != null) {
      if (year == model.years()) {
        forRecruits.fit(model, state);
      }
      return forRecruits.recruits(model, year, parents, RECRUIT_YEARS);
    }
    return PortableMath.exp(
        model.recruitment().logRecruits(parents, data.stocked(year))
            + (realYears > 0 ? curve.expectedDeviation(year) : 0));
  }

  @Override
  public double landings(int fleet, int year) {
    return shock.onLandings(fleet, year) * expectedLandings(fleet, year);
  }

  private double expectedLandings(int fleet, int year) {
    // The landings of a fleet that only discards say nothing of its F.
    if (year >= data.capacity() || !(Mortality.highest(state.landedSelectivity(fleet)) > 0)) {
      return Double.NaN;
    }
    StockData.Fleet reports = data.fleets().get(fleet);
    if (year >= data.reportedYears()) {
      return reports.landedWeight()[year];
    }
    double reported = model.fisheries().get(fleet).reportedFraction(year);
    // A limit is a weight. The numbers that it took rest on ages that the model has not yet seen.
    if (year >= realYears && reports.landedWeight()[year] >= 0) {
      return reports.landedWeight()[year] / reported;
    }
    double total = reports.landings().total()[year] / reported;
    return reports.landings().totalInWeight()[year]
        ? total
        : total * carried.fished().landings().meanWeight(fleet);
  }

  @Override
  public void close(int year, LivedYear lived) {
    spawningOutput[year] = lived.spawners().output();
    if (unfished != null && year >= model.years()) {
      unfished.note(year, lived);
    }
    if (witness != null) {
      witness.accept(lived, year);
    }
  }

  private double meanRecruits() {
    int count = Math.min(RECRUIT_YEARS, model.years());
    double sum = 0;
    for (int back = 1; back <= count; back++) {
      sum += model.recruits(model.years() - back);
    }
    return sum / count;
  }
}
