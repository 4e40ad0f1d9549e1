package org.yearclass.core.dynamics;

import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Mortality;
import org.yearclass.core.baranov.Survivorship;

/** Moves the year classes of a {@link FishedStock} through its ages. It changes the state. */
public final class Cohorts {
  private Cohorts() {}

  /** Moves the numbers to the next 1 January: survivors age, and recruits enter. */
  public static void advance(FishedStock stock, double recruits) {
    StockState state = stock.state();
    double[] survival = stock.mortality().survival();
    double[] numbers = state.numbers();
    int ages = numbers.length / state.areas();
    for (int area = 0; area < state.areas(); area++) {
      int youngest = area * ages;
      int oldest = youngest + ages - 1;
      double stayInPlusGroup = numbers[oldest] * survival[oldest];
      for (int cell = oldest; cell > youngest; cell--) {
        numbers[cell] = numbers[cell - 1] * survival[cell - 1];
      }
      numbers[oldest] += stayInPlusGroup;
      numbers[youngest] = recruits * state.recruitShare()[area];
    }
  }

  /** Multiplies the survivors by a factor for the age that they have reached. */
  public static void disturb(FishedStock stock, double[] factors) {
    double[] numbers = stock.state().numbers();
    for (int youngest = 0; youngest < numbers.length; youngest += factors.length) {
      for (int age = 1; age < factors.length; age++) {
        numbers[youngest + age] *= factors[age];
      }
    }
    stock.noteSurvivalNoise(factors);
  }

  /** Replaces the numbers with the equilibrium of constant recruits under the fleets' F. */
  public static void settle(FishedStock stock, double recruits) {
    StockState state = stock.state();
    Mortality mortality = stock.mortality();
    mortality.apply();
    int ages = state.cells() / state.areas();
    for (int area = 0; area < state.areas(); area++) {
      Survivorship.fill(
          mortality.survival(),
          recruits * state.recruitShare()[area],
          area * ages,
          ages,
          state.numbers());
    }
    mortality.applyToNewNumbers();
  }
}
