package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.system.conclusions.Study.Outcome;

/** The measures of age structure take short cuts, which must hold however a stock varies. */
class TrueAgesTest {
  private static final List<String> WITH_A_BASELINE =
      List.of("spawner_age", "effective_spawning_ages", "spawner_diversity", "old_fish_share");

  /** Too few fish reach the plus group for any measure to feel them. */
  private static final Study STOCK =
      Study.of(
          """
      years: 30
      replicates: 1
      stock:
        ages: {first: 1, last: 70}
        natural_mortality: 0.4
        growth: {type: von_bertalanffy, l_inf: 800, k: 0.3, t0: -1, weight_coefficient: 2.5e-8}
        maturity: {type: logistic, midpoint: 3, slope: 2}
        recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.8}
        fleets: {net: {selectivity: {type: logistic, midpoint: 3, slope: 1}}}
        initial: {f: 0, burn_in: 0}
      procedures:
        fished: {assessment: perfect, rule: {type: constant_f, f: 0.3}}
        closed: {assessment: perfect, rule: {type: constant_f, f: 0}}
      """);

  @TempDir Path folder;

  private static double[] shares(PlainCsv rows, String column) {
    double total = StatUtils.sum(rows.numbers(column));
    return Arrays.stream(rows.numbers(column)).map(amount -> amount / total).toArray();
  }

  /** The measures of one year's rows by age, each by a plain sum of its own. */
  private static Map<String, Double> byDefinition(PlainCsv rows, PlainCsv yearBefore) {
    Map<String, Double> measures = new TreeMap<>();
    double[] spawners = shares(rows, "spawners");
    measures.put("spawner_age", MathArrays.linearCombination(spawners, rows.numbers("age")));
    measures.put(
        "spawner_diversity", Arrays.stream(spawners).map(p -> p > 0 ? -p * Math.log(p) : 0).sum());
    measures.put("effective_spawning_ages", 1 / StatUtils.sumSq(shares(rows, "spawning_output")));
    Map.of("spawning", "spawning_output", "catch", "catch_numbers")
        .forEach(
            (name, column) -> {
              double[] rising = Arrays.stream(shares(rows, column)).sorted().toArray();
              measures.put("top_age_" + name + "_share", StatUtils.max(rising));
              measures.put(
                  "top_two_ages_" + name + "_share", StatUtils.sum(rising, rising.length - 2, 2));
            });
    double[] numbers = shares(rows, "numbers");
    double[] survival = rows.numbers("survival");
    double[] settled = new double[numbers.length];
    Arrays.setAll(settled, age -> age == 0 ? 1 : settled[age - 1] * survival[age - 1]);
    measures.put(
        "distance_from_equilibrium",
        0.5 * MathArrays.distance1(numbers, MathArrays.normalizeArray(settled, 1)));
    if (!yearBefore.rows().isEmpty()) {
      measures.put(
          "age_turnover", 0.5 * MathArrays.distance1(numbers, shares(yearBefore, "numbers")));
    }
    return measures;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variation | {survival_sigma: 0.3}
          variation | {natural_mortality_cv: 0.3, maturity_cv: 0.2, weight_cv: 0.2, selectivity_cv: 0.2}
          initial | {f: 0, burn_in: 20}
          spawning | {time: 0.7}
          refuge | {share: 0.3}
          males | {natural_mortality: 0.5}
          lamprey | {type: constant, mortality: 0.1}
          natural_mortality_change | {trend: 0.01, sigma: 0.2}
          year_classes | {failures: [{from_year: 5, years: 3}]}
          """)
  void ageMeasuresEqualTheirDefinitionsAndAClosedStockIsItsOwnBaseline(String key, String value) {
    Outcome run =
        STOCK
            .with("stock." + key, value)
            .with("stock.spawning.female_fraction", 0.5)
            .run(folder, "--keep=trajectories,ages");
    PlainCsv fished = run.table("trajectories").where("procedure", "fished");
    PlainCsv ages = run.table("trajectories_by_age").where("procedure", "fished");
    for (int year = 1; year <= 30; year++) {
      PlainCsv rows = ages.where("year", Integer.toString(year));
      Map<String, Double> plain =
          byDefinition(rows, ages.where("year", Integer.toString(year - 1)));
      for (String measure : plain.keySet()) {
        assertThat(fished.numbers(measure)[year - 1])
            .as("%s in year %d", measure, year)
            .isCloseTo(plain.get(measure), within(1e-8));
      }
    }
    PlainCsv closed = run.table("trajectories").where("procedure", "closed");
    for (String measure : WITH_A_BASELINE) {
      assertThat(closed.numbers("unfished_" + measure))
          .as(measure)
          .containsExactly(closed.numbers(measure), within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          natural_mortality_change | {trend: -0.02}
          year_classes | {failures: [{from_year: 2, years: 58}]}
          maturity | {type: at_age, values: [0, 1, 1, 0]}
          males | {natural_mortality: 0.05}
          """)
  void theBaselineFollowsFishForAsLongAsTheyMatter(String key, String value) {
    PlainCsv closed =
        BreadthTest.ALIKE
            .with("years", 60)
            .with("stock.natural_mortality", 0.5)
            .with("stock.initial.f", 0)
            .with("stock.spawning.female_fraction", 0.5)
            .with("stock." + key, value)
            .with("procedures.p.rule.f", 0)
            .with("metrics.old_age", 12)
            .run(folder, "--keep=trajectories")
            .table("trajectories");
    for (String measure : WITH_A_BASELINE) {
      for (int year = 0; year < 60; year++) {
        // The two pool their oldest 0.04% apart.
        assertThat(closed.numbers("unfished_" + measure)[year])
            .as("%s in year %d", measure, year + 1)
            .isCloseTo(closed.numbers(measure)[year], withinPercentage(0.5));
      }
    }
  }

