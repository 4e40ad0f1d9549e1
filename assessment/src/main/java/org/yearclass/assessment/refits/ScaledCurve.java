package org.yearclass.assessment.refits;

import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.KnownRecruitment;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * The recruitment curve g of the agency's own stock, at the scale that a fit finds: R = c g(S / c).
 * A few decades of data seldom show a curve's shape, which is believed as M is. At that scale the
 * curve expects, from the fitted spawners of all years, as many recruits as were fitted.
 */
final class ScaledCurve {
  /**
   * Near the origin a curve is the same line at any scale. So the unfished recruits are sought
   * within this factor of the past's mean.
   */
  private static final double REACH = 10;

  private static final int HALVINGS = 30;

  private final KnownRecruitment known;
  private final @Nullable SpawnerOutput eggs;
  private double scale;

  /**
   * Takes the curve.
   *
   * @param eggs what its spawning output counts; null for SSB
   */
  ScaledCurve(KnownRecruitment known, @Nullable SpawnerOutput eggs) {
    this.known = known;
    this.eggs = eggs;
  }

  /** Finds the scale, and loads a state once it has the output that the curve goes by. */
  void fit(FittedStock model, StockState state, PerRecruit perRecruit) {
    double perOutput = eggsPerOutput(state);
    if (eggs != null) {
      eggs.fill(state);
    }
    perRecruit.load(state);
    double unfished = known.equilibrium().applyAsDouble(perRecruit.unfished().spawners().output());
    int lag = Math.min(model.data().spawning().lag(), model.years() - 1);
    double recruits = 0;
    for (int year = lag; year < model.years(); year++) {
      recruits += model.recruits(year);
    }
    scale = unfished > 0 ? recruits / (model.years() - lag) / unfished : 1;
    double step = REACH;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double expected = 0;
      for (int year = lag; year < model.years(); year++) {
        double parents = perOutput * model.spawningOutput(year - lag);
        expected += scale * known.expected().applyAsDouble(parents / scale);
      }
      step = Math.sqrt(step);
      scale = expected < recruits ? scale * step : scale / step;
    }
  }

  private double eggsPerOutput(StockState state) {
    if (eggs == null) {
      return 1;
    }
    double laid = 0;
    double output = 0;
    for (int cell = 0; cell < state.cells(); cell++) {
      double perSpawner = eggs.of(state.layout().statedAge(cell), state.spawningWeight()[cell]);
      laid += state.numbers()[cell] * state.maturity()[cell] * perSpawner;
      output += state.numbers()[cell] * state.spawningOutput()[cell];
    }
    return laid / output;
  }

  double equilibrium(double outputPerRecruit) {
    return scale * known.equilibrium().applyAsDouble(outputPerRecruit);
  }
}
