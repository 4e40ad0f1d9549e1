package org.yearclass.assessment.refits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.yearclass.assessment.fitted.Optimum;
import org.yearclass.assessment.optimiser.Vectors;
import org.yearclass.core.Estimate;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;

/**
 * The median catch of a stochastic forecast, over the catch of the median numbers. That rests on
 * how the year classes err apart, to which a fit's parameters add little. So only the last year's
 * states and the shocks since are followed, at a small part of the cost of {@link ForecastErrors}.
 */
final class MedianCatch {
  private static final double TRACE = 1e-9;

  private final double[] states;
  private final double[] modes;

  /** What one SD of each independent error of the last year adds to the states of all years. */
  private final List<double[]> errors = new ArrayList<>();

  /** Finds the errors as the columns of a Cholesky factor, and leaves the model as it was. */
  MedianCatch(Optimum optimum) {
    states = optimum.effects().states();
    modes = states.clone();
    // A fit that was remembered has no curvature until it is evaluated.
    optimum.objective().evaluate(new double[optimum.objective().size()]);
    System.arraycopy(modes, 0, states, 0, modes.length);
    for (int state = states.length - optimum.statesOfLastYear(); state < states.length; state++) {
      double[] column = new double[states.length];
      column[state] = 1;
      optimum.effects().multiplyByCovariance(column);
      for (double[] earlier : errors) {
        Vectors.addScaled(-earlier[state], earlier, column, column.length);
      }
      if (column[state] > 0) {
        errors.add(MathArrays.scale(1 / Math.sqrt(column[state]), column));
      }
    }
  }

  /**
   * The ratio at the last F. It leaves the states at their modes.
   *
   * @param forecast fills an estimate from the model as it stands, under a shock
   */
  double ratio(List<Shock> shocks, BiConsumer<Shock, Estimate> forecast) {
    Estimate estimate = new Estimate();
    forecast.accept(Shock.NONE, estimate);
    StockState centre = estimate.state().copy();
    List<double[]> sources = new ArrayList<>();
    for (Shock shock : shocks) {
      forecast.accept(shock, estimate);
      sources.add(logChanges(centre, estimate.state(), shock.sigma() / Shock.STEP));
    }
    for (double[] error : errors) {
      Vectors.addScaled(Shock.STEP, error, states, states.length);
      forecast.accept(Shock.NONE, estimate);
      sources.add(logChanges(centre, estimate.state(), 1 / Shock.STEP));
      System.arraycopy(modes, 0, states, 0, modes.length);
    }
    return LognormalSum.medianOverSum(catches(centre), sources.toArray(double[][]::new));
  }

  private static double[] logChanges(StockState centre, StockState moved, double scale) {
    double[] numbers = centre.numbers();
    double[] changes = new double[numbers.length];
    Arrays.setAll(
        changes,
        cell -> numbers[cell] > 0 ? scale * (moved.numbers()[cell] / numbers[cell] - 1) : 0);
    return changes;
  }

  /** A closed fishery has no catch to divide among the ages, so a trace of F stands in. */
  private static double[] catches(StockState stock) {
    FishedStock year = new FishedStock(stock);
    year.apply(
        DoubleStream.of(stock.recentFishingMortality()).map(f -> Math.max(f, TRACE)).toArray());
    double[] catches = new double[stock.cells()];
    for (int fleet = 0; fleet < stock.fleets(); fleet++) {
      double[] landed = year.landed(fleet);
      for (int cell = 0; cell < catches.length; cell++) {
        catches[cell] += landed[cell] * stock.catchWeight(fleet)[cell];
      }
    }
    return catches;
  }
}