  /** Only the plus group is caught, so its true ages have the shares (1 - s) s^k of the catch. */
  @Test
  void theCatchOfTwoSexesThatMixIsCountedOnce() {
    String stock =
        """
        {ages: {first: 1, last: 3}, natural_mortality: 0.2, growth: {type: fixed, weight: 1},
         maturity: {type: at_age, values: 1}, recruitment: {type: mean, sigma: 0, recruits: 1e6},
         spawning: {female_fraction: 0.5}, males: {natural_mortality: 0.2}, initial: {f: 0.3},
         fleets: {net: {selectivity: {type: at_age, values: [0, 0, 1]}}}}
        """;
    PlainCsv north =
        BreadthTest.ALIKE
            .without("stock")
            .with("stocks.north", stock)
            .with("stocks.south", stock)
            .with("mixing", "{north: {south: 0.2}, south: {north: 0.2}}")
            .run(folder)
            .table("summary")
            .where("stock", "north");
    assertThat(north.numbers("top_age_catch_share"))
        .containsExactly(new double[] {1 - Math.exp(-0.5)}, within(1e-9));
  }

  /** With 40 ages no strong year class reaches the plus group, so the kept ages are true ages. */
  @ParameterizedTest
  @CsvSource({"north, south", "south, north"})
  void aVisitorsOldFishHaveTheirOwnAgesInTheCatch(String visitor, String unit) {
    String stock =
        """
        {ages: {first: 1, last: 3}, natural_mortality: 0.3, growth: {type: fixed, weight: 1},
         maturity: {type: at_age, values: 1}, recruitment: {type: series, recruits: 1000}, initial: {f: 0, burn_in: 0},
         fleets: {net: {selectivity: {type: at_age, values: 1}}}}
        """;
    Study lake =
        BreadthTest.ALIKE
            .without("stock")
            .with("years", 8)
            .with("stocks.north", stock)
            .with("stocks.south", stock)
            .with("stocks." + visitor + ".recruitment.recruits", "[1000, 20000, 1000]")
            .with("mixing." + visitor + "." + unit, 0.5);
    PlainCsv years =
        lake.run(folder, "--keep=trajectories").table("trajectories").where("stock", unit);
    PlainCsv ages =
        lake.with("stocks.north.ages.last", 40)
            .with("stocks.south.ages.last", 40)
            .run(folder, "--keep=ages")
            .table("trajectories_by_age")
            .where("stock", unit);
    for (int year = 1; year <= 8; year++) {
      assertThat(years.numbers("top_age_catch_share")[year - 1])
          .as("year %d", year)
          .isCloseTo(
              StatUtils.max(shares(ages.where("year", Integer.toString(year)), "catch_numbers")),
              within(1e-9));
    }
  }

