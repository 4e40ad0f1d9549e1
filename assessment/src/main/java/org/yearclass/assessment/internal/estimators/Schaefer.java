package org.yearclass.assessment.internal.estimators;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.SchaeferFit;
import org.yearclass.assessment.fitted.RecentIndices;
import org.yearclass.assessment.internal.equilibrium.SteadyFishery;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.ageless.AbundanceIndex;
import org.yearclass.core.ageless.Ageless;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.FallbackCause;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.PastFishery;
import org.yearclass.core.loop.ProjectingAssessment;
import org.yearclass.core.loop.Reviewable;

/**
 * Surplus production: B(t + 1) = B + r B (1 - B / K) - loss, where B is the {@link IndexedStock}.
 * It has no ages, so SSB = B x SSB per recruit / B per recruit at the recent estimated fishing, and
 * the fishable biomass likewise.
 */
@ComponentType(
    name = "schaefer",
    doc =
        "Schaefer's production model with process and observation error, refitted yearly to"
            + " all landings and one index. It follows the part of the stock that the index does, allows for what each fleet's landings and releases cost that part,"
            + " and finds the fishable biomass and SSB by the nominal stock's ratios to it at equilibrium.")
@InWords(
    "A Schaefer production model is refitted to the landings and the[ {survey}][ {fleet}] index.")
