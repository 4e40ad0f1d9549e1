package org.yearclass.assessment.internal.estimators;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.classical.Exploitation;
import org.yearclass.assessment.classical.SchaeferFit;
import org.yearclass.core.Assessment;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.numerics.Roots;
import org.yearclass.core.pooled.AbundanceIndex;
import org.yearclass.core.pooled.Pooled;

/** A surplus-production assessment. */
@ComponentType(
    name = "schaefer",
    doc =
        "Schaefer's production model with process and observation error, refitted yearly to"
            + " all landings and"
            + " one index. It has no ages, so it takes the fishable biomass, times the female"
            + " fraction, as SSB.")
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
            doc = "Prior median of B / K in the first year of data.",
            above = 0,
            max = 1,
            defaultValue = "0.5")
        double initialDepletion,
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
    implements Assessment {

  @Override
  public Set<DataKind> data() {
    return AbundanceIndex.data(survey);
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
  public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    Pooled.requireHistory("", 5, stock);
    return new Refitting(stock);
  }

  private final class Refitting implements Assessor {
    private final StockOutline stock;
    private final AbundanceIndex source;
    private final SchaeferFit fit;
    private final double naturalMortality;
    private final double[] catches;
    private final double[] index;
    private final DoubleUnaryOperator excessExploitation = this::excessExploitation;
    private double exploitation;

    Refitting(StockOutline stock) {
      this.stock = stock;
      source = new AbundanceIndex(fleet, survey, stock);
      naturalMortality = Pooled.naturalMortality(stock);
      catches = new double[stock.historyYears() + stock.years()];
      index = new double[catches.length];
      double r = growthRate != null ? growthRate : Math.min(1, 2 * naturalMortality);
      fit =
          new SchaeferFit(
              catches.length,
              new SchaeferFit.Model(
                  new SchaeferFit.Prior(r, growthRateSigma),
                  new SchaeferFit.Prior(1, msySigma),
                  new SchaeferFit.Prior(initialDepletion, initialDepletionSigma),
                  processErrorRatio,
                  source.time(stock)));
    }

    @Override
    public Outcome assess(int year, Observations data, Estimate estimate) {
      int years = data.years();
      read(data);
      if (!fit.fit(catches, index, years)) {
        return Outcome.FAILED;
      }
      double unfished = stock.femaleFraction() * fit.carryingCapacity();
      estimate.set(Quantity.FISHABLE_BIOMASS, fit.biomass(years));
      estimate.set(Quantity.SSB, stock.femaleFraction() * fit.biomass(years));
      estimate.set(Quantity.UNFISHED_SSB, unfished);
      estimate.set(Quantity.SSB_MSY, 0.5 * unfished);
      estimate.set(Quantity.F_MSY, instantaneous(0.5 * fit.growthRate()));
      estimate.set(
          Quantity.FISHING_MORTALITY, instantaneous(catches[years - 1] / fit.biomass(years - 1)));
      return Outcome.ASSESSED;
    }

    /** A fleet's missing landings are its last reported, or before any report its first. */
    private void read(Observations data) {
      Arrays.fill(catches, 0);
      for (int each = 0; each < stock.fleets().size(); each++) {
        double[] landings = data.fleet(each).landings();
        double landed = 0;
        for (int row = data.years() - 1; row >= 0; row--) {
          landed = Double.isNaN(landings[row]) ? landed : landings[row];
        }
        for (int row = 0; row < data.years(); row++) {
          landed = Double.isNaN(landings[row]) ? landed : landings[row];
          catches[row] += landed;
        }
      }
      for (int row = 0; row < data.years(); row++) {
        index[row] = source.at(data, row);
      }
    }

    /** The F that takes a share of the biomass beside the nominal M, as rules will read it. */
    private double instantaneous(double share) {
      exploitation = share;
      return Roots.between(excessExploitation, 0, PerRecruit.HIGHEST_F);
    }

    private double excessExploitation(double f) {
      return Exploitation.rate(f, f + naturalMortality) - exploitation;
    }
  }
}
