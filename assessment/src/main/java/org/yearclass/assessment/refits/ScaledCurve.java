package org.yearclass.assessment.refits;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.fitted.FittedStock;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.SpawnerOutput;

/**
 * The recruitment curve g of the agency's own stock, at the scale that a fit finds: R = c g(S / c).
 * A few decades of data seldom show a curve's shape, which is believed as M is. The scale puts the
 * curve through the mean of the fitted spawners and recruits, so c is the mean R over the recruits
 * that g sustains at an output per recruit of mean S / mean R.
 */
final class ScaledCurve {
  /**
   * Near the origin a curve is the same line at any scale. So the past is taken to have had at
   * least this share of the unfished recruits.
   */
  private static final double LEAST_SUSTAINED = 0.1;

  private final DoubleUnaryOperator known;
  private final @Nullable SpawnerOutput eggs;
  private double scale;

  /**
   * Takes the known equilibrium recruits for each output per recruit.
   *
   * @param eggs what that output counts; null for SSB
   */
  ScaledCurve(DoubleUnaryOperator known, @Nullable SpawnerOutput eggs) {
    this.known = known;
    this.eggs = eggs;
  }

  /** Finds the scale, and loads a state once it has the output that the curve goes by. */
  void fit(FittedStock model, StockState state, PerRecruit perRecruit) {
    int lag = Math.min(model.data().spawning().lag(), model.years() - 1);
    double spawners = 0;
    double recruits = 0;
    for (int year = lag; year < model.years(); year++) {
      spawners += model.spawningOutput(year - lag);
      recruits += model.recruits(year);
    }
    double sustained = known.applyAsDouble(eggsPerOutput(state) * spawners / recruits);
    if (eggs != null) {
      eggs.fill(state);
    }
    perRecruit.load(state);
    double least = LEAST_SUSTAINED * known.applyAsDouble(perRecruit.unfished().spawners().output());
    double mean = recruits / (model.years() - lag);
    scale = least > 0 ? mean / (sustained > least ? sustained : least) : 1;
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
    return scale * known.applyAsDouble(outputPerRecruit);
  }
}
