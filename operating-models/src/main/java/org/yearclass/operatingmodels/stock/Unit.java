package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Limits;
import org.yearclass.core.Observations;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.BurnInRecord;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.Recorder;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.core.loop.TrueYear;
import org.yearclass.core.loop.World;
import org.yearclass.operatingmodels.internal.fleets.Catchability;
import org.yearclass.operatingmodels.internal.fleets.Harvester;
import org.yearclass.operatingmodels.internal.fleets.Implementation;
import org.yearclass.operatingmodels.internal.history.PastStock;
import org.yearclass.operatingmodels.internal.noise.ByReplicate;
import org.yearclass.operatingmodels.internal.noise.ReplicateTable;
import org.yearclass.operatingmodels.internal.sampling.MonitoredSampling;
import org.yearclass.operatingmodels.internal.sampling.Observer;
import org.yearclass.operatingmodels.internal.sampling.SampledYear;
import org.yearclass.operatingmodels.internal.sampling.Sampling;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;

/**
 * The fleets and the sampling of one stock within a replicate, on whatever fish are there. What the
 * procedure does not use is null.
 */
public final class Unit implements World, TrueYear {
  private final int position;
  private final Population population;
  private final @Nullable Mixture mixture;
  private final StockModel model;
  private final boolean closed;
  private final int firstYear;
  private final FishedStock fished;
  private final StockState state;
  private final Harvester harvester;
  private final List<Catchability> catchabilities;
  private final Observations data;
  private final @Nullable Observer observer;
  private final @Nullable TruthCopy truth;

  /** What the reference points that a procedure believes or estimates are judged against. */
  private final @Nullable TruePoints exactPoints;

  private final Estimate exact = new Estimate();
  private final SampledYear sampled;

  /** The true landings, where the limits that it is given are reported landings. */
  private final @Nullable Limits behindReports;

  /** By calendar year, any F of the past that is this replicate's own. */
  private final @Nullable IntToDoubleFunction ownF;

  private @Nullable Calendar calendar;

  /** The same unit had no stock ever been fished, where a procedure is shown that. */
  private @Nullable Unit twin;

  private @Nullable Limits limits;

  /** This year's landings, if they are known beforehand. */
  private @Nullable Limits known;

  private double shortfall;

  /** The years before the first of which the truth is read, for a lag or for the mean recruits. */
  private int yearsRecalled;

  private final YieldsBeforeStart beforeStart;

  /** Null unless it is to be shown the burn-in. */
  private @Nullable Recorder witness;

  /**
   * Starts the unit of a population.
   *
   * @param position the stock's place in its lake
   * @param mixture the fish that are there; null if they are that population, all of it and no
   *     other
   */
  public Unit(
      int position,
      Population population,
      @Nullable Mixture mixture,
      @Nullable RandomStreams random,
      Demands demands,
      Set<SwitchedOff> off) {
    this.position = position;
    this.population = population;
    this.mixture = mixture;
    model = population.model();
    beforeStart = new YieldsBeforeStart(population);
    Keys.require(
        mixture == null || !model.stock().variation().survivalAfterCatch(),
        "variation.survival_after_catch",
        "it is not for stocks that mix; leave this key out");
    closed = off.contains(SwitchedOff.FISHING);
    limits = closed ? new Limits(model.outline()) : null;
    firstYear = model.outline().firstYear();
    fished = mixture == null ? population.atHome() : mixture.fished();
    sampled =
        mixture == null
            ? new SampledYear(fished, population.sizes(), population.released())
            : mixture.year();
    state = fished.state();
    System.arraycopy(state.recentFishingMortality(), 0, fished.fleetF(), 0, state.fleets());
    SamplingDesign design = mixture == null ? model.design() : mixture.design();
    Implementation implementation = model.stock().implementation();
    behindReports = off.contains(SwitchedOff.IMPLEMENTATION) ? new Limits(model.outline()) : null;
    harvester =
        new Harvester(
            behindReports == null ? implementation : implementation.exact(), fished, random);
    ownF = ReplicateTable.of(model.given(ByReplicate.F), random);
    catchabilities =
        model.varies()
            ? Schedules.catchabilities(model.stock(), design.initial(), model.multipliers(), random)
            : List.of();
    data = new Observations(model.outline(), demands.data());
    truth =
        data.has(DataKind.TRUTH)
            ? new TruthCopy(model, mixture, state, demands, data.truth())
            : null;
    if (truth != null && demands.quantities().contains(Quantity.MEAN_RECRUITS)) {
      yearsRecalled = TruthCopy.RECENT_YEARS - 1;
    }
    exactPoints =
        demands.wantsReferencePoints() && !demands.foresight()
            ? new TruePoints(
                TruthCopy.modelsOf(model, mixture),
                mixture,
                new Demands(Set.of(), Set.of(), demands.sizeLimits()))
            : null;
    boolean samples = demands.data().size() > (truth == null ? 0 : 1);
    observer =
        samples
            ? new Observer(
                design,
                monitored(demands),
                () -> model.believed().startingState(),
                data,
                demands.sizeLimits(),
                random)
            : null;
  }