  /**
   * Almost no fish reach the plus group, where fishing ends. Once the year classes have failed, it
   * is all that is left, with the shares (1 - s) s^k from age 6 on.
   */
  @Test
  void aTinyPlusGroupKeepsItsAgesForTheDayWhenItIsTheWholeStock() {
    PlainCsv years =
        BreadthTest.ALIKE
            .with("years", 6)
            .with("stock.ages.last", 6)
            .with("stock.natural_mortality", 0.1)
            .with("stock.year_classes.failures", "[{from_year: 2, years: 5}]")
            .with("stock.fleets.net.selectivity.values", "[1, 1, 1, 1, 1, 0]")
            .with("stock.initial.f", 2.5)
            .with("procedures.p.rule.f", 2.5)
            .run(folder, "--keep=trajectories")
            .table("trajectories");
    double s = Math.exp(-0.1);
    assertThat(years.numbers("spawner_age")[5]).isCloseTo(6 + s / (1 - s), withinPercentage(0.2));
    assertThat(years.numbers("effective_spawning_ages")[5])
        .isCloseTo((1 + s) / (1 - s), withinPercentage(0.2));
  }

  @Test
  void fishThatOutliveTheMeasuresAreWarnedOf() {
    // exp(-0.005 x 402) = 0.134
    BreadthTest.ALIKE
        .with("stock.natural_mortality", 0.005)
        .isRefused(folder, "13% of the unfished stock has been in the plus group for 400 years");
    assertThat(BreadthTest.ALIKE.with("stock.natural_mortality", 0.02).warnings(folder))
        .doesNotContain("400 years");
  }

  @Test
  void twoSexesThatStartWithoutFishAreNotTakenToLiveTooLong() {
    assertThat(
            BreadthTest.ALIKE
                .with("stock.spawning.female_fraction", 0.5)
                .with("stock.males.natural_mortality", 0.3)
                .with("stock.initial", "{numbers: 0, burn_in: 0}")
                .warnings(folder))
        .doesNotContain("400 years");
  }

  /** Where all ages are alike, the plus group's age changes nothing but the way of measuring. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.3, 0", "0, 0.7"})
  void aPlusGroupIsMeasuredAsItsAgesWouldBe(double refuge, double spawningTime) {
    PlainCsv years =
        BreadthTest.ALIKE
            .with("stock.recruitment.sigma", 0.8)
            .with("stock.refuge.share", refuge)
            .with("stock.spawning.time", spawningTime)
            .with("stock.year_classes.failures", "[{from_year: 10, years: 5}]")
            .with("metrics.old_age", 7)
            .with("sweep", "{stock.ages.last: [3, 90]}")
            .run(folder, "--keep=trajectories")
            .table("trajectories");
    for (String measure : years.header()) {
      if (measure.matches(".*(_age|_ages|_share|diversity|turnover|equilibrium)")) {
        double[] both = years.numbers(measure);
        for (int year = 1; year < 40; year++) {
          // The oldest ages are pooled while they hold under 0.04% of the fish.
          assertThat(both[year])
              .as("%s in year %d", measure, year + 1)
              .isCloseTo(both[40 + year], within(2e-3 * Math.max(1, both[year])));
        }
      }
    }
  }
}
