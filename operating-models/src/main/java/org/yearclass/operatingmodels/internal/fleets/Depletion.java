package org.yearclass.operatingmodels.internal.fleets;

import org.yearclass.core.PortableMath;
import org.yearclass.core.StockState;

/** The biomass that a fleet's first-year gear is able to catch, relative to the first year's. */
public final class Depletion {
  /** Keeps a power of the ratio finite in a stock that is gone. */
  private static final double LEAST = 1e-6;

  private final double[] selectivity;
  private final double reference;

  public Depletion(StockState initial, int fleet) {
    selectivity = initial.selectivity(fleet);
    reference = vulnerable(initial);
  }

  /** The ratio in a state, to a power. */
  public double power(StockState state, double power) {
    return power == 0 ? 1 : power(vulnerable(state), reference, power);
  }

  /** The ratio of two abundances, to a power. */
  public static double power(double abundance, double reference, double power) {
    return power == 0 || reference == 0
        ? 1
        : PortableMath.exp(power * PortableMath.log(Math.max(LEAST, abundance / reference)));
  }

  private double vulnerable(StockState state) {
    double sum = 0;
    for (int cell = 0; cell < selectivity.length; cell++) {
      sum += selectivity[cell] * state.numbers()[cell] * state.stockWeight()[cell];
    }
    return sum;
  }
}
