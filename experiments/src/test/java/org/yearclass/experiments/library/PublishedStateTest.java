package org.yearclass.experiments.library;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Smale's whitefish and the sturgeon, in their first year, against their reports. */
class PublishedStateTest {
  /** Smale's life tables start at age 0, with Z = 0.5 until the library's first age. */
  private static final double SURVIVAL_TO_AGE_3 = Math.exp(-1.5);

  @ParameterizedTest
  @CsvSource({
    "north-shore-whitefish, 5, 8, 0.87, 1.49",
    "leland-whitefish, 5, 10, 0.42, 0.80",
    "east-traverse-whitefish, 6, 12, 0, 0.46",
    "black-lake-sturgeon, 25, 55, 0.026, 0.102"
  })
  void fishingAndTotalMortalityAreNearThosePublished(
      String name, int from, int to, double fishing, double total) {
    FirstYear stock = new FirstYear(name);
    stock.check("F", stock.mean(stock.year.fishingMortality(), from, to), fishing, 10);
    stock.check("Z", stock.mean(stock.year.totalMortality(), from, to), total, 10);
  }

  @ParameterizedTest
  @CsvSource({
    "north-shore-whitefish, 4784",
    "leland-whitefish, 5429",
    "east-traverse-whitefish, 1740"
  })
  void eggsPerFemaleAreNearThosePublished(String name, double eggs) {
    FirstYear stock = new FirstYear(name);
    double females = stock.state.outline().femaleFraction() * stock.recruits() / SURVIVAL_TO_AGE_3;
    stock.check("eggs per female", stock.year.spawners().output() / females, eggs, 25);
  }

  /** The means of the three years in Smale's Table 7. */
  @ParameterizedTest
  @CsvSource({"north-shore-whitefish, 1190000, 1293000", "leland-whitefish, 257000, 187000"})
  void theLegalStockIsNearThatPublished(String name, double biomass, double numbers) {
    FirstYear stock = new FirstYear(name);
    stock.check(
        "legal biomass",
        stock.sum(0, cell -> stock.legalNumbers(cell, 432, 0.06) * stock.state.stockWeight()[cell]),
        biomass,
        25);
    stock.check(
        "legal numbers", stock.sum(0, cell -> stock.legalNumbers(cell, 432, 0.06)), numbers, 25);
  }

  @Test
  void sturgeonBiomassYieldAndNumbersAreNearThosePublished() {
    FirstYear stock = new FirstYear("black-lake-sturgeon");
    double adults =
        stock.sum(
            25,
            cell ->
                stock.year.state().numbers()[cell]
                    * stock.year.meanSurvival(cell)
                    * stock.state.stockWeight()[cell]);
    stock.check("adult biomass per 1,000 recruits", 1000 * adults / stock.recruits(), 48_057, 25);
    stock.check(
        "yield per 1,000 recruits", 1000 * stock.year.totalYield() / stock.recruits(), 1522, 25);
    stock.check(
        "legal numbers", stock.sum(0, cell -> stock.legalNumbers(cell, 50, 0.08)), 1599, 25);
  }
}
