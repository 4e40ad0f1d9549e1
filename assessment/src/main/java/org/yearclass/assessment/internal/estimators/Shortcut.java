package org.yearclass.assessment.internal.estimators;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Assessment;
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

/** Stands in for a real assessment with the truth and a given error. */
@ComponentType(
    name = "shortcut",
    doc =
        "The true stock with every number of fish multiplied by one biased, autocorrelated,"
            + " lognormal error. It fits nothing, so it suits large sweeps.")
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
        boolean biasCorrection)
    implements Assessment {

  private static final Quantity[] ABUNDANCES = {
    Quantity.SSB,
    Quantity.BIOMASS,
    Quantity.FISHABLE_BIOMASS,
    Quantity.FISHABLE_NUMBERS,
    Quantity.MEAN_RECRUITS
  };

  @Override
  public Set<DataKind> data() {
    return Set.of(DataKind.TRUTH);
  }

  @Override
  public Set<Quantity> supplies() {
    return EnumSet.allOf(Quantity.class);
  }

  @Override
  public Assessor start(StockOutline stock, Set<Quantity> wanted, RandomStreams random) {
    return new Misjudging(random.process("assessment error"));
  }

  private final class Misjudging implements Assessor {
    private final RandomStream draws;
    private final double innovation = Math.sqrt(1 - autocorrelation * autocorrelation);
    private final double logMean = biasCorrection ? -0.5 * sigma * sigma : 0;
    private double deviate = Double.NaN;
    private @Nullable StockState state;

    Misjudging(RandomStream draws) {
      this.draws = draws;
    }

    @Override
    public Outcome assess(int year, Observations data, Estimate estimate) {
      double draw = draws.inYear(year).nextNormal();
      deviate = Double.isNaN(deviate) ? draw : autocorrelation * deviate + innovation * draw;
      double error = bias * PortableMath.exp(logMean + sigma * deviate);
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
      if (truth.hasState()) {
        estimate.setState(misjudge(truth.state(), error));
      }
      return Outcome.ASSESSED;
    }

    private StockState misjudge(StockState truth, double error) {
      if (state == null) {
        state = new StockState(truth.outline(), truth.areas());
      }
      state.copyFrom(truth);
      double[] numbers = state.numbers();
      for (int cell = 0; cell < numbers.length; cell++) {
        numbers[cell] *= error;
      }
      for (int fleet = 0; fleet < state.fleets(); fleet++) {
        state.catchability()[fleet] /= error;
      }
      return state;
    }
  }
}
