package org.yearclass.experiments.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.yearclass.core.Ages;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;

/** A library stock at the equilibrium of its published F. */
final class FirstYear {
  private final String name;
  final FishedStock year;
  final StockState state;

  FirstYear(String name) {
    this.name = name;
    LibraryStock library = LibraryStock.load(name);
    state = library.model().initialYear().state();
    year = new FishedStock(state);
    System.arraycopy(
        new PerRecruit(state).at(Objects.requireNonNull(library.stock().initial().f())).fleetF(),
        0,
        year.fleetF(),
        0,
        state.fleets());
    year.apply();
  }

  /** The mean over some ages, outside any refuge. */
  double mean(double[] byCell, int from, int to) {
    int first = state.outline().ages().first();
    return Arrays.stream(byCell, from - first, to - first + 1).average().orElseThrow();
  }

  /** The sum over all areas, from an age on. */
  double sum(int fromAge, IntToDoubleFunction byCell) {
    Ages ages = state.outline().ages();
    return IntStream.range(0, state.cells())
        .filter(cell -> ages.first() + cell % ages.count() >= fromAge)
        .mapToDouble(byCell)
        .sum();
  }

  double recruits() {
    return sum(0, cell -> state.numbers()[cell])
        - sum(state.outline().ages().first() + 1, cell -> state.numbers()[cell]);
  }

  double legalNumbers(int cell, double limit, double lengthCv) {
    double length = state.length()[cell];
    return state.numbers()[cell]
        * (1
            - new NormalDistribution(null, length, lengthCv * length).cumulativeProbability(limit));
  }

  void check(String figure, double result, double target, double percent) {
    show(figure, result);
    assertThat(result).as(name + ": " + figure).isCloseTo(target, withinPercentage(percent));
  }

  void show(String figure, double result) {
    System.out.printf(Locale.ROOT, "%s: %s %.4g%n", name, figure, result);
  }
}
