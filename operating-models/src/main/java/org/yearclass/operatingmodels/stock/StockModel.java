package org.yearclass.operatingmodels.stock;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.keys.Keys;
import org.yearclass.core.loop.ChangedStock;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.core.loop.RealRecords;
import org.yearclass.core.loop.SwitchedOff;
import org.yearclass.core.loop.World;
import org.yearclass.operatingmodels.Lamprey;
import org.yearclass.operatingmodels.Sizes;
import org.yearclass.operatingmodels.internal.history.RealHistory;
import org.yearclass.operatingmodels.internal.noise.ReplicateTable;
import org.yearclass.operatingmodels.internal.sampling.AgeingError;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;
import org.yearclass.operatingmodels.lamprey.LampreyControl;

/**
 * A {@link Stock} made ready for the years of a run. What few procedures need is made on demand.
 */
public final class StockModel implements OperatingModel {
  private static final int MOST_VIEWS = 256;

  private final Stock stock;
  private final Stock nominal;
  private final RealHistory realHistory;
  private final StockOutline outline;
  private final Baseline baseline;
  private final SamplingDesign design;
  private final Map<String, ReplicateTable> byReplicate;
  private final List<Integer> failedYearClasses;
  private final SharedPast shared;
  private final Past past;
  private final int burnIn;
  private final boolean varies;
  private final Multipliers multipliers;

  /** That of `changes.recruitment.as_in`. The past is the fit's own, so its draws share this. */
  private final double pastLevel;

  private final double[] shares;

  /** The model that this one prolongs, which has worked out what a procedure may know. */
  private final @Nullable StockModel shorter;

  private final Map<Demands, ProcedureView> views = new ConcurrentHashMap<>();

  // Threads that race to fill these compute the same values.
  private volatile @Nullable ReferencePoints referencePoints;
  private volatile @Nullable RealRecords realRecords;
  private volatile @Nullable StockModel believed;
  private volatile @Nullable UnfishedStart unfishedStart;

  /** The model that a replicate drew this one from. */
  private volatile @Nullable StockModel drawnFrom;

  StockModel(Stock stock, int firstYear, int years, Stock nominal) {
    this(stock, firstYear, years, nominal, 0, SharedPast.NONE, null, Double.NaN);
  }

  private StockModel(
      Stock stock,
      int firstYear,
      int years,
      Stock nominal,
      int leastFollowed,
      SharedPast shared,
      @Nullable StockModel shorter,
      double pastLevel) {
    this.shorter = shorter;
    this.shared = shared;
    this.stock = stock;
    this.nominal = nominal;
    realHistory = Nested.under("history", () -> new RealHistory(stock.history(), stock.ages()));
    boolean simulated = realHistory.years() == 0;
    int stated = Objects.requireNonNullElse(stock.initial().burnIn(), 0);
    int historyYears = simulated ? stock.history().simulatedYears(stated) : realHistory.years();
    Keys.require(
        stated == 0 || !simulated || historyYears <= stated,
        "initial.burn_in",
        "expected at least the "
            + historyYears
            + " years of `history`, which are its last; found "
            + stated);
    outline = Outlines.of(stock, nominal, firstYear, years, historyYears);
    baseline = Baseline.of(stock, outline.followedTo(leastFollowed), simulated, shared.start());
    byReplicate = stock.byReplicate().tables();
    int least = Math.max(historyYears, GivenByReplicate.burnIn(byReplicate, firstYear));
    if (!stock.initial().leavesBurnInOpen()) {
      burnIn = stated;
    } else {
      burnIn = shared.years() > 0 ? shared.years() : Math.max(BurnIn.yearsFor(baseline), least);
    }
    GivenByReplicate.checkYears(byReplicate, outline, burnIn, simulated);
    past = new Past(stock, baseline, realHistory, shared, burnIn);
    StockChecks.variation(stock, outline);
    StockChecks.meanLength(stock.sampling(), baseline.sizes());
    StockChecks.fishedAges(baseline.state());
    failedYearClasses =
        Nested.under(
            "year_classes",
            () -> stock.yearClasses().failedYears(outline, stock.initial().drawsFirstRecruits()));
    varies = Schedules.vary(stock);
    StockChecks.followers(stock, baseline.sizes().get(0));
    this.pastLevel = Double.isNaN(pastLevel) ? Multipliers.pastLevel(stock, baseline) : pastLevel;
    multipliers = Multipliers.of(stock, firstYear, this.pastLevel);
    AgeingError ageing = stock.sampling().ageingError();
    double[][] readings =
        ageing == null
            ? null
            : Nested.under("sampling.ageing_error", () -> ageing.chances(stock.ages()));
    design =
        new SamplingDesign(
            stock.sampling(),
            readings,
            baseline.state(),
            baseline.sizes(),
            stock.sexes(),
            stock.implementation().unreported(),
            stock.variation()::walkOfSurvey,
            byReplicate);
    shares = outline.shares();
  }

