package org.yearclass.experiments.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.Ages;
import org.yearclass.core.Limits;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.FishedStock;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.loop.Demands;
import org.yearclass.core.loop.World;

/** Each library stock, in its first year under its published F, against its report. */
class PublishedStateTest {
  /** Smale's life tables start at age 0, with Z = 0.5 until the library's first age. */
  private static final double SURVIVAL_TO_AGE_3 = Math.exp(-1.5);

  private static final class FirstYear {
    private final String name;
    private final FishedStock year;
    private final StockState state;

    FirstYear(String name) {
      this.name = name;
      LibraryStock library = LibraryStock.load(name);
      World world =
          library
              .model()
              .start(new RandomStreams(1, 0, 1), new Demands(Set.of(), Set.of(), List.of()));
      world.observe(1);
      world.implement(new Limits(library.model().outline()));
      state = world.live().fished().state();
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
              - new NormalDistribution(null, length, lengthCv * length)
                  .cumulativeProbability(limit));
    }

    void check(String figure, double result, double target, double percent) {
      show(figure, result);
      assertThat(result).as(name + ": " + figure).isCloseTo(target, withinPercentage(percent));
    }

    void show(String figure, double result) {
      System.out.printf(Locale.ROOT, "%s: %s %.4g%n", name, figure, result);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "north-shore-whitefish, 5, 8, 0.87, 1.49",
    "leland-whitefish, 5, 10, 0.42, 0.80",
    "east-traverse-whitefish, 6, 12, 0, 0.46",
    "wfh-01-whitefish, 4, 12, 0.34, 0.67",
    "mi-5-lake-trout, 6, 11, 0.057, 0.324",
    "mh-1-lake-trout, 6, 11, 0.235, 0.660",
    "mm-123-lake-trout, 6, 11, 0.285, 0.676",
    "black-lake-sturgeon, 25, 55, 0.026, 0.102"
  })
  void totalMortality(String name, int from, int to, double fishing, double total) {
    FirstYear stock = new FirstYear(name);
    stock.check("F", stock.mean(stock.year.mortality().fishing(), from, to), fishing, 10);
    stock.check("Z", stock.mean(stock.year.mortality().total(), from, to), total, 10);
  }

  @ParameterizedTest
  @CsvSource({
    "north-shore-whitefish, 4784",
    "leland-whitefish, 5429",
    "east-traverse-whitefish, 1740"
  })
  void eggsPerFemale(String name, double eggs) {
    FirstYear stock = new FirstYear(name);
    double females = stock.state.outline().femaleFraction() * stock.recruits() / SURVIVAL_TO_AGE_3;
    stock.check("eggs per female", stock.year.spawners().output() / females, eggs, 25);
  }

  /** The means of the three years in Smale's Table 7. */
  @ParameterizedTest
  @CsvSource({"north-shore-whitefish, 1190000, 1293000", "leland-whitefish, 257000, 187000"})
  void legalStock(String name, double biomass, double numbers) {
    FirstYear stock = new FirstYear(name);
    stock.check(
        "legal biomass",
        stock.sum(0, cell -> stock.legalNumbers(cell, 432, 0.06) * stock.state.stockWeight()[cell]),
        biomass,
        25);
    stock.check(
        "legal numbers", stock.sum(0, cell -> stock.legalNumbers(cell, 432, 0.06)), numbers, 25);
  }

  @ParameterizedTest
  @CsvSource({
    "wfh-01-whitefish, 805000, 3257000",
    "mi-5-lake-trout, 244000, 3200000",
    "mh-1-lake-trout, 544000, 1230000",
    "mm-123-lake-trout, 458000, 3946000"
  })
  void biomassOfAgeThreeAndOlder(String name, double recruits, double biomass) {
    FirstYear stock = new FirstYear(name);
    stock.check("recruits", stock.recruits(), recruits, 1);
    stock.check(
        "biomass",
        stock.sum(3, cell -> stock.state.numbers()[cell] * stock.state.stockWeight()[cell]),
        biomass,
        25);
    stock.show("SSB", stock.year.spawners().biomass());
    stock.show("SSB per recruit", stock.year.spawners().biomass() / stock.recruits());
    stock.show("yield per recruit", stock.year.landings().total() / stock.recruits());
  }

  @Test
  void sturgeon() {
    FirstYear stock = new FirstYear("black-lake-sturgeon");
    double adults =
        stock.sum(
            25,
            cell -> stock.year.mortality().meanNumbers()[cell] * stock.state.stockWeight()[cell]);
    stock.check("adult biomass per 1,000 recruits", 1000 * adults / stock.recruits(), 48_057, 25);
    stock.check(
        "yield per 1,000 recruits",
        1000 * stock.year.landings().total() / stock.recruits(),
        1522,
        25);
    stock.check(
        "legal numbers", stock.sum(0, cell -> stock.legalNumbers(cell, 50, 0.08)), 1599, 25);
  }
}
