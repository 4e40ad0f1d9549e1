package org.yearclass.operatingmodels.internal.recruitment;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.PortableMath;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.ExpectedCurve;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.numerics.Roots;
import org.yearclass.operatingmodels.Recruitment;
import org.yearclass.operatingmodels.internal.changes.Multiplier;
import org.yearclass.operatingmodels.internal.noise.Lognormal;

/** All of a stock's recruits, wild and stocked. Immutable. */
public final class RecruitSupply implements ExpectedCurve {
  /** Equilibria are sought between these numbers of recruits. */
  private static final double FEWEST = 1e-9;

  private static final double MOST = 1e15;
  private static final double STEP = 4;

  private final @Nullable Recruitment wild;
  private final YearClasses yearClasses;
  private final @Nullable Stocking stocking;
  private final StockOutline stock;
  private final double unfishedOutputPerRecruit;
  private final Recruitment.Recruiter expected;

  /** The calendar year whose curve and stocking are expected: the first, unless it is changed. */
  private final int expectedIn;

  private final double[] stocked;
  private final boolean anyStocked;
  private final boolean drawsFirstRecruits;

  /** The last known year class over that which was expected; NaN if none is known. */
  private final double lastStrength;

  private final double pastSigma;
  private final double variance;
  private final double autocorrelation;

  public RecruitSupply(
      @Nullable Recruitment wild,
      YearClasses yearClasses,
      @Nullable Stocking stocking,
      @Nullable LastYearClass last,
      StockOutline stock,
      double unfishedOutputPerRecruit) {
    this(
        wild,
        yearClasses,
        stocking,
        last,
        stock,
        unfishedOutputPerRecruit,
        stock.firstYear(),
        1,
        yearClasses.usual());
  }

  private RecruitSupply(
      @Nullable Recruitment wild,
      YearClasses yearClasses,
      @Nullable Stocking stocking,
      @Nullable LastYearClass last,
      StockOutline stock,
      double unfishedOutputPerRecruit,
      int expectedIn,
      double level,
      YearClasses averaged) {
    drawsFirstRecruits = last != null && !last.inFirstYear();
    this.expectedIn = expectedIn;
    this.wild = wild;
    pastSigma = last == null ? 0 : last.sigma();
    this.yearClasses = yearClasses;
    this.stocking = stocking;
    this.stock = stock;
    this.unfishedOutputPerRecruit = unfishedOutputPerRecruit;
    double factor = level * averaged.meanFactor();
    expected =
        Nested.under("recruitment", () -> times(startWild(null, null, null, Double.NaN), factor));
    stocked = stocking == null ? new double[1] : stockedByYear(stocking, stock);
    anyStocked = StatUtils.max(stocked) > 0;
    // The noise that goes on from the last year class is the curve's own.
    double strength =
        last == null
            ? Double.NaN
            : last.recruits()
                / (expected.recruits(stock.firstYear(), last.spawners()) / factor
                    + (stocking == null ? 0 : last.stocked() * stocking.survival()));
    lastStrength = Double.isFinite(strength) ? strength : Double.NaN;
    variance = covariance(0, averaged);
    autocorrelation = variance > 0 ? covariance(1, averaged) / variance : 0;
  }

  private static Recruitment.Recruiter times(Recruitment.Recruiter recruiter, double factor) {
    return recruiter instanceof Curve curve
        ? curve.times(factor)
        : (year, output) -> factor * recruiter.recruits(year, output);
  }

  /** By year of recruitment. The first year's are in the initial numbers, so take no multiplier. */
  private static double[] stockedByYear(Stocking stocking, StockOutline stock) {
    int firstYear = stock.firstYear();
    double[] stocked = new double[stock.years()];
    for (int i = 0; i < stocked.length; i++) {
      int asYearlings = firstYear + i - (stock.ages().first() - 1);
      double multiplier =
          i > 0 && asYearlings >= firstYear ? stocking.multiplier().at(asYearlings, firstYear) : 1;
      stocked[i] = multiplier * stocking.yearlingEquivalents(asYearlings, firstYear);
    }
    return stocked;
  }

  private Recruitment.Recruiter startWild(
      @Nullable RandomStreams random,
      @Nullable IntToDoubleFunction deviates,
      @Nullable IntToDoubleFunction given,
      double strength) {
    if (wild instanceof NoisyCurve curve && random != null) {
      return curve.start(unfishedOutputPerRecruit, random, deviates, given, strength, pastSigma);
    }
    if (wild instanceof LognormalRecruitment noisy) {
      return noisy.start(stock, unfishedOutputPerRecruit, random, deviates);
    }
    return wild == null
        ? new Curve(output -> 0, perRecruit -> 0)
        : wild.start(stock, unfishedOutputPerRecruit, random);
  }

  /** The yearling equivalents stocked for the recruits of a calendar year. */
  public double stocked(int year) {
    return stocked[Math.max(0, Math.min(stocked.length - 1, year - stock.firstYear()))];
  }

