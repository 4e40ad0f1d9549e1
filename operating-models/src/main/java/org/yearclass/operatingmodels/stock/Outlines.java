package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.CellLayout;
import org.yearclass.core.LengthBins;
import org.yearclass.core.Market;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.ShareSolver;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.MergedCells;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.dynamics.StateSummary;
import org.yearclass.core.loop.Nested;
import org.yearclass.core.numerics.Sums;
import org.yearclass.operatingmodels.growth.VonBertalanffyGrowth;
import org.yearclass.operatingmodels.internal.fleets.Fleet;
import org.yearclass.operatingmodels.internal.sampling.LengthSampling;
import org.yearclass.operatingmodels.internal.sampling.MeanLengthSampling;
import org.yearclass.operatingmodels.internal.sampling.Sampling;
import org.yearclass.operatingmodels.internal.sampling.Survey;
import org.yearclass.operatingmodels.internal.variation.Variation;

/** Tells procedures what they may know of a stock. */
final class Outlines {
  private Outlines() {}

  /**
   * The structure is the stock's; M, the bins of length and the quality of the data are the nominal
   * ones.
   */
  static StockOutline of(Stock stock, Stock nominal, int firstYear, int years, int historyYears) {
    StockOutline outline = stated(stock, nominal, firstYear, years, historyYears);
    LengthSampling lengths = nominal.sampling().lengths();
    if (nominal.naturalMortalityChange().afterMaturity() == 0
        && nominal.males() == null
        && lengths == null
        && outline.sharesOfFishing() == null) {
      return outline;
    }
    Baseline start = Baseline.of(nominal, outline, false, null);
    StockState merged = MergedCells.withStatedAges(MergedCells.withOneSex(start.state()));
    LengthBins bins =
        lengths == null
            ? null
            : Nested.under("sampling.lengths", () -> lengths.bins(start.sizes(), stock.ages()));
    double[] gain = nominal.variation().gainByAge(stock.ages());
    double[] mortality = new double[gain.length];
    Arrays.setAll(mortality, age -> Variation.withGain(merged.naturalMortality()[age], gain[age]));
    return outline.toBuilder()
        .naturalMortality(ByAge.of(mortality))
        .adultMortality(
            nominal.males() == null
                ? Double.NaN
                : Variation.withGain(ofBothSexes(start.state()), gain[gain.length - 1]))
        .lengths(outline.hasLengths(), bins)
        .fleets(
            outline.sharesOfFishing() == null
                ? outline.fleets()
                : withSharesOfYield(start.state(), outline))
        .build();
  }

  /**
   * Each sex's M at its oldest age, weighted by its unfished fishable biomass. The plus group's own
   * sex ratio would depend on where that group begins.
   */
  private static double ofBothSexes(StockState start) {
    StockState unfished = new PerRecruit(start).unfished().state();
    CellLayout layout = unfished.layout();
    double[] biomass = new double[layout.cells()];
    double[] oldest = new double[biomass.length];
    StateSummary.fishableShare(unfished, biomass);
    for (int cell = 0; cell < biomass.length; cell++) {
      biomass[cell] *= unfished.numbers()[cell] * unfished.stockWeight()[cell];
      oldest[cell] = unfished.naturalMortality()[layout.oldest(layout.area(cell))];
    }
    return Sums.ofProducts(biomass, oldest) / StatUtils.sum(biomass);
  }

  /**
   * Fleets that keep their ratios of F, with the shares of the yield that those give at the start.
   */
  private static List<StockOutline.Fleet> withSharesOfYield(
      StockState start, StockOutline outline) {
    FishedStock year = new FishedStock(start);
    year.applyRecentFishing();
    ShareSolver ratios = new ShareSolver(year.landings());
    List<StockOutline.Fleet> fleets = outline.fleets();
    double[] yields = new double[fleets.size()];
    Arrays.setAll(yields, fleet -> ratios.ratioOf(fleet) * year.landings().perF(fleet));
    double total = StatUtils.sum(yields);
    return total > 0
        ? IntStream.range(0, yields.length)
            .mapToObj(i -> fleets.get(i).withShare(yields[i] / total))
            .toList()
        : fleets;
  }

  /** Known catches are landed whatever the market. */
  private static Market market(Stock nominal, String fleet, int firstYear) {
    ByYear most = nominal.implementation().market().get(fleet);
    int firstLimit = firstYear + nominal.knownCatches().size();
    Market market =
        most == null
            ? Market.ENDLESS
            : (year, limit) ->
                year < firstLimit ? limit : Math.min(limit, most.at(year, firstYear));
    return nominal.implementation().usualEffort().containsKey(fleet)
        ? market.withUsualEffort()
        : market;
  }

  private static StockOutline stated(
      Stock stock, Stock nominal, int firstYear, int years, int historyYears) {
    double total = stock.fleets().values().stream().mapToDouble(StockChecks::share).sum();
    List<StockOutline.Fleet> fleets = new ArrayList<>();
    for (Map.Entry<String, Fleet> entry : stock.fleets().entrySet()) {
      Fleet fleet = entry.getValue();
      double share = StockChecks.share(fleet) / total;
      Sampling.Plan plan = nominal.sampling().of(entry.getKey());
      fleets.add(
          new StockOutline.Fleet(
                  entry.getKey(), share, fleet.isManaged(), plan.catchSigma(), plan.effortSigma())
              .withEffortReported(plan.reportsEffort())
              .withMarket(market(nominal, entry.getKey(), firstYear)));
    }
    List<StockOutline.Survey> surveys = new ArrayList<>();
    Map<String, Survey> sampled = nominal.sampling().surveys();
    sampled.forEach(
        (name, own) ->
            surveys.add(new StockOutline.Survey(name, own.time(), own.sigma(), own.inWeight())));
    VonBertalanffyGrowth curve = nominal.growth() instanceof VonBertalanffyGrowth own ? own : null;
    MeanLengthSampling index = stock.sampling().meanLength();
    return StockOutline.builder(stock.ages(), nominal.naturalMortality().at(firstYear, firstYear))
        .units(stock.units())
        .fishPerNumber(stock.numbersIn() == Stock.Count.THOUSANDS ? 1000 : 1)
        .years(firstYear, years, historyYears)
        .spawning(stock.spawning().time(), stock.spawning().femaleFraction(), stock.lag())
        .lengths(stock.growth().hasLengths(), null)
        .growthCurve(stock.growth() instanceof VonBertalanffyGrowth)
        .lengthTime(
            stock.growth() instanceof VonBertalanffyGrowth growth && growth.withinYear() ? 0.5 : 0)
        .growth(
            curve == null ? Double.NaN : curve.asymptoticLength(),
            curve == null ? Double.NaN : curve.k())
        .meanLengthAbove(index == null ? Double.NaN : index.above())
        .fleets(fleets)
        .sharesOfFishing(
            stock.sharesOf() == Stock.Shared.F
                    && fleets.stream().filter(StockOutline.Fleet::managed).count() > 1
                ? fleets.stream().mapToDouble(StockOutline.Fleet::share).toArray()
                : null)
        .surveys(surveys)
        .meanFishingAges(stock.meanFishingAges())
        .sexes(stock.males() == null ? 1 : 2)
        .build();
  }
}
