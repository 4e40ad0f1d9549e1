package org.yearclass.core.dynamics;

import org.yearclass.core.CellLayout;
import org.yearclass.core.StockState;
import org.yearclass.core.baranov.Survivorship;

/** Moves the year classes of a {@link FishedStock} through its ages. It changes the state. */
public final class Cohorts {
  private Cohorts() {}

  /** Moves the numbers to the next 1 January: survivors age, and recruits enter. */
  public static void advance(LivedYear year, double recruits) {
    advance(year.state(), year.survival(), recruits);
  }

  /** The same under a given survival by cell. */
  public static void advance(StockState state, double[] survival, double recruits) {
    CellLayout layout = state.layout();
    double[] numbers = state.numbers();
    for (int area = 0; area < layout.areas(); area++) {
      int youngest = layout.youngest(area);
      int oldest = layout.oldest(area);
      double stayInPlusGroup = numbers[oldest] * survival[oldest];
      for (int cell = oldest; cell > youngest; cell--) {
        numbers[cell] = numbers[cell - 1] * survival[cell - 1];
      }
      numbers[oldest] += stayInPlusGroup;
    }
    recruit(state, recruits);
  }

  /** Makes some recruits the first age, divided among the areas by their shares. */
  public static void recruit(StockState state, double recruits) {
    for (int area = 0; area < state.areas(); area++) {
      state.numbers()[state.layout().youngest(area)] = recruits * state.recruitShare()[area];
    }
  }

  /** Multiplies the survivors by a factor for the age that they have reached. */
  public static void disturb(LivedYear stock, double[] factors) {
    CellLayout layout = stock.layout();
    double[] numbers = stock.state().numbers();
    for (int area = 0; area < layout.areas(); area++) {
      for (int age = 1; age < factors.length; age++) {
        numbers[layout.cell(area, age)] *= factors[age];
      }
    }
    stock.noteSurvivalNoise(factors);
  }

  /** Replaces the numbers with the equilibrium of constant recruits under the fleets' F. */
  public static void settle(FishedStock stock, double recruits) {
    stock.apply();
    settle(stock.state(), stock.survival(), recruits, stock.state().numbers());
    stock.mortality().applyToNewNumbers();
  }

  /** Fills the numbers that constant recruits and survival settle at in a state's cells. */
  public static void settle(
      StockState state, double[] survival, double recruits, double[] numbers) {
    CellLayout layout = state.layout();
    for (int area = 0; area < layout.areas(); area++) {
      Survivorship.fill(
          survival,
          recruits * state.recruitShare()[area],
          layout.youngest(area),
          layout.ages(),
          numbers);
    }
  }
}
