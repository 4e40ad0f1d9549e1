package org.yearclass.operatingmodels.stock;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.FullySelected;
import org.yearclass.core.loop.PastFishery;
import org.yearclass.operatingmodels.internal.changes.Multiplier;
import org.yearclass.operatingmodels.internal.fleets.Catchability;
import org.yearclass.operatingmodels.internal.history.PastStock;
import org.yearclass.operatingmodels.internal.history.PastYear;
import org.yearclass.operatingmodels.internal.history.RealFishing;
import org.yearclass.operatingmodels.internal.history.RealHistory;
import org.yearclass.operatingmodels.internal.sampling.Observer;
import org.yearclass.operatingmodels.internal.sampling.SampledYear;
import org.yearclass.operatingmodels.internal.sampling.SamplingDesign;

/** A stock's fishing before the first year, and its fish in those years if it has no burn-in. */
public final class Past implements PastFishery {
  /** How far, on the log scale, a year class may be moved and still count as on its curve. */
  private static final double ON_CURVE = 0.05;

  private final Stock stock;
  private final Baseline baseline;
  private final RealHistory real;
  private final SharedPast shared;
  private final int burnIn;
  private final List<Double> givenF;
  private final List<double[]> knownCatches;

  /** By the number of years, what each does to the fish. */
  private final Map<Integer, List<PastYear>> rates = new ConcurrentHashMap<>();

  // Threads that race to fill these compute the same values.
  private volatile double @Nullable [] realF;
  private volatile @Nullable Boolean followsCurve;

  Past(Stock stock, Baseline baseline, RealHistory real, SharedPast shared, int burnIn) {
    this.burnIn = burnIn;
    this.stock = stock;
    this.baseline = baseline;
    this.real = real;
    this.shared = shared;
    knownCatches = KnownCatches.byYear(stock.knownCatches(), baseline.state().outline());
    givenF = GivenByReplicate.pastF(stock);
  }

  @Override
  public List<double[]> knownCatches() {
    return knownCatches;
  }

  boolean isReal() {
    return real.years() > 0;
  }

  /** The f of a year that is simulated, counted back from the first. */
  double f(int yearsBefore) {
    return f(yearsBefore, baseline.initialF());
  }

  /** The same, after another start. */
  double f(int yearsBefore, double initialF) {
    if (isReal() && burnIn == 0) {
      return realF()[shared.years() - yearsBefore];
    }
    int at = givenF.size() - yearsBefore;
    return at >= 0 ? givenF.get(at) : initialF;
  }

  /** Only a lake asks, for the visitors that met it. */
  private double[] realF() {
    double[] known = realF;
    if (known == null) {
      PerRecruit perRecruit = new PerRecruit(baseline.state());
      known =
          ratesAlone(shared.years()).stream()
              .mapToDouble(year -> perRecruit.under(year.fleetF()).fishingLevel())
              .toArray();
      realF = known;
    }
    return known;
  }

  /** A fleet's latest landings in a real history, or NaN. */
  double lastRealLandings(int fleet) {
    return real.lastLandings(outline().fleets().get(fleet).name());
  }

  /**
   * The mean weight of the fish that a fleet last landed in a real history: as it was reported, or
   * else in the year that led to the starting numbers. NaN if neither is known.
   */
  double lastRealWeightOfFish(int fleet) {
    double reported = real.lastWeightOfFish(outline().fleets().get(fleet).name());
    if (reported > 0 || !isReal() || burnIn > 0) {
      return reported;
    }
    int years = real.years();
    return fishUnder(ratesAlone(years), null, null).in(years - 1).landings().meanWeight(fleet);
  }

  /** The years of a history that is neither real nor part of a burn-in. */
  int pinnedYears() {
    return isReal() || burnIn > 0 ? 0 : outline().historyYears();
  }

  @Override
  public boolean isUnfished() {
    return !isReal()
        && knownCatches.isEmpty()
        && (givenF.isEmpty() ? baseline.initialF() == 0 : givenF.stream().allMatch(f -> f == 0));
  }

  @Override
  public boolean followsCurve() {
    Boolean known = followsCurve;
    if (known == null) {
      known = pinnedYears() == 0 || (stock.initial().numbers() == null && needsNoScaling());
      followsCurve = known;
    }
    return known;
  }

