package org.yearclass.system.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.core.Ages;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.LivedYear;

/** The rules' targets, worked from the true year without the product's per-recruit code. */
final class Arithmetic {
  private Arithmetic() {}

  static double spawnersPerRecruit(StockState state, IntToDoubleFunction totalMortality) {
    int ages = state.outline().ages().count();
    double sum = 0;
    for (int area = 0; area < state.areas(); area++) {
      double alive = state.recruitShare()[area];
      for (int cell = area * ages; cell < (area + 1) * ages; cell++) {
        double z = totalMortality.applyAsDouble(cell);
        double fish = cell % ages == ages - 1 ? alive / -Math.expm1(-z) : alive;
        sum +=
            fish
                * Math.exp(-state.outline().spawningTime() * z)
                * state.maturity()[cell]
                * state.spawningWeight()[cell];
        alive *= Math.exp(-z);
      }
    }
    return sum;
  }

  static double spawnersPerRecruit(LivedYear year) {
    return spawnersPerRecruit(year.state(), cell -> year.totalMortality()[cell]);
  }

  static double spr(LivedYear year) {
    StockState state = year.state();
    return spawnersPerRecruit(year)
        / spawnersPerRecruit(state, cell -> state.naturalMortality()[cell]);
  }

  /** SSB per recruit over that of the lake trout target schedule. */
  static double overSchedule(LivedYear year, double annualMortality, int fromAge) {
    StockState state = year.state();
    Ages ages = state.outline().ages();
    return spawnersPerRecruit(year)
        / spawnersPerRecruit(
            state,
            cell ->
                ages.first() + cell % ages.count() < fromAge
                    ? state.naturalMortality()[cell]
                    : -Math.log(1 - annualMortality));
  }

  static double annualMortality(LivedYear year) {
    return 1 - Math.exp(-year.highestTotal());
  }

  /** The yield of the first two fleets, which are the managed ones. */
  static double managedYield(LivedYear year) {
    return year.yieldOf(0) + year.yieldOf(1);
  }

  static double landingRate(LivedYear year, int cell) {
    return IntStream.range(0, year.state().fleets())
        .mapToDouble(fleet -> year.fleetF()[fleet] * year.state().landedSelectivity(fleet)[cell])
        .sum();
  }

  static double fishLanded(LivedYear year) {
    return IntStream.range(0, year.state().cells())
        .mapToDouble(
            cell ->
                landingRate(year, cell) * year.state().numbers()[cell] * year.meanSurvival(cell))
        .sum();
  }

  /** Within one part in a million. */
  static void assertMeets(double achieved, double target) {
    assertThat(achieved).isCloseTo(target, within(1e-6 * Math.abs(target)));
  }
}
