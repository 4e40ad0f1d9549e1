package org.yearclass.metrics;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.Equilibria;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.dynamics.MsySearch;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;

/**
 * The reference points and thresholds that metrics compare a stock's years with.
 *
 * @param points the true reference points, with any proxy in place of MSY
 * @param judgesByMsy whether SSB and F are compared with their levels at MSY, or at the proxy
 * @param closedSsb the equilibrium SSB with the managed fleets closed, under lamprey and bycatch
 * @param ssbLimit infinite for a stock that cannot replace itself and has no stated limit; 0 beside
 *     a dynamic one
 * @param dynamicLimit the limit as a share of the dynamic unfished SSB; NaN for a fixed one
 * @param rebuiltSsb never under the limit; infinite where there is no SSB at MSY to return to
 * @param highestTotalMortality the mortality target as Z
 * @param firstOld the position among the ages of the youngest that is old
 * @param firstIndexed the position of the youngest age that ABI_MSY counts
 * @param indexedShareAtMsy the share of those ages at the Fmsy equilibrium
 * @param failure the years that show the first run of forced recruitment failures, if there is one
 * @param start the true ages that the stock starts with
 */
public record Yardsticks(
    ReferencePoints points,
    boolean judgesByMsy,
    double closedSsb,
    double ssbLimit,
    double dynamicLimit,
    double rebuiltSsb,
    double highestTotalMortality,
    int firstOld,
    int firstIndexed,
    double indexedShareAtMsy,
    @Nullable Span failure,
    StartingAges start) {

  /** The spawning potential ratio that stands in where a stock has no true peak of yield. */
  private static final double DEFAULT_PROXY = 0.4;

  private static final double LIMIT_OF_UNFISHED = 0.2;

  /** Far enough under a closed fishery's SSB that poor year classes alone seldom reach it. */
  private static final double LIMIT_OF_CLOSED = 0.6;

  /**
   * Fills in the defaults from a stock's reference points.
   *
   * @param nominal what the MSY of the nominal stock rests on, so that its draws are judged alike
   */
  public static Yardsticks of(OperatingModel model, MetricSettings settings, MsyBasis nominal) {
    Equilibria equilibria = model.equilibria();
    FishedStock closed = equilibria.at(0);
    double closedPerRecruit = closed.spawners().biomass();
    double closedSsb =
        new MsySearch(equilibria, model::equilibriumRecruits).spawningBiomass(closed);
    Double proxy = settings.msyProxySpr();
    if (proxy == null && (nominal.isArtefact() || model.referencePoints().basis().isArtefact())) {
      // Lamprey alone may leave less than 40%, so the ratio is one of what they leave.
      proxy = DEFAULT_PROXY * closedPerRecruit / equilibria.unfished().spawners().biomass();
    }
    ReferencePoints points =
        proxy == null
            ? model.referencePoints()
            : ReferencePoints.atSpr(proxy, equilibria, model::equilibriumRecruits);
    double[] atMsy = points.numbersPerRecruitAtMsy();
    int firstIndexed = AgeStructure.firstIndexedAge(atMsy);
    Double share = settings.dynamicSsbLimit();
    double limit =
        share != null
            ? 0
            : Objects.requireNonNullElse(
                settings.ssbLimit(), defaultLimit(points.unfishedSsb(), closedSsb));
    return new Yardsticks(
        points,
        settings.msyProxySpr() != null || nominal != MsyBasis.STOCKING,
        closedSsb,
        limit,
        Objects.requireNonNullElse(share, Double.NaN),
        Math.max(
            limit, Objects.requireNonNullElse(settings.rebuiltSsb(), orNever(points.ssbAtMsy()))),
        -StrictMath.log1p(-settings.mortalityTarget()),
        settings.oldAge() != null
            ? settings.oldAge() - model.outline().ages().first()
            : firstIndexed,
        firstIndexed,
        AgeStructure.shareFrom(atMsy, firstIndexed),
        firstFailure(model),
        StartingAges.of(model));
  }

  /** A stock that dies out even when closed keeps the higher limit, so that its end is a risk. */
  private static double defaultLimit(double unfishedSsb, double closedSsb) {
    return Math.min(orNever(LIMIT_OF_UNFISHED * unfishedSsb), orNever(LIMIT_OF_CLOSED * closedSsb));
  }

  /** The limit of a year counted from 0. The dynamic unfished SSB is read only if it has to be. */
  public double ssbLimit(int year, double[] dynamicUnfishedSsb) {
    return isDynamic() ? orNever(dynamicLimit * dynamicUnfishedSsb[year]) : ssbLimit;
  }

  /** Whether the limit moves. */
  public boolean isDynamic() {
    return !Double.isNaN(dynamicLimit);
  }

  /** Whether lamprey and bycatch leave so little that the default limit follows what they leave. */
  public boolean hasLoweredDefault() {
    return defaultLimit(points.unfishedSsb(), closedSsb) < LIMIT_OF_UNFISHED * points.unfishedSsb();
  }

  /** The SSB at MSY that the stock is judged by; NaN if it is judged by none. */
  public double ssbAtMsy() {
    return judgesByMsy ? points.ssbAtMsy() : Double.NaN;
  }

  /** The SSB at which Kobe's green zone begins. */
  public double greenSsb() {
    return Math.max(ssbLimit, orNever(points.ssbAtMsy()));
  }

  /** The sums of some stocks' weights. A lake has no rates, ages or thresholds of its own. */
  public static Yardsticks ofLake(List<Yardsticks> stocks) {
    ToDoubleFunction<ToDoubleFunction<ReferencePoints>> sum =
        point -> stocks.stream().map(Yardsticks::points).mapToDouble(point).sum();
    double none = Double.NaN;
    ReferencePoints points =
        new ReferencePoints(
            sum.applyAsDouble(ReferencePoints::unfishedSsb),
            sum.applyAsDouble(ReferencePoints::unfishedRecruits),
            sum.applyAsDouble(ReferencePoints::msy),
            none,
            sum.applyAsDouble(ReferencePoints::ssbAtMsy),
            new double[0],
            none,
            none,
            stocks.get(0).points.basis());
    return new Yardsticks(
        points,
        stocks.stream().allMatch(Yardsticks::judgesByMsy),
        stocks.stream().mapToDouble(Yardsticks::closedSsb).sum(),
        none,
        none,
        none,
        none,
        0,
        0,
        none,
        null,
        stocks.get(0).start);
  }

  private static double orNever(double level) {
    return level > 0 ? level : Double.POSITIVE_INFINITY;
  }

  /** From the first forced failure to the next separate one, or else to the end of the run. */
  public static @Nullable Span firstFailure(OperatingModel model) {
    StockOutline stock = model.outline();
    int[] failed =
        model.failedYearClasses().stream().mapToInt(year -> year - stock.firstYear()).toArray();
    int next = 1;
    while (next < failed.length && failed[next] == failed[next - 1] + 1) {
      next++;
    }
    return failed.length == 0
        ? null
        : new Span(failed[0], next < failed.length ? failed[next] : stock.years());
  }
}