  private Sampling monitored(Demands demands) {
    Stock stock = model.stock();
    return Nested.under(
        "sampling",
        () ->
            MonitoredSampling.of(
                stock.sampling(),
                model.nominal().sampling(),
                demands.sampling(),
                stock.fleets().keySet()));
  }

  void follow(Calendar shared) {
    calendar = shared;
  }

  /** Has its unfished twin live each year just before it does. */
  public void keepPaceWith(Unit unfished) {
    twin = unfished;
  }

  Population population() {
    return population;
  }

  FishedStock fished() {
    return fished;
  }

  Calendar calendar() {
    return Objects.requireNonNull(calendar);
  }

  /**
   * Writes the real data of the years before the first, and whatever the calendar does not live.
   */
  void observeHistory() {
    Past past = model.past();
    if (observer != null && past.isReal()) {
      model.fillRealHistory(data);
    }
    boolean sampled = observer != null && past.pinnedYears() > 0;
    if (population.startYear() < firstYear || !(sampled || yearsRecalled > 0)) {
      return;
    }
    // The older cohorts depend on where a past begins, so a real one is lived whole, as in a lake.
    int years =
        Math.max(
            past.isReal() ? model.outline().historyYears() : past.pinnedYears(), yearsRecalled);
    PastStock fish = population.pinned(years);
    if (observer != null) {
      past.observe(fish, years, observer, model.design());
    }
    if (truth != null && yearsRecalled > 0) {
      recall(fish, years, truth);
    }
    if (sampled) {
      beforeStart.note(fish.in(years - 1));
    }
  }

  /** Shows the truth of each of some years, and then takes the first year's again. */
  private void recall(PastStock fish, int years, TruthCopy shown) {
    for (int year = 0; year < years; year++) {
      double[] lastF = fish.in(Math.max(0, year - 1)).fleetF();
      System.arraycopy(lastF, 0, state.recentFishingMortality(), 0, state.fleets());
      System.arraycopy(fish.numbers(year), 0, state.numbers(), 0, state.cells());
      shown.notePast(years - year);
    }
    state.copyFrom(model.startingState());
  }

  private boolean isSimulatedData(int year) {
    return year >= firstYear || (year >= data.firstYear() && !model.past().isReal());
  }

  /** The first calendar year whose fishing its procedure can see. */
  int firstYearSeen() {
    int sampled = observer != null && !model.past().isReal() ? data.firstYear() : firstYear;
    return Math.min(sampled, firstYear - Math.max(1, truth == null ? 0 : truth.earlierYears()));
  }

  /** Moves to 1 January of a calendar year, once its fish are there. */
  void begin(int year) {
    if (year > population.startYear()) {
      System.arraycopy(fished.fleetF(), 0, state.recentFishingMortality(), 0, state.fleets());
    }
    for (int i = 0; i < catchabilities.size(); i++) {
      catchabilities.get(i).update(year, state);
    }
    if (year > firstYear) {
      harvester.expectFollowersAsLastYear();
    }
    if (year >= firstYear) {
      harvester.begin(year);
      takeKnownCatch(year);
    }
    if (observer != null && isSimulatedData(year)) {
      observer.recordStocking(year, population.stocked(year));
    }
    if (truth != null && year < firstYear) {
      truth.notePast(firstYear - year);
    }
  }

  private void takeKnownCatch(int year) {
    List<double[]> catches = model.past().knownCatches();
    known = null;
    if (year - firstYear < catches.size() && behindReports == null && !closed) {
      known = new Limits(model.outline());
      for (int fleet = 0; fleet < known.fleets(); fleet++) {
        known.setYield(fleet, catches.get(year - firstYear)[fleet]);
      }
      harvester.landExactly();
    }
  }

  @Override
  public List<Estimate> earlierTruths(int years) {
    yearsRecalled = years + TruthCopy.RECENT_YEARS - 1;
    return truth == null ? List.of() : truth.keepEarlier(years);
  }