  @Override
  public StockOutline outline() {
    return outline;
  }

  @Override
  public ReferencePoints referencePoints() {
    ReferencePoints known = referencePoints;
    if (known == null) {
      known = ReferencePoints.of(equilibria(), baseline.supply());
      referencePoints = known;
    }
    return known;
  }

  @Override
  public double equilibriumRecruits(double outputPerRecruit) {
    return baseline.supply().equilibrium(outputPerRecruit);
  }

  @Override
  public Equilibria equilibria() {
    return baseline.dependsOnDensity()
        ? SettledEquilibria.of(new ExpectedYear(stock, outline), baseline, baseline.supply())
        : new PerRecruit(baseline.state());
  }

  @Override
  public Optional<ChangedStock> changed() {
    return multipliers.stockIn(outline.firstYear() + outline.years() - 1, stock, baseline);
  }

  /** Whether any of the first year's recruits are from a hatchery. */
  public boolean startsStocked() {
    return baseline.supply().stocked(outline.firstYear()) > 0;
  }

  /** The table at a key below `by_replicate`, if there is one. */
  @Nullable ReplicateTable given(String key) {
    return byReplicate.get(key);
  }

  Multipliers multipliers() {
    return multipliers;
  }

  UnfishedStart unfishedStart() {
    UnfishedStart known = unfishedStart;
    if (known == null) {
      known = UnfishedStart.of(this);
      unfishedStart = known;
    }
    return known;
  }

  @Override
  public Past past() {
    return past;
  }

  @Override
  public boolean canReplaceItself() {
    return baseline.replacesItself(
        stock, perRecruit -> Baseline.fished(perRecruit, baseline.state(), 0));
  }

  @Override
  public void requireLivingStart() {
    if (stock.initial().numbers() == null
        && !baseline.supply().isStocked()
        && baseline.isEmpty()
        && canReplaceItself()) {
      throw Initial.beyondCollapse(baseline.initialF(), referencePoints().fishingAtMsy());
    }
  }

  @Override
  public ProcedureView knowledge(Demands demands) {
    if (shorter != null) {
      return shorter.knowledge(demands);
    }
    if (!demands.foresight() && !knowsItself()) {
      return believed().knowledge(demands);
    }
    // A procedure with drawn assumptions or size limits is a new one in every replicate.
    return views.size() < MOST_VIEWS
        ? views.computeIfAbsent(demands, key -> new ProcedureView(this, key))
        : Objects.requireNonNullElseGet(views.get(demands), () -> new ProcedureView(this, demands));
  }

  /** Whether it is the very stock that procedures believe in. */
  @SuppressWarnings("ReferenceEquality") // An equal copy only costs a second model.
  boolean knowsItself() {
    return stock == nominal;
  }

