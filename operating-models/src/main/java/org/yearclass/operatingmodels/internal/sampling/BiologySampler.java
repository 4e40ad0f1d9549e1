package org.yearclass.operatingmodels.internal.sampling;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.CellLayout;
import org.yearclass.core.Observations;
import org.yearclass.core.RandomStream;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.Areas;
import org.yearclass.core.dynamics.LivedYear;
import org.yearclass.operatingmodels.internal.noise.Counts;
import org.yearclass.operatingmodels.lamprey.LampreyFromWounds;

/** Sizes and maturity as they are, and lamprey mortality as sampled wounds show it. */
final class BiologySampler implements Sampler {
  private final Observations data;
  private final @Nullable RandomStream stream;
  private final double[] mortalityPerWound;
  private final WoundReader reader;

  /** By cell, 1 for the sex that is being measured. It is sized in the first year. */
  private double[] ofSex = {};

  /** The same for the share that a fleet lands per unit of F. */
  private double[] landed = {};

  BiologySampler(
      WoundSurvey wounds, StockState believed, Observations data, @Nullable RandomStreams random) {
    this.data = data;
    stream = random == null ? null : random.process("wounds");
    mortalityPerWound = wounds.survival().values(believed.outline().ages().stated());
    Arrays.setAll(
        mortalityPerWound,
        age -> LampreyFromWounds.deathsPerWound(mortalityPerWound[age]) / wounds.fishPerAge());
    double[] expected = new double[mortalityPerWound.length];
    Observer.mean(believed.lampreyMortality(), null, believed, expected);
    reader = new WoundReader(MathArrays.ebeDivide(expected, mortalityPerWound));
  }

  @Override
  public void sample(int year, int row, SampledYear truth) {
    Observer.copyBiology(truth.lived().state(), data, row);
    weighLandings(truth.lived(), row);
    measureSexes(truth.lived().state(), row);
    if (stream == null) {
      return;
    }
    double[] lamprey = data.biology().lampreyMortality()[row];
    stream.inYear(year);
    for (int age = 0; age < lamprey.length; age++) {
      lamprey[age] = Counts.poisson(stream, lamprey[age] / mortalityPerWound[age]);
    }
    reader.smooth(lamprey);
    for (int age = 0; age < lamprey.length; age++) {
      lamprey[age] *= mortalityPerWound[age];
    }
  }

  /**
   * Of one age, the sex or the area that dies faster has fewer fish left to land as the year goes
   * on.
   */
  private void weighLandings(LivedYear lived, int row) {
    StockState state = lived.state();
    if (state.cells() == mortalityPerWound.length) {
      return;
    }
    if (landed.length != state.cells()) {
      landed = new double[state.cells()];
    }
    for (int fleet = 0; fleet < state.fleets(); fleet++) {
      for (int cell = 0; cell < landed.length; cell++) {
        landed[cell] = state.landedSelectivity(fleet)[cell] * lived.meanSurvival(cell);
      }
      Observer.mean(state.catchWeight(fleet), landed, state, data.fleet(fleet).weight()[row]);
    }
  }

  private void measureSexes(StockState state, int row) {
    CellLayout layout = state.layout();
    for (int sex = 0; layout.sexes() > 1 && sex < layout.sexes(); sex++) {
      if (ofSex.length != state.cells()) {
        ofSex = new double[state.cells()];
      }
      for (int cell = 0; cell < ofSex.length; cell++) {
        ofSex[cell] = layout.sex(layout.area(cell)) == sex ? 1 : 0;
      }
      double[] lengths = data.meanLength(sex)[row];
      for (int age = 0; age < lengths.length; age++) {
        lengths[age] =
            Areas.fish(state, age) > 0
                ? Areas.meanAmong(state.length(), ofSex, state, age)
                : Double.NaN;
      }
    }
  }
}
