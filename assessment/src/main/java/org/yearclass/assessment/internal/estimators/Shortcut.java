package org.yearclass.assessment.internal.estimators;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ComponentType;
import org.yearclass.core.DataKind;
import org.yearclass.core.Estimate;
import org.yearclass.core.Observations;
import org.yearclass.core.Parameter;
import org.yearclass.core.PortableMath;
import org.yearclass.core.Quantity;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.keys.InWords;
import org.yearclass.core.loop.AgencyKnowledge;
import org.yearclass.core.loop.Belief;
import org.yearclass.core.loop.Diagnostics;
import org.yearclass.core.loop.InformedAssessment;
import org.yearclass.core.loop.LaggingAssessor;
import org.yearclass.core.loop.ProjectingAssessment;
import org.yearclass.core.loop.Reviewable;
import org.yearclass.core.loop.StandIn;

/**
 * Stands in for a real assessment: estimated numbers = true numbers x bias x exp(e), with e a
 * stationary AR(1) series. Its natural mortality and its reference points are beliefs, and its
 * lamprey are those of the past.
 */
@ComponentType(
    name = "shortcut",
    doc =
        "The true stock with every number of fish multiplied by one biased, autocorrelated,"
            + " lognormal error. Its natural mortality and reference points are those of the file's own stock, and its lamprey mortality is the mean of the last three years. It fits nothing, so it suits large sweeps.")
@InWords(
    "The stock is estimated[ every {interval} years] with a log-scale error of {sigma}[, centred on {bias%} of its true size][, {lag} years late].")
public record Shortcut(
    @Parameter(doc = "Log-scale SD of the error in abundance.", min = 0, defaultValue = "0.2")
        double sigma,
    @Parameter(
            doc = "Correlation of the log error between successive years.",
            above = -1,
            below = 1,
            defaultValue = "0")
        double autocorrelation,
    @Parameter(
            doc = "Factor on abundance: 1.2 overestimates it by 20%.",
            above = 0,
            defaultValue = "1")
        double bias,
    @Parameter(
            doc = "Whether the lognormal error has mean 1, rather than median 1.",
            defaultValue = "true")
        boolean biasCorrection,
    @Parameter(
            doc =
                "Years between assessments. In between, the last one is projected with the reported landings and mean recruits.",
            defaultValue = "1",
            min = 1,
            max = 100)
        int interval,
    @Parameter(
            doc =
                "Years from the last data to the advice. At 1 the stock on 1 January of the advice is known; at 2, that of a year before, which is then projected with the reported landings. Default: that of the procedure's catch, which is 1 without `lags`.",
            min = 1,
            max = 100)
        @Nullable Integer lag)
    implements InformedAssessment, ProjectingAssessment, Reviewable, StandIn {

  private static final Quantity[] ABUNDANCES = {
    Quantity.SSB,
    Quantity.BIOMASS,
    Quantity.FISHABLE_BIOMASS,
    Quantity.FISHABLE_NUMBERS,
    Quantity.MEAN_RECRUITS
  };

  @Override
  public Set<DataKind> data() {
    return projects()
        ? Set.of(DataKind.TRUTH, DataKind.CATCH, DataKind.BIOLOGY)
        : Set.of(DataKind.TRUTH);
  }

  private boolean projects() {
    return interval > 1 || (lag != null && lag > 1);
  }

  @Override
  public Set<Quantity> supplies() {
    return Diagnostics.others();
  }

  @Override
  public Set<Belief> beliefs(Setting setting) {
    return Belief.ofBiology();
  }

  @Override
  public boolean errsOnPurpose(Setting setting) {
    return bias != 1 || !biasCorrection;
  }

  @Override
  public Shortcut withoutNoise() {
    double mean = biasCorrection ? bias : bias * PortableMath.exp(0.5 * sigma * sigma);
    return new Shortcut(0, 0, mean, true, interval, lag);
  }

  @Override
  public Assessor start(
      StockOutline stock, Set<Quantity> wanted, RandomStreams random, AgencyKnowledge known) {
    return new Misjudging(random.process("assessment error"), wanted, known);
  }

  private final class Misjudging implements LaggingAssessor {
    private final RandomStream draws;
    private final Set<Quantity> wanted;
    private final AgencyKnowledge known;
    private final double innovation = Math.sqrt(1 - autocorrelation * autocorrelation);
    private final double logMean = biasCorrection ? -0.5 * sigma * sigma : 0;
    private @Nullable DatedTruth dated;
    private @Nullable PerRecruit perRecruit;
    private double[] fleetF = {};
    private double deviate = Double.NaN;

    Misjudging(RandomStream draws, Set<Quantity> wanted, AgencyKnowledge known) {
      this.known = known;
      this.draws = draws;
      this.wanted = wanted;
    }

    @Override
    public void lookBack(IntFunction<List<Estimate>> earlierTruths, int lagOfCatch) {
      if (projects() || lagOfCatch > 1) {
        dated =
            new DatedTruth(
                interval,
                lag == null ? lagOfCatch : lag,
                wanted,
                known.recruitment(),
                earlierTruths);
      }
    }

    @Override
    public Outcome assess(int year, Observations data, Estimate estimate) {
      double draw = draws.inYear(year).nextNormal();
      deviate = Double.isNaN(deviate) ? draw : autocorrelation * deviate + innovation * draw;
      double error = bias * PortableMath.exp(logMean + sigma * deviate);
      if (dated != null) {
        return dated.assess(year, data, error, estimate);
      }
      Estimate truth = data.truth();
      estimate.copyFrom(truth);
      for (Quantity abundance : ABUNDANCES) {
        estimate.set(abundance, error * truth.get(abundance));
      }
      // The same catch from a larger stock is a smaller F, and the same effort a smaller q.
      double f = truth.get(Quantity.FISHING_MORTALITY);
      estimate.set(Quantity.FISHING_MORTALITY, f / error);
      if (f > 0) {
        estimate.set(Quantity.TOTAL_MORTALITY, truth.get(Quantity.TOTAL_MORTALITY) - f + f / error);
      }
      if (wanted.contains(Quantity.SPR)) {
        estimate.set(Quantity.SPR, spawningPotential(truth.state(), error));
      }
      if (truth.hasState()) {
        // The state is a copy, whose numbers and catchability are written afresh each year.
        DatedTruth.misjudge(truth.state(), error);
        estimate.setState(truth.state());
      }
      return Outcome.ASSESSED;
    }

    private double spawningPotential(StockState truth, double error) {
      if (perRecruit == null) {
        perRecruit = new PerRecruit(truth);
        fleetF = new double[truth.fleets()];
      }
      perRecruit.load(truth);
      for (int fleet = 0; fleet < fleetF.length; fleet++) {
        fleetF[fleet] = truth.recentFishingMortality()[fleet] / error;
      }
      return perRecruit.spawningPotential(fleetF);
    }
  }
}