  @Override
  public Observations observe(int year) {
    Objects.requireNonNull(calendar).begin(year);
    data.completeThrough(year - 1);
    if (truth != null) {
      truth.update(
          year,
          year == firstYear || (mixture == null ? population.hasChanged() : mixture.hasChanged()));
    }
    if (twin != null && truth != null) {
      twin.observe(year);
      data.truth().set(Quantity.DYNAMIC_UNFISHED_SSB, twin.live().inUnit().spawners().biomass());
    }
    return data;
  }

  @Override
  public void implement(Limits given) {
    limits = known != null ? known : behindReports == null ? given : behindReports;
    for (int fleet = 0; behindReports != null && fleet < given.fleets(); fleet++) {
      String name = model.outline().fleets().get(fleet).name();
      ByYear reported = model.stock().sampling().of(name).reportedShare();
      behindReports.setYield(
          fleet, given.yieldOf(fleet) / reported.at(data.firstYear() + data.years(), firstYear));
    }
  }

  /** This year's limits. */
  public Limits limits() {
    return Objects.requireNonNull(limits);
  }

  public Harvester harvester() {
    return harvester;
  }

  /**
   * Fishes the year under its limits. A lake may have that done again, as one fleet's bycatch stops
   * another.
   */
  public void fish() {
    if (closed) {
      stopFishing();
    } else {
      shortfall = harvester.fish(limits());
    }
  }

  /** Fishes a year before the first. */
  void fishAsBefore(int year, ShareSolver solver) {
    RetracedPast past = population.past();
    if (past.skips(year)) {
      System.arraycopy(past.in(year).fleetF(), 0, fished.fleetF(), 0, state.fleets());
      return;
    }
    double own = ownF == null ? Double.NaN : ownF.applyAsDouble(year);
    double f = Double.isNaN(own) ? model.past().f(firstYear - year) : own;
    fishAt(population.isNeverFished() ? 0 : f, solver);
    if (past.takes(year)) {
      System.arraycopy(fished.fleetF(), 0, past.in(year).fleetF(), 0, state.fleets());
    }
  }

  /** As at the start, an f of 0 stops the bycatch fleets too. */
  void fishAt(double f, ShareSolver solver) {
    if (f > 0) {
      solver.fishAt(f, model.shares(), state.recentFishingMortality());
    } else {
      stopFishing();
    }
  }

  private void stopFishing() {
    Arrays.fill(fished.fleetF(), 0);
    fished.apply();
  }

  /** Samples a year whose deaths are known. */
  void end(int year) {
    if (observer != null && isSimulatedData(year)) {
      observer.observe(year, sampled);
      if (year >= firstYear && limits != null) {
        observer.assumeLanded(year, limits);
      }
    }
    if (truth != null) {
      truth.endYear();
    }
    if (year < firstYear && witness != null && !population.isHeld()) {
      witness.recordBurnIn(population.lived());
    }
    if (year == firstYear - 1) {
      beforeStart.note(fished);
    }
  }

  @Override
  public TrueYear live() {
    Objects.requireNonNull(calendar).end();
    return this;
  }

  @Override
  public void shareBurnIn(Recorder recorder) {
    BurnInRecord record = recorder.burnIn();
    witness = record != null && record.isWhole() ? null : recorder;
    if (record != null) {
      population.past().use(record);
      if (twin != null) {
        twin.population.past().use(record.neverFished());
      }
    }
  }

  @Override
  public void scaleNextRecruits(double factor) {
    population.scaleNextRecruits(factor);
    if (twin != null) {
      twin.scaleNextRecruits(factor);
    }
  }

  @Override
  public double yieldBeforeStart(int fleet) {
    return beforeStart.reported(fleet);
  }

  @Override
  public double fishBeforeStart(int fleet) {
    return beforeStart.reportedFish(fleet);
  }

  @Override
  public double landedBeforeStart(int fleet) {
    return beforeStart.landed(fleet);
  }

  @Override
  public double weightOfFish(int fleet) {
    return harvester.weightOfFish(fleet);
  }

  @Override
  public LivedYear ofPopulation() {
    return population.lived();
  }

  @Override
  public LivedYear inUnit() {
    return fished;
  }

  @Override
  public double referencePoint(Quantity point) {
    if (exactPoints != null) {
      exactPoints.fill(data.firstYear() + data.years(), exact);
    }
    return exact.get(point);
  }

  @Override
  public int stockOf(int origin) {
    return mixture == null ? position : mixture.parts().get(origin).stock();
  }

  @Override
  public double bycatch() {
    return harvester.killedByFollowers();
  }

  @Override
  public double shortfall() {
    return shortfall;
  }

  @Override
  public boolean ranOutOfEffort() {
    return harvester.ranOutOfEffort();
  }
}