  private boolean needsNoScaling() {
    int years = Math.max(pinnedYears(), shared.years());
    PastStock past = fish(years, null, null);
    return IntStream.range(years - pinnedYears(), years)
        .allMatch(year -> Math.abs(PortableMath.log(past.recruitScale(year))) <= ON_CURVE);
  }

  @Override
  public double[] highestF() {
    int years = outline().historyYears();
    DoubleStream levels =
        isReal()
            ? stock.pastEstimates().stream()
                .flatMapToDouble(estimates -> DoubleStream.of(estimates.series("f", "")))
                .filter(Double::isFinite)
            : IntStream.range(0, years).mapToDouble(year -> f(years - year));
    double fullySelected =
        outline().meanFishingAges() == null ? 1 : FullySelected.perUnitOfF(baseline.state());
    return levels.map(f -> fullySelected * f).toArray();
  }

  /**
   * The fish of the last years in one replicate, which end at the first year's numbers. A smooth
   * start has a smooth past: noise that stopped short of the last year classes would show recruits
   * that do not follow their spawners.
   *
   * @param deviates by year, the standard normal draw behind its recruits; null for its own
   */
  PastStock fish(
      int years, @Nullable RandomStreams random, @Nullable IntToDoubleFunction deviates) {
    return fishUnder(rates(years), random, deviates);
  }

  private List<PastYear> rates(int years) {
    return shared.rates() != null && years == shared.years() ? shared.rates() : ratesAlone(years);
  }

  /** The years that led to given numbers. Those before a burn-in were steady. */
  List<PastYear> ratesBeforeStart() {
    int ages = outline().ages().count();
    if (burnIn > 0) {
      return Collections.nCopies(ages, PastYear.of(baseline.initialYear()));
    }
    return rates(
        shared.rates() != null
            ? shared.years()
            : isReal() ? real.years() : Math.max(ages, pinnedYears()));
  }

  /** The same fish under some years' rates. */
  PastStock fishUnder(
      List<PastYear> years,
      @Nullable RandomStreams random,
      @Nullable IntToDoubleFunction deviates) {
    boolean noisy = stock.initial().numbers() != null && !isReal();
    return new PastStock(
        baseline.state(),
        years,
        baseline.supply(),
        baseline
            .supply()
            .start(
                noisy ? random : null,
                outline().firstYear(),
                deviates,
                null,
                Multiplier.NONE,
                1,
                false));
  }

  /** Writes the data of a pinned history that it lives alone. */
  void observe(PastStock fish, int years, Observer observer, SamplingDesign design) {
    double stocked = baseline.supply().stocked(outline().firstYear());
    List<Catchability> catchabilities =
        Schedules.catchabilities(stock, baseline.state(), Multipliers.NONE, null);
    for (int i = years - pinnedYears(); i < years; i++) {
      int year = outline().firstYear() - years + i;
      FishedStock fished = fish.in(i);
      catchabilities.forEach(catchability -> catchability.update(year, fished.state()));
      observer.observe(year, new SampledYear(fished, design.initialSizes(), baseline.released()));
      observer.recordStocking(year, stocked * fish.recruitScale(i));
    }
  }

  private List<PastYear> ratesAlone(int years) {
    return rates.computeIfAbsent(years, isReal() ? this::realRates : this::simulatedRates);
  }

  private List<PastYear> realRates(int years) {
    double[][] landings = new double[years][outline().fleets().size()];
    for (int year = 0; year < years; year++) {
      int back = years - year;
      Arrays.setAll(
          landings[year], fleet -> real.landings(outline().fleets().get(fleet).name(), back));
    }
    return RealFishing.of(baseline.state(), baseline.supply(), landings);
  }

  private List<PastYear> simulatedRates(int years) {
    PerRecruit perRecruit = new PerRecruit(baseline.state());
    return IntStream.range(0, years)
        .mapToObj(
            year -> PastYear.of(Baseline.fished(perRecruit, baseline.state(), f(years - year))))
        .toList();
  }

  private StockOutline outline() {
    return baseline.state().outline();
  }
}
