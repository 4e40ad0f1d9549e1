package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.system.conclusions.Study.Outcome;

/**
 * The stocks of a lake live their past together. Every fish here weighs 1, spawns on 1 January and
 * is fully selected, so a population of constant recruits R settles at R / (1 - survival).
 */
class LakePastTest {
  private static final String STOCK =
      """
      {ages: {first: 1, last: 6}, natural_mortality: 0.3, spawning: {female_fraction: 1},
       growth: {type: fixed, weight: 1, length: 500}, maturity: {type: at_age, values: 1},
       recruitment: {type: mean, recruits: 1000, sigma: 0},
       fleets: {net: {selectivity: {type: at_age, values: 1}}},
       sampling: {catch_sigma: 0}, initial: {f: 0.1}}
      """;

  private static final double UNFISHED = 1000 / (1 - Math.exp(-0.3));

  /** Of the northern population, 40% is fished in the south. */
  private static final double NORTH = 1000 / (1 - 0.6 * Math.exp(-0.4) - 0.4 * Math.exp(-0.9));

  private static final double SOUTH = 1000 / (1 - Math.exp(-0.9));

  private static final Study LAKE =
      Study.of("{years: 2, replicates: 1, mixing: {north: {south: 0.4}}}")
          .with("stocks.north", STOCK)
          .with("stocks.south", STOCK)
          .with("stocks.south.initial.f", 0.6)
          .with("procedures.same.rule", "{type: average_yield}");

  @TempDir Path folder;

  /** The mean of the past catches keeps the lake where it is only if they were the lake's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {f: 0.1}              | {f: 0.6}
          {f: 0.1, burn_in: 0}  | {f: 0.6, burn_in: 0}
          {f: 0.1, burn_in: 20} | {f: 0.6, burn_in: 45}
          {f: 0.1, burn_in: 0}  | {f: 0.6}
          """)
  void mixingPopulationsStartFromTheEquilibriumOfTheLake(String north, String south) {
    staysAtItsEquilibrium(
        LAKE.with("stocks.north.initial", north).with("stocks.south.initial", south));
  }

  @Test
  void aPopulationOfGivenNumbersMixesInThePast() {
    double survival = 1 - 1000 / NORTH;
    List<Double> numbers = new ArrayList<>();
    for (int age = 0; age < 6; age++) {
      numbers.add(1000 * Math.pow(survival, age) / (age == 5 ? 1 - survival : 1));
    }
    staysAtItsEquilibrium(LAKE.with("stocks.north.initial.numbers", numbers));
  }

  @Test
  void depletionIsThatOfThePopulationInItsLake() {
    staysAtItsEquilibrium(
        LAKE.with("stocks.north.initial", "{depletion: " + NORTH / UNFISHED + "}")
            .with("stocks.south.initial", "{depletion: " + SOUTH / UNFISHED + "}"));
  }

  private void staysAtItsEquilibrium(Study lake) {
    Outcome run = lake.run(folder);
    double southernCatch = (SOUTH + 0.4 * NORTH) * 0.6 / 0.9 * (1 - Math.exp(-0.9));

    assertThat(of(run, "north", "ssb")).containsOnly(new double[] {NORTH}, within(0.01));
    assertThat(of(run, "south", "ssb")).containsOnly(new double[] {SOUTH}, within(0.01));
    assertThat(of(run, "south", "yield")).containsOnly(new double[] {southernCatch}, within(0.01));
  }

  private static double[] of(Outcome run, String stock, String variable) {
    return run.years("same").where("stock", stock).numbers(variable);
  }

  @Test
  void populationsThatMixFreelyMayStateTheSameDepletion() {
    Outcome run =
        LAKE.with("mixing", "{north: {south: 0.5}, south: {north: 0.5}}")
            .with("stocks.north.initial", "{depletion: 0.5}")
            .with("stocks.south.initial", "{depletion: 0.5}")
            .run(folder);

    assertThat(of(run, "north", "ssb")[0]).isCloseTo(0.5 * UNFISHED, withinPercentage(1e-3));
  }

  @Test
  void aDepletionThatTheOtherUnitsDoNotLeaveIsRefused() {
    LAKE.with("stocks.north.initial", "{depletion: 0.9}")
        .isRefused(folder, "stocks.north.initial.depletion", "`initial: {f: 0.3}`");
  }

  @Test
  void depletionHoldsUnderSharedLampreyBesideGivenNumbers() {
    String host = "{midpoint: 400, slope: 0.05, survival: 0.5}";
    Outcome run =
        LAKE.with("stocks.north.initial", "{depletion: 0.5, burn_in: 0}")
            .with("stocks.south.initial", "{f: 0.2, numbers: 500}")
            .with("lamprey", "{abundance: 100, attacks: 5, half_saturation: 1000, sigma: 0}")
            .with("lamprey.hosts", "{north: " + host + ", south: " + host + "}")
            .run(folder);

    assertThat(of(run, "north", "ssb")[0]).isCloseTo(0.5 * UNFISHED, withinPercentage(1e-3));
  }

  @Test
  void aCorrelationNeedsNoiseToTie() {
    LAKE.with("recruitment_correlation", 0.5)
        .with("stocks.north.recruitment.sigma", 0.4)
        .isRefused(folder, "recruitment_correlation", "south has none");
  }

  /** With even weather, the noise is all that moves the recruits of a smooth start. */
  @Tag("slow")
  @Test
  void aCorrelationTiesTheNoiseOfRecruitsThatFollowTheWeather() {
    Outcome run =
        LAKE.without("mixing")
            .with("replicates", 300)
            .with("recruitment_correlation", 0.8)
            .with("stocks.north.recruitment.sigma", 0.2)
            .with("stocks.south.initial.burn_in", 0)
            .with(
                "stocks.south.recruitment",
                "{type: ice_and_spring, recruits_per_index: 1, sigma: 0.2, climate: {ice_cover: [50, 50], spring_warmth: [0, 0]}}")
            .run(folder);
    double[] north =
        run.years("same").where("stock", "north").where("year", "2").numbers("recruits");
    double[] south =
        run.years("same").where("stock", "south").where("year", "2").numbers("recruits");

    assertThat(new PearsonsCorrelation().correlation(north, south)).isCloseTo(0.8, within(0.07));
  }
}