  /** That of the stock that procedures believe in. */
  StockModel believed() {
    if (drawnFrom != null) {
      return drawnFrom.believed();
    }
    StockModel known = believed;
    if (known == null) {
      known =
          knowsItself()
              ? this
              : new StockModel(nominal, outline.firstYear(), outline.years(), nominal);
      believed = known;
    }
    return known;
  }

  /**
   * The model of a stock that a replicate drew from this one. Procedures believe the same of both.
   */
  public StockModel drawnAs(Stock drawn) {
    StockModel model =
        new StockModel(
            drawn,
            outline.firstYear(),
            outline.years(),
            nominal,
            0,
            SharedPast.NONE,
            null,
            pastLevel);
    model.drawnFrom = this;
    return model;
  }

  @Override
  public List<Integer> failedYearClasses() {
    return failedYearClasses;
  }

  @Override
  public FishedStock initialYear() {
    return baseline.initialYear();
  }

  @Override
  public double[] initialSurvival() {
    return baseline.initialSurvival();
  }

  @Override
  public boolean hasTrend() {
    return Multipliers.haveTrend(stock);
  }

  @Override
  public StockModel over(int years) {
    return new StockModel(
        stock, outline.firstYear(), years, nominal, oldestFollowed(), shared, this, pastLevel);
  }

  /** The last age that its fish are told apart to, which may lie past the stated plus group. */
  public int oldestFollowed() {
    return baseline.state().outline().ages().last();
  }

  /** The same in a lake: with its fish told apart up to an age, and with the past of the lake. */
  public StockModel sharing(int oldestFollowed, SharedPast lakes) {
    return new StockModel(
        stock,
        outline.firstYear(),
        outline.years(),
        nominal,
        oldestFollowed,
        lakes,
        null,
        pastLevel);
  }

  SharedPast shared() {
    return shared;
  }

  @Override
  public World start(RandomStreams random, Demands demands, Set<SwitchedOff> off) {
    Unit unit = unit(random, demands, off);
    if (demands.wantsUnfishedTwin()) {
      unit.keepPaceWith(unit(random, Demands.NONE, SwitchedOff.neverFished(off)));
    }
    return unit;
  }

  private Unit unit(RandomStreams random, Demands demands, Set<SwitchedOff> off) {
    RandomStreams noise = off.contains(SwitchedOff.NOISE) ? null : random;
    Unit unit =
        new Unit(
            0,
            new Population(this, noise, null, demands.sizeLimits(), off),
            null,
            noise,
            demands,
            off);
    Calendar.join(List.of(unit), Calendar.Links.NONE);
    return unit;
  }

  /** The same stock under other lamprey. What procedures are told is under the nominal ones. */
  public StockModel under(Lamprey lamprey, Lamprey nominalLamprey, LampreyControl control) {
    return new StockModel(
        stock.with(lamprey, control),
        outline.firstYear(),
        outline.years(),
        nominal.with(nominalLamprey, control),
        oldestFollowed(),
        shared,
        null,
        pastLevel);
  }

  @Override
  public int burnIn() {
    return burnIn;
  }

  /** The fleets' shares, not to be changed. */
  double[] shares() {
    return shares;
  }

  /** Whether any rate or size changes with the year. */
  boolean varies() {
    return varies;
  }

  public Stock stock() {
    return stock;
  }

  Stock nominal() {
    return nominal;
  }

  @Nullable RealRecords realRecords() {
    if (realRecords == null && realHistory.years() > 0) {
      realRecords = realHistory.records(outline, stock.variation().yearsOfBiology());
    }
    return realRecords;
  }

  Baseline baseline() {
    return baseline;
  }

  /** The stock as it starts, which is not to be changed. */
  public StockState startingState() {
    return baseline.state();
  }

  /** By sex. */
  public List<Sizes> startingSizes() {
    return baseline.sizes();
  }

  SamplingDesign design() {
    return design;
  }

  /** Writes any real data of the years before the first. */
  void fillRealHistory(Observations data) {
    realHistory.fill(data, design, baseline.supply().stocked(outline.firstYear()));
  }
}