public record Schaefer(
    @Parameter(doc = AbundanceIndex.FLEET_DOC) @Nullable String fleet,
    @Parameter(doc = AbundanceIndex.SURVEY_DOC) @Nullable String survey,
    @Parameter(
            doc = "Prior median of r, per year. Default: twice the nominal M, at most 1.",
            above = 0,
            max = 2)
        @Nullable Double growthRate,
    @Parameter(doc = "Log-scale SD of that prior; 0 fixes r.", min = 0, defaultValue = "0.5")
        double growthRateSigma,
    @Parameter(
            doc =
                "Prior median of B / K in the first year of data. Default: 0.5. Unless the past has years of both light and hard fishing, it must be stated, with a sigma of at most 0.1.",
            above = 0,
            max = 1)
        @Nullable Double initialDepletion,
    @Parameter(doc = "Log-scale SD of that prior; 0 fixes it.", min = 0, defaultValue = "0.5")
        double initialDepletionSigma,
    @Parameter(
            doc =
                "Log-scale SD of a prior that centres MSY on the mean catch. It keeps K finite"
                    + " where the index shows no effect of fishing.",
            above = 0,
            defaultValue = "1")
        double msySigma,
    @Parameter(
            doc =
                "SD of the yearly error in log biomass over that in the log index. At 0 the model"
                    + " has observation error alone, and often fails on a long series with variable recruitment.",
            min = 0,
            defaultValue = "1")
        double processErrorRatio)
    implements InformedAssessment, ProjectingAssessment, Reviewable {
  /** The years whose fishing is taken to have shaped the ratio of SSB to fishable biomass. */
  private static final int RECENT_YEARS = 10;

  /** A stock that is a thousand times its largest catch has run away. */
  private static final double LEAST_EXPLOITATION = 1e-3;

  /** A stock takes some years to answer a change in fishing, so F is averaged over so many. */
  private static final int SPELL = 5;

  /** Under steady fishing, a wider prior lets the fit drift to a larger and less depleted stock. */
  private static final double FIRM = 0.1;

  @Override
  public Set<DataKind> data() {
    return SteadyFishery.dataWith(AbundanceIndex.data(survey));
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.of(
        Quantity.FISHABLE_BIOMASS,
        Quantity.SSB,
        Quantity.UNFISHED_SSB,
        Quantity.SSB_MSY,
        Quantity.F_MSY,
        Quantity.FISHING_MORTALITY);
  }

  @Override
  public Set<Belief> beliefs(Setting setting) {
    return Belief.ofBiology();
  }

  @Override
  public List<String> unmetAssumptions(Setting setting) {
    return List.of(
        "it takes production to peak at half of K, and to follow from the stock without delay");
  }

  @Override
  public Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    Ageless.requireHistory("", 5, stock);
    SteadyGear.require(known);
    return new Refitting(stock, new SteadyFishery(stock, known));
  }

  /**
   * Under steady fishing, any depletion fits the index, with a K to suit it. The index must have
   * shown the stock near K, at an F of at most M / 2, and also under an F that is higher by M / 2.
   */
  @Override
  public void check(StockOutline stock, PastFishery past) {
    if (initialDepletion != null && initialDepletionSigma <= FIRM) {
      return;
    }
    double[] f = past.highestF();
    DoubleSummaryStatistics spells =
        IntStream.rangeClosed(SPELL, f.length)
            .mapToDouble(end -> Ageless.mean(f, end - SPELL, end))
            .summaryStatistics();
    double light = 0.5 * stock.adultMortality();
    if (spells.getCount() > 0
        && !(spells.getMin() <= 1.001 * light && spells.getMax() >= spells.getMin() + light)) {
      throw new InvalidParameterException(
          "",
          "a production model learns how depleted a stock is from years of both light and hard fishing, and this stock's past lacks them, so it would take a depleted stock for a healthy one. "
              + "Hold the agency's belief fixed, as in `assessment: {type: schaefer, initial_depletion: SHARE, initial_depletion_sigma: 0}`, where SHARE is what it believes was left of the unfished stock when the data begin (`yearclass check --report` shows the true start); or give the stock the fishing that it had, as in `history: {f: [...]}`, with five years at half of M or less and five that are higher by that much");
    }
  }

  private final class Refitting implements Assessor, FallbackCause.Witness {
    private final SteadyFishery fishery;
    private final double unfishedPerRecruit;
    private final IndexedStock indexed;
    private final StockOutline stock;
    private final AbundanceIndex source;
    private final SchaeferFit fit;
    private final double[] catches;
    private final double[] index;
    private final boolean[] closed;
    private final RecentIndices indices;
    private double lastLandings;
    private int rowOfAdvice;
    private boolean ranAway;

    Refitting(StockOutline stock, SteadyFishery fishery) {
      this.fishery = fishery;
      unfishedPerRecruit = new PerRecruit(fishery.state()).unfished().spawners().biomass();
      this.stock = stock;
      source = new AbundanceIndex(fleet, survey, stock);
      source.requireIndex(stock);
      double naturalMortality = stock.adultMortality();
      indexed = new IndexedStock(fishery, source.position(stock), naturalMortality);
      catches = new double[stock.historyYears() + stock.years()];
      index = new double[catches.length];
      closed = new boolean[catches.length];
      indices = new RecentIndices(row -> index[row] > 0, row -> closed[row]);
      double r = growthRate != null ? growthRate : Math.min(1, 2 * naturalMortality);
      fit =
          new SchaeferFit(
              catches.length,
              new SchaeferFit.Model(
                  new SchaeferFit.Prior(r, growthRateSigma),
                  new SchaeferFit.Prior(1, msySigma),
                  new SchaeferFit.Prior(
                      Objects.requireNonNullElse(initialDepletion, 0.5), initialDepletionSigma),
                  processErrorRatio,
                  indexed.lossSeen()));
    }

    @Override
    public Outcome assess(int year, Observations data, Estimate estimate) {
      int years = year - data.firstYear();
      int reported = data.years(DataKind.CATCH);
      read(data, years);
      ranAway = false;
      if (indices.haveEnded(source.years(data)) || !fit.fit(catches, index, years)) {
        return Outcome.FAILED;
      }
      for (int row = reported; row < years; row++) {
        if (keepLastF(data, reported - 1, row) && !fit.fit(catches, index, years)) {
          return Outcome.FAILED;
        }
      }
      double highest = 0;
      double recent = 0;
      for (int row = 0; row < years; row++) {
        double share = catches[row] / fit.biomass(row);
        highest = Math.max(highest, share);
        recent += row < years - RECENT_YEARS ? 0 : share / Math.min(years, RECENT_YEARS);
      }
      ranAway = highest < LEAST_EXPLOITATION;
      if (ranAway) {
        return Outcome.FAILED;
      }
      fishery.read(data, RECENT_YEARS);
      double capacity = fit.carryingCapacity();
      // K is the stock under lamprey, and unfished SSB that under natural mortality alone.
      indexed.settleWithoutLandings();
      estimate.set(Quantity.UNFISHED_SSB, recruits(capacity) * unfishedPerRecruit);
      double recentPressure = indexed.steadyPressure(recent);
      fishery.settle(recentPressure);
      FishedStock best = fishery.settle(indexed.pressureCosting(0.5 * fit.growthRate()));
      estimate.set(Quantity.SSB_MSY, recruits(0.5 * capacity) * best.spawners().biomass());
      estimate.set(Quantity.F_MSY, best.fishingLevel());
      FishedStock lately = fishery.settle(recentPressure);
      estimate.set(Quantity.SSB, recruits(fit.biomass(years)) * lately.spawners().biomass());
      estimate.set(
          Quantity.FISHING_MORTALITY, fishery.levelAtHarvest(lastLandings / fishable(years - 1)));
      estimate.set(Quantity.FISHABLE_BIOMASS, fishable(years));
      fishery.describe(fishable(years), estimate);
      return Outcome.ASSESSED;
    }

    /** A size of the indexed stock stands for so many recruits at the equilibrium last settled. */
    private double recruits(double size) {
      return size / indexed.perRecruit();
    }

    private double fishable(int row) {
      return recruits(fit.biomass(row)) * fishery.fishableBiomass(fishery.state().numbers());
    }

    @Override
    public FallbackCause cause() {
      return ranAway ? FallbackCause.ESTIMATE_RAN_AWAY : FallbackCause.NO_ESTIMATE;
    }

    /**
     * In a year whose catch has not arrived, has each fleet without assumed landings take the share
     * of the stock that it took in the last reported year. Says whether that changed the catch.
     */
    private boolean keepLastF(Observations data, int last, int row) {
      double before = catches[row];
      double change = fit.biomass(row) / fit.biomass(last) - 1;
      for (int each = 0; each < stock.fleets().size(); each++) {
        double more = change * data.fleet(each).landings()[last];
        if (Double.isNaN(data.fleet(each).assumedLandings()[row]) && Double.isFinite(more)) {
          catches[row] += indexed.lossTo(each, more);
          lastLandings += row + 1 == rowOfAdvice ? more : 0;
        }
      }
      return catches[row] != before;
    }

    /** A fleet's missing landings are its last reported, or before any report its first. */
    private void read(Observations data, int years) {
      rowOfAdvice = years;
      Arrays.fill(catches, 0);
      lastLandings = 0;
      for (int each = 0; each < stock.fleets().size(); each++) {
        double[] landings = data.fleet(each).landings();
        double landed = 0;
        for (int row = data.years() - 1; row >= 0; row--) {
          landed = Double.isNaN(landings[row]) ? landed : landings[row];
        }
        for (int row = 0; row < years; row++) {
          double known =
              (row < data.years(DataKind.CATCH) ? landings : data.fleet(each).assumedLandings())
                  [row];
          landed = Double.isNaN(known) ? landed : known;
          catches[row] += indexed.lossTo(each, landed);
        }
        lastLandings += landed;
      }
      for (int row = 0; row < years; row++) {
        index[row] = source.at(data, row);
        closed[row] = Ageless.managedLandings(stock, data, row, row + 1) == 0;
      }
    }
  }
}