  /** The expected recruits from a spawning output, with the first year's stocking. */
  public double expected(double spawningOutput) {
    return expected(spawningOutput, 1);
  }

  /** The same with the wild ones multiplied. */
  public double expected(double spawningOutput, double multiplier) {
    return multiplier * expected.recruits(expectedIn, spawningOutput) + fromHatchery();
  }

  /** The expected recruits from a spawning output and so many yearling equivalents. */
  public double expectedWithStocking(double spawningOutput, double fish) {
    return expected.recruits(expectedIn, spawningOutput) + fish * perStocked();
  }

  /** The recruits from one yearling equivalent; 0 for a stock without a hatchery. */
  public double perStocked() {
    return stocking == null ? 0 : stocking.survival();
  }

  /**
   * For its equilibria, the supply that keeps the curve and the stocking of a calendar year, with
   * the wild recruits multiplied.
   */
  public RecruitSupply heldAt(int year, double multiplier) {
    return new RecruitSupply(
        wild,
        yearClasses,
        stocking,
        null,
        stock,
        unfishedOutputPerRecruit,
        year,
        multiplier,
        yearClasses);
  }

  @Override
  public double fromHatchery() {
    return stocking == null ? 0 : stocked(expectedIn) * stocking.survival();
  }

  /**
   * Creates the state of one replicate, whose numbers are given for the calendar year {@code
   * start}.
   *
   * @param deviates by year, the standard normal draw behind a curve's noise; null for its own
   * @param given by year, any log deviations that take the place of that noise
   * @param change of the wild recruits
   * @param lastLevel what that change had already done to the last known year class
   * @param withFailures whether the year classes that are forced to fail do
   */
  public Recruitment.Recruiter start(
      @Nullable RandomStreams random,
      int start,
      @Nullable IntToDoubleFunction deviates,
      @Nullable IntToDoubleFunction given,
      Multiplier change,
      double lastLevel,
      boolean withFailures) {
    Recruitment.Recruiter curve = startWild(random, deviates, given, lastStrength / lastLevel);
    Recruitment.Recruiter usual =
        yearClasses.changesWildRecruits()
            ? new YearClassStrength(
                curve, yearClasses, stock.firstYear(), start, drawsFirstRecruits, random)
            : curve;
    Recruitment.Recruiter natural =
        change.isNone() ? usual : (year, output) -> change.at(year) * usual.recruits(year, output);
    Recruitment.Recruiter all =
        stocking == null || !anyStocked ? natural : withStocked(natural, stocking, random);
    return !withFailures || yearClasses.failures().isEmpty()
        ? all
        : (year, output) -> all.recruits(year, output) * yearClasses.leftByFailures(year);
  }

  private Recruitment.Recruiter withStocked(
      Recruitment.Recruiter natural, Stocking hatchery, @Nullable RandomStreams random) {
    Lognormal noise =
        new Lognormal(random, "stocking", hatchery.sigma(), hatchery.autocorrelation(), true)
            .after(random == null ? Double.NaN : lastStrength, pastSigma);
    return (year, output) ->
        natural.recruits(year, output) + stocked(year) * hatchery.survival() * noise.next(year);
  }

  /**
   * The most recruits that replace themselves at a spawning output per recruit, on average and with
   * the first year's stocking; 0 if none do, and infinite if nothing limits them.
   */
  @Override
  public double equilibrium(double outputPerRecruit) {
    double fromHatchery = fromHatchery();
    if (expected instanceof Curve curve && (fromHatchery == 0 || wild == null)) {
      return curve.equilibrium(outputPerRecruit) + fromHatchery;
    }
    return search(outputPerRecruit);
  }

  @Override
  public double breakpoint() {
    return wild instanceof NoisyCurve curve ? curve.breakpoint() : 0;
  }

  /** That of the wild recruits, from the curve's noise and that of {@link YearClasses}. */
  @Override
  public double variance() {
    return variance;
  }

  @Override
  public double autocorrelation() {
    return autocorrelation;
  }

  /** Of the noise in one year with itself, at a lag of 0, or with the next, at 1. */
  private double covariance(int lag, YearClasses averaged) {
    double ofLog =
        wild instanceof NoisyCurve curve
            ? curve.sigma() * curve.sigma() * (lag == 0 ? 1 : curve.autocorrelation())
            : 0;
    return PortableMath.exp(ofLog) * averaged.meanProduct(lag) - 1;
  }

  /** Whether any fish are stocked in the run. */
  public boolean isStocked() {
    return anyStocked;
  }

  /** Steps down to the highest crossing, which is the stable one if the curve has depensation. */
  private double search(double outputPerRecruit) {
    DoubleUnaryOperator surplus = parents -> expected(parents * outputPerRecruit) - parents;
    if (surplus.applyAsDouble(MOST) >= 0) {
      return Double.POSITIVE_INFINITY;
    }
    for (double low = MOST / STEP; low > FEWEST; low /= STEP) {
      if (surplus.applyAsDouble(low) >= 0) {
        return Roots.between(surplus, low, low * STEP);
      }
    }
    return 0;
  }
}
