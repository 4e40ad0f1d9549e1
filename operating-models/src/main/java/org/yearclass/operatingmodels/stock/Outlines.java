package org.yearclass.operatingmodels.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yearclass.core.ByAge;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.MergedCells;
import org.yearclass.core.loop.Nested;
import org.yearclass.operatingmodels.internal.sampling.LengthSampling;
import org.yearclass.operatingmodels.internal.sampling.Sampling;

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
        && lengths == null) {
      return outline;
    }
    Baseline start = Baseline.of(nominal, outline, false);
    return outline.toBuilder()
        .naturalMortality(
            ByAge.of(
                Arrays.copyOf(
                    MergedCells.withStatedAges(MergedCells.withOneSex(start.state()))
                        .naturalMortality(),
                    stock.ages().count())))
        .lengths(
            outline.hasLengths(),
            lengths == null
                ? null
                : Nested.under("sampling.lengths", () -> lengths.bins(start.sizes(), stock.ages())))
        .build();
  }

  private static StockOutline stated(
      Stock stock, Stock nominal, int firstYear, int years, int historyYears) {
    double total = stock.fleets().values().stream().mapToDouble(StockChecks::share).sum();
    List<StockOutline.Fleet> fleets = new ArrayList<>();
    stock
        .fleets()
        .forEach(
            (name, fleet) -> {
              Sampling.Plan plan = nominal.sampling().of(name);
              fleets.add(
                  new StockOutline.Fleet(
                      name,
                      StockChecks.share(fleet) / total,
                      fleet.isManaged(),
                      plan.catchSigma(),
                      plan.effortSigma()));
            });
    List<StockOutline.Survey> surveys = new ArrayList<>();
    nominal
        .sampling()
        .surveys()
        .forEach(
            (name, survey) ->
                surveys.add(
                    new StockOutline.Survey(
                        name, survey.time(), survey.sigma(), survey.inWeight())));
    return StockOutline.builder(stock.ages(), nominal.naturalMortality().at(firstYear, firstYear))
        .units(stock.units())
        .years(firstYear, years, historyYears)
        .spawning(stock.spawning().time(), stock.spawning().femaleFraction(), stock.lag())
        .lengths(stock.growth().hasLengths(), null)
        .fleets(fleets)
        .surveys(surveys)
        .meanFishingAges(stock.meanFishingAges())
        .sexes(stock.males() == null ? 1 : 2)
        .build();
  }
}
