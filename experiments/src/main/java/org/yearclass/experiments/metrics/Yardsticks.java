package org.yearclass.experiments.metrics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;

/**
 * The reference points and thresholds that metrics compare a stock's years with.
 *
 * @param points the true reference points, with any proxy in place of MSY
 * @param ssbLimit infinite for a stock that cannot replace itself and has no stated limit
 * @param rebuiltSsb likewise infinite where there is no SSB at MSY to return to
 * @param highestTotalMortality the mortality target as Z
 * @param firstOld the position among the ages of the youngest that is old
 * @param firstIndexed the position of the youngest age that ABI_MSY counts
 * @param indexedShareAtMsy the share of those ages at the Fmsy equilibrium
 * @param failure the years that show the first run of forced recruitment failures, if there is one
 * @param start the true ages that the stock starts with
 */
public record Yardsticks(
    ReferencePoints points,
    double ssbLimit,
    double rebuiltSsb,
    double highestTotalMortality,
    int firstOld,
    int firstIndexed,
    double indexedShareAtMsy,
    @Nullable Span failure,
    StartingAges start) {

  /** Fills in the defaults from a stock's reference points. */
  public static Yardsticks of(OperatingModel model, MetricSettings settings) {
    Double proxy = settings.msyProxySpr();
    ReferencePoints points =
        proxy == null
            ? model.referencePoints()
            : ReferencePoints.atSpr(proxy, model.equilibria(), model::equilibriumRecruits);
    double[] atMsy = points.numbersPerRecruitAtMsy();
    int firstIndexed = AgeStructure.firstIndexedAge(atMsy);
    return new Yardsticks(
        points,
        settings.ssbLimit() != null ? settings.ssbLimit() : orNever(0.2 * points.unfishedSsb()),
        settings.rebuiltSsb() != null ? settings.rebuiltSsb() : orNever(points.ssbAtMsy()),
        -StrictMath.log1p(-settings.mortalityTarget()),
        settings.oldAge() != null
            ? settings.oldAge() - model.outline().ages().first()
            : firstIndexed,
        firstIndexed,
        AgeStructure.shareFrom(atMsy, firstIndexed),
        firstFailure(model),
        StartingAges.of(model));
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
    return new Yardsticks(points, none, none, none, 0, 0, none, null, stocks.get(0).start);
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
