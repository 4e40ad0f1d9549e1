package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.testing.PlainCsv;

/** Fish that are not in a unit must not set its limit unseen. */
class AbsentFishTest {
  /** North's fish are all of legal length, and south's only half. */
  private static final Study LAKE =
      Study.of(
          """
      years: 5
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

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: constant_f, f: 0.3}",
        "{type: mortality_cap, annual_mortality: 0.4511883639059736}"
      })
  void aVisitorSetsTheFishingOnlyInTheYearsWhenItComes(String rule) {
    Study visited =
        LAKE.with("mixing.north.south", "{1: 0, 3: 0.4, 4: 0, 5: 0.1}")
            .without("procedures.p.rule")
            .with("procedures.p.rule", rule);
    PlainCsv south =
        visited.run(folder, "--keep=trajectories").table("trajectories").where("stock", "south");
    assertThat(south.numbers("population_f"))
        .containsExactly(new double[] {0.3, 0.3, 0.15, 0.3, 0.15}, within(1e-9));
    assertThat(visited.warnings(folder)).doesNotContain("selects most");
  }

  @Test
  void agesThatStayAwayAndYetSetTheFishingAreWarnedOf() {
    Study nursery =
        LAKE.with("stocks.north.growth.length", "[400, 400, 1400]")
            .with("mixing.north.south", "[0.4, 0.4, 0]");
    assertThat(nursery.warnings(folder))
        .contains("the fish that net selects most are not in south")
        .contains("at most 50% of that fleet's F");
  }
}
