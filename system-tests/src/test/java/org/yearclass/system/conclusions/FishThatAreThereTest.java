package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.testing.PlainCsv;

/** Levels of fishing go by the fish that are there, so a trace of other fish changes nothing. */
class FishThatAreThereTest {
  /** North's fish are all of legal length, and south's only half. Both are at equilibrium. */
  private static final Study HALF_LEGAL =
      Study.of(
          """
      years: 2
      replicates: 1
      stocks:
        north: &north
          ages: {first: 1, last: 3}
          natural_mortality: 0.3
          growth: {type: fixed, weight: 1, length: 1400}
          maturity: {type: at_age, values: [0, 1, 1]}
          recruitment: {type: mean, sigma: 0, recruits: 1000}
          initial: {f: 0}
          fleets: {net: {minimum_length: 400, selectivity: {type: at_age, values: 1}}}
        south:
          <<: *north
          growth: {type: fixed, weight: 1, length: 400}
      procedures:
        p: {assessment: perfect, rule: {type: constant_f, f: 0.3}}
      """);

  /** The net selects the large population's fish several times as much as the small one's. */
  private static final Study TWO_SIZES =
      Study.of(
          """
      years: 6
      replicates: 1
      stocks:
        small: &small
          ages: {first: 1, last: 8}
          natural_mortality: 0.3
          growth: {type: fixed, weight: [1, 2, 3, 4, 5, 6, 7, 8], length: [150, 220, 280, 330, 370, 400, 420, 440]}
          maturity: {type: logistic, by: age, midpoint: 4, slope: 2}
          recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0}
          fleets: {net: {selectivity: {type: logistic, l50: 470, l95: 600}}}
          initial: {f: 0.2, burn_in: 5}
        large:
          <<: *small
          growth: {type: fixed, weight: [2, 4, 6, 8, 10, 12, 14, 16], length: [230, 340, 430, 510, 570, 620, 660, 690]}
      procedures:
        f: {assessment: perfect, rule: {type: constant_f, f: 0.3}}
        cap: {assessment: perfect, rule: {type: mortality_cap, annual_mortality: 0.45, minimum_spr: 0.2}}
        spr: {assessment: perfect, rule: {type: constant_spr, spr: 0.6}}
        ssbr: {assessment: perfect, rule: {type: ssbr_target, annual_mortality: 0.4, from_age: 5}}
        quota: {assessment: perfect, rule: {type: constant_catch, catch: 1e9}}
        fishable: {assessment: perfect, rule: {type: formula, catch: 0.1 * fishable_biomass}}
        production: {assessment: perfect, rule: {type: equal_production}}
        pooled: {assessment: perfect, rule: {type: constant_f, f: 0.3}, pools: {both: {small: 0.3, large: 0.7}}}
      """);

  @TempDir Path folder;

  /** With 0.4 visitors for each of its own, the unit's mean selectivity is (0.5 + 0.4) / 1.4. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: constant_f, f: 0.3}",
        "{type: mortality_cap, annual_mortality: 0.4511883639059736}"
      })
  void aUnitsFishingIsTheMeanOverItsOwnFishAndItsVisitors(String rule) {
    Study.Outcome run =
        HALF_LEGAL
            .with("mixing.north.south", "{1: 0.4, 2: 0}")
            .without("procedures.p.rule")
            .with("procedures.p.rule", rule)
            .run(folder);

    assertThat(Lakes.years(run, "south", "f"))
        .containsExactly(new double[] {0.3, 0.3}, within(1e-9));
    assertThat(Lakes.years(run, "south", "population_f"))
        .containsExactly(new double[] {0.3 * 0.5 * 1.4 / 0.9, 0.3}, within(1e-9));
  }

  @Test
  void visitorsOfAgesThatStayAwayDoNotSetTheFishing() {
    Study.Outcome run =
        HALF_LEGAL
            .with("stocks.north.growth.length", "[400, 400, 1400]")
            .with("mixing.north.south", "[0.4, 0.4, 0]")
            .run(folder);

    assertThat(Lakes.years(run, "south", "population_f"))
        .containsExactly(new double[] {0.3, 0.3}, within(1e-9));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      stocks.small.initial.f       | 0.2
      stocks.*.f_ages              | {first: 5, last: 8}
      stocks.small.implementation  | {max_f: 0.25}
      mixing.small.large           | [0, 0, 0, 0, 0, 0, 1, 1]
      mixing.small.large           | [1, 0, 0, 0, 0, 0, 0, 0]
      """)
  void oneVisitorInAMillionChangesNextToNothing(String path, String value) {
    Study without =
        TWO_SIZES.with(path.replace("*", "small"), value).with(path.replace("*", "large"), value);

    assertNearlyAlike(without.with("mixing.large.small", 1e-6), without);
  }

  /** The year of the past that a lake shares must not start the noise of a smooth start. */
  @Test
  void aTraceOfMixingLeavesTheNoiseInGrowthAsItWas() {
    Study apart = HALF_LEGAL;
    for (String stock : List.of("stocks.north", "stocks.south")) {
      apart =
          apart
              .without(stock + ".growth")
              .with(
                  stock + ".growth",
                  "{type: von_bertalanffy, l_inf: 600, k: 0.6, weight_coefficient: 1e-8, year_sigma: 0.2, cohort_sigma: 0.05}")
              .with(stock + ".initial", "{f: 0.2, burn_in: 0}");
    }

    assertNearlyAlike(apart.with("mixing.north.south", 1e-6), apart);
  }

  @Test
  void oneMaleInAMillionChangesNextToNothing() {
    Study females =
        TWO_SIZES
            .without("stocks.large")
            .without("procedures.pooled")
            .with("stocks.small.spawning.female_fraction", 1);

    assertNearlyAlike(
        females
            .with("stocks.small.spawning.female_fraction", 0.999999)
            .with("stocks.small.males.growth", "{type: fixed, weight: 5, length: 690}"),
        females);
  }

  @Test
  void aTraceOfAFleetDoesNotBringAnUnfishedAgeUnderTheCap() {
    Study one =
        HALF_LEGAL
            .without("stocks.south")
            .with("stocks.north.natural_mortality", "[1, 0.3, 0.3]")
            .with("stocks.north.fleets.net.selectivity.values", "[0, 1, 1]")
            .without("procedures.p.rule")
            .with("procedures.p.rule", "{type: mortality_cap, annual_mortality: 0.45}");

    assertNearlyAlike(
        one.with("stocks.north.fleets.net.share", 0.999999)
            .with(
                "stocks.north.fleets.seine",
                "{share: 1e-6, selectivity: {type: at_age, values: 1}}"),
        one);
  }

  private void assertNearlyAlike(Study withTrace, Study without) {
    PlainCsv found = withTrace.run(folder).table("trajectories");
    PlainCsv expected = without.run(folder).table("trajectories");
    for (String column : List.of("yield", "ssb", "f", "z")) {
      double[] values = found.numbers(column);
      double[] wanted = expected.numbers(column);
      assertThat(values).isNotEmpty().hasSameSizeAs(wanted);
      for (int row = 0; row < wanted.length; row++) {
        assertThat(values[row])
            .as(column + " in row " + row)
            .isCloseTo(wanted[row], within(Double.isNaN(wanted[row]) ? 0 : 1e-3 * wanted[row]));
      }
    }
  }
}
