package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.system.conclusions.Study.Outcome;

/** Fish on a growth curve go on growing in the plus group, so its age changes no result. */
class GrowingPlusGroupTest {
  /** Its fish have a third of their final weight at age 10. */
  static final String STOCK =
      """
      {ages: {first: 1, last: 10}, natural_mortality: 0.15,
       growth: {type: von_bertalanffy, l_inf: 700, k: 0.12, weight_coefficient: 1e-8},
       maturity: {type: logistic, midpoint: 6, slope: 2},
       recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0},
       initial: {f: 0.1, burn_in: 0},
       fleets: {net: {selectivity: {type: logistic, midpoint: 4, slope: 2}}}}
      """;

  static final String RICH_DATA =
      """
      {catch_sigma: 0.01, effort_sigma: 0.02, sample_size: 20000,
       surveys: {s: {sigma: 0.02, sample_size: 20000, selectivity: {type: logistic, midpoint: 2, slope: 2}}}}
      """;

  static final Study STEADY =
      Study.of(
              """
          years: 12
          replicates: 1
          procedures: {p: {assessment: perfect, rule: {type: constant_f, f: 0.1}}}
          """)
          .with("stock", STOCK);

  private static final Study NOISY =
      STEADY
          .with("replicates", 2)
          .with("stock.recruitment.sigma", 0.5)
          .with("stock.initial.burn_in", 25)
          .with("stock.spawning.female_fraction", 0.5)
          .with(
              "procedures",
              """
              {spr: {assessment: perfect, rule: {type: constant_spr, spr: 0.4}},
               lagged: {assessment: {type: shortcut, lag: 2}, rule: {type: fmsy}},
               limit: {assessment: perfect, rule: {type: constant_f, f: 0.4}, size_limits: [{minimum: 600}]},
               equal: {assessment: perfect, rule: {type: equal_production}},
               old: {assessment: perfect, rule: {type: formula, catch: "0.1 * numbers(3, OLDEST)"}}}
              """);

  @TempDir Path folder;

  static double weight(int age) {
    return 1e-8 * Math.pow(700 * (1 - Math.exp(-0.12 * age)), 3);
  }

  static double logistic(int age, double midpoint) {
    return 1 / (1 + Math.exp(-2 * (age - midpoint)));
  }

  /** The sum from an age on of an amount per fish, over one recruit's survivors under an F. */
  static double perRecruit(double f, int from, IntToDoubleFunction amount) {
    double alive = 1;
    double sum = 0;
    for (int age = 1; age < 400; age++) {
      sum += age >= from ? alive * amount.applyAsDouble(age) : 0;
      alive *= Math.exp(-0.15 - f * logistic(age, 4));
    }
    return sum;
  }

  private static double spawners(double f) {
    return perRecruit(f, 1, age -> logistic(age, 6) * weight(age));
  }

  /** Beverton-Holt with a steepness of 0.7. */
  private static double recruits(double f) {
    return 1e6 * (2.8 - 0.3 * spawners(0) / spawners(f)) / 2.5;
  }

  private static double sustainableYield(double f) {
    return recruits(f) * perRecruit(f, 1, age -> weight(age) * caught(f, age));
  }

  private static double caught(double f, int age) {
    double fishing = f * logistic(age, 4);
    return fishing / (0.15 + fishing) * (1 - Math.exp(-0.15 - fishing));
  }

  @Test
  void referencePointsAreThoseOfFishThatNeverStopGrowing() {
    PlainCsv points = STEADY.run(folder).table("reference_points");
    double[] yields =
        IntStream.range(0, 2000).mapToDouble(i -> sustainableYield(1e-4 * i)).toArray();
    double msy = StatUtils.max(yields);
    double fishingAtMsy = 1e-4 * Arrays.stream(yields).boxed().toList().indexOf(msy);
    assertThat(points.numbers("unfished_ssb")[0])
        .isCloseTo(1e6 * spawners(0), withinPercentage(0.001));
    assertThat(points.numbers("msy")[0]).isCloseTo(msy, withinPercentage(0.001));
    assertThat(points.numbers("f_msy")[0]).isCloseTo(fishingAtMsy, within(1e-4));
  }

