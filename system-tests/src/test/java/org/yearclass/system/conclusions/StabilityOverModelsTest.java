package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Where all ages spawn alike and a share s survives, (1 + s) / (1 - s) ages carry the spawning, and
 * the gain is the root of its inverse. So the lighter fishing is the more stable on every count.
 */
class StabilityOverModelsTest {
  private static final Study LAKE =
      Study.of(
          """
      first_year: 2001
      years: 30
      replicates: 20
      stocks:
        north: &stock
          ages: {first: 1, last: 3}
          natural_mortality: 0.3
          growth: {type: fixed, weight: 1}
          maturity: {type: at_age, values: 1}
          spawning: {time: 0, female_fraction: 1}
          recruitment: {type: mean, recruits: 1000, sigma: 0.2}
          fleets: {net: {selectivity: {type: at_age, values: 1}}}
          initial: {f: 1}
        south: *stock
      recruitment_correlation: 0
      procedures:
        a: {assessment: perfect, by_stock: {north: {rule: {type: constant_f, f: 0.1}}, south: {rule: {type: constant_f, f: 0.6}}}}
        b: {assessment: perfect, by_stock: {north: {rule: {type: constant_catch, catch: 500}}, south: {rule: {type: constant_f, f: 0.2}}}}
      scenarios:
        usual: {}
        odd: {stocks.north.recruitment.recruits: 20000}   # the quota is then the lighter
        test: {stocks.south.natural_mortality: 3}
      reference_set: {usual: 4, odd: 1}
      """);

  @Test
  void eachStockOfALakeHasAWeightedVerdictThatNamesItsDissent(@TempDir Path folder)
      throws IOException {
    String report = Files.readString(LAKE.run(folder).folder().resolve("report.html"));

    assertThat(report)
        .containsPattern(
            "Over the reference set, from 2001 to 2030[^“]*“a” keeps the spawning stock of north most stable[^\"]*"
                + "The scenarios disagree: in “odd”, with 20% of the weight, [^\"]* under “b” than under “a”")
        .containsPattern(
            "Over the reference set, from 2001 to 2030[^“]*“b” keeps the spawning stock of south most stable[^\"]*"
                + "None of the 2 scenarios clearly goes against this");
  }
}