  private static void agree(Outcome young, Outcome old) {
    for (String name : List.of("reference_points", "summary")) {
      PlainCsv found = young.table(name);
      PlainCsv expected = old.table(name);
      for (String column : expected.header()) {
        for (int row = 0; row < expected.rows().size(); row++) {
          String cell = expected.text(column).get(row);
          if (cell.matches("-?[0-9][-0-9.E]*") && !column.endsWith("_se")) {
            double value = Double.parseDouble(cell);
            assertThat(Double.parseDouble(found.text(column).get(row)))
                .as("%s of %s", column, expected.rows().get(row).subList(0, 2))
                .isCloseTo(value, within(2e-3 * Math.max(1, Math.abs(value))));
          }
        }
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maturity | {type: logistic, l50: 500, l95: 560}
          males | {growth: {type: von_bertalanffy, l_inf: 500, k: 0.2, weight_coefficient: 1e-8}}
          refuge | {share: 0.3}
          growth.cohort_sigma | 0.1
          growth.k | {distribution: uniform, min: 0.12, max: 0.3}
          fleets.net.selectivity | {type: dome, peak: 8, left_width: 3, right_width: 10}
          lamprey | {type: population, abundance: 1e5, attacks: 5, half_saturation: 1e6, midpoint: 550, slope: 0.02, survival: 0.5}
          """)
  void noResultDependsOnTheAgeOfThePlusGroup(String key, String value) {
    Study study = NOISY.with("stock." + key, value);
    agree(endingAt(10, study).run(folder), endingAt(70, study).run(folder));
  }

  private static Study endingAt(int last, Study study) {
    return study
        .with("stock.ages.last", last)
        .with("procedures.old.rule.catch", "\"0.1 * numbers(3, " + last + ")\"");
  }

  /** The two populations finish growing at different ages. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mixing | {north: {south: 0.3}, south: {north: 0.1}}
          procedures.p.pools | {both: {north: 0.2, south: 0.8}}
          """)
  void noResultOfALakeDependsOnTheAgeOfThePlusGroup(String key, String value) {
    Study lake =
        STEADY
            .without("stock")
            .with("stocks.north", STOCK)
            .with("stocks.south", STOCK)
            .with("stocks.south.growth.k", 0.4)
            .with("procedures.p.rule", "{type: constant_spr, spr: 0.4}")
            .with(key, value);
    agree(
        lake.run(folder),
        lake.with("stocks.north.ages.last", 70).with("stocks.south.ages.last", 70).run(folder));
  }

  @Test
  void aTraceOfGrowingVisitorsLeavesFishOfGivenWeightsAsTheyWere() {
    Study lake =
        STEADY
            .without("stock")
            .with("stocks.north", STOCK)
            .with("stocks.south", STOCK)
            .with("stocks.south.growth", "{type: fixed, weight: 1}")
            .with("stocks.south.maturity.midpoint", 9);
    assertThat(
            lake.with("mixing.north.south", 1e-9)
                .run(folder)
                .table("summary")
                .where("stock", "south")
                .numbers("mean_ssb"))
        .containsExactly(
            lake.run(folder).table("summary").where("stock", "south").numbers("mean_ssb"),
            within(10.0));
  }

  @Test
  void givenNumbersAndResultsByAgeHaveTheFilesPlusGroup() {
    double[] numbers = new double[10];
    Arrays.setAll(
        numbers, i -> 1e6 * perRecruit(0.1, i + 1, age -> i == 9 || age == i + 1 ? 1 : 0));
    Outcome run =
        STEADY
            .with("stock.initial", "{numbers: " + Arrays.toString(numbers) + "}")
            .run(folder, "--keep=trajectories,ages");
    PlainCsv first = run.table("trajectories_by_age").where("year", "1");
    assertThat(first.numbers("numbers")).containsExactly(numbers, within(1e-3));
    assertThat(run.years("p").numbers("ssb")[0])
        .isCloseTo(1e6 * spawners(0.1), withinPercentage(0.001));
    assertThat(first.numbers("survival")[9]).isCloseTo(Math.exp(-0.25), within(1e-6));
  }

  @Test
  @Tag("slow")
  void aScriptSeesTheFilesPlusGroupWithTheMeanWeightOfItsFish() {
    Study study =
        STEADY
            .with("years", 1)
            .with("stock.sampling", "{sample_size: 1000000}")
            .with(
                "procedures.p.rule",
                Scripted.PYTHON.script(
                    folder,
                    "",
                    """
                def advise(data, parameters):
                    truth = data["estimate"]
                    assert len(data["ages"]) == len(truth["numbers"]) == 10
                    return [truth["numbers"][-1], truth["stock_weight"][-1], data["biology"]["stock_weight"][-1][-1],
                            data["catch_ages"]["net"][-1][-1]][parameters["part"]]
                """))
            .with("stock.initial.burn_in", 20)
            .with("procedures.p.rule.parameters.part", 0)
            .with("sweep", "{procedures.p.rule.parameters.part: [0, 1, 2, 3]}");
    double fish = perRecruit(0.1, 10, age -> 1);
    double meanWeight = perRecruit(0.1, 10, GrowingPlusGroupTest::weight) / fish;
    IntToDoubleFunction caught = age -> caught(0.1, age);

    double[] told = Scripted.run(study, folder).years("p").numbers("tac");

    assertThat(told[0]).isCloseTo(recruits(0.1) * fish, withinPercentage(0.001));
    assertThat(told[1]).isCloseTo(meanWeight, withinPercentage(0.001));
    assertThat(told[2]).isCloseTo(meanWeight, withinPercentage(0.001));
    assertThat(told[3])
        .isCloseTo(perRecruit(0.1, 10, caught) / perRecruit(0.1, 1, caught), within(0.002));
  }

  /** Nothing here goes by size, so following the plus group's ages must change no yield. */
  @Test
  void valuesAndNoiseByAgeHoldForTheWholePlusGroup() {
    String rising = "[0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]";
    Study study =
        STEADY
            .with("stock.maturity", "{type: at_age, values: " + rising + "}")
            .with(
                "stock.fleets.net",
                "{weight: " + rising + ", selectivity: {type: at_age, values: " + rising + "}}")
            .with("stock.spawning.fecundity.at_age", rising)
            .with(
                "stock.variation",
                "{survival_sigma: 0.2, natural_mortality_cv: 0.2, selectivity_cv: 0.2, selectivity_steps: {sigma: 0.1, correlation: 0.5}}")
            .with(
                "stock.sampling",
                "{catch_errors: {sigma: 0.2}, surveys: {s: {errors: {sigma: 0.2}, selectivity: {type: at_age, values: "
                    + rising
                    + "}}}}")
            .with("procedures.p.assumes.natural_mortality", rising)
            .with(
                "procedures.p.rule",
                "{type: formula, survey: s, f: '0.1 * index(1) / index(2) + mean_age(1) / 100'}");

    assertThat(study.run(folder).years("p").numbers("yield"))
        .containsExactly(
            study
                .with("stock.growth", "{type: fixed, weight: 1}")
                .run(folder)
                .years("p")
                .numbers("yield"),
            within(0.01));
  }

  @Test
  void theSamplesOfLengthsAreThoseOfGrownFish() {
    Study study =
        STEADY
            .with("stock.sampling.lengths", "{sample_size: 100000}")
            .with("procedures.p.assessment", "length_based_spr")
            .with("procedures.p.rule", "{type: formula, catch: \"100 * spr * mean_length(0, 1)\"}");
    assertThat(study.run(folder).years("p").numbers("tac")[0])
        .isCloseTo(
            study.with("stock.ages.last", 70).run(folder).years("p").numbers("tac")[0],
            withinPercentage(0.2));
  }

  @Test
  void anAssessmentOfTheFilesAgesFindsTheStock() {
    Outcome run =
        STEADY
            .with("years", 2)
            .with("stock.recruitment.sigma", 0.3)
            .with("stock.initial.burn_in", 30)
            .with("stock.sampling", RICH_DATA)
            .with("procedures.p.assessment", "catch_at_age")
            .with("procedures.p.size_limits", "[{minimum: 300}]")
            .run(folder);
    assertThat(run.years("p").numbers("ssb_estimate_ratio")[0]).isCloseTo(1, within(0.05));
  }
}
