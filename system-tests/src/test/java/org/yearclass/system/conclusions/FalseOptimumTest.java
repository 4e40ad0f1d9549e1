package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.system.conclusions.Study.Outcome;

/** With a million fish aged a year, a first search can end far from the truth, and converge. */
@Tag("slow")
class FalseOptimumTest {
  private static final Study NEARLY_PERFECT_DATA =
      Study.of(
          """
      seed: 27
      years: 1
      replicates: 100
      stock:
        ages: {first: 1, last: 10}
        natural_mortality: 0.2
        growth: {type: von_bertalanffy, l_inf: 600, k: 0.3, weight_coefficient: 1e-8, year_sigma: 0.1}
        maturity: {type: logistic, midpoint: 2.5, slope: 2}
        spawning: {time: 0.4}
        recruitment: {type: beverton_holt, steepness: 0.9, unfished_recruits: 1e6, sigma: 0.6}
        fleets:
          f0: {share: 0.3333333333333333, selectivity: {type: logistic, by: age, midpoint: 4.39261750664517, slope: 2}}
          f1: {share: 0.3333333333333333, selectivity: {type: dome, peak: 4, left_width: 1, right_width: 2}}
          f2: {share: 0.3333333333333333, selectivity: {type: logistic, by: age, midpoint: 2.4910077727204007, slope: 2}}
        initial: {f: 0.3, burn_in: 25}
        sampling:
          sample_size: 1000000
          missing_years: [-3]
          surveys:
            sv: {selectivity: {type: logistic, midpoint: 2, slope: 2}, time: 0.7, in_weight: true, sample_size: 100000}
      procedures:
        plain: {assessment: catch_at_age, rule: {type: constant_f, f: 0.4}}
        grouped:
          assessment:
            type: catch_at_age
            model:
              surveys: {sv: {index: {first_age: 2, last_age: 5, plus_group: true}}}
              fleets: {f0: {landings: {first_age: 2, last_age: 9}}}
          rule: {type: constant_f, f: 0.4}
      """);

  @Test
  void everyFirstEstimateIsNearTheTruth(@TempDir Path folder) {
    Outcome run = NEARLY_PERFECT_DATA.run(folder, "--threads", "2");
    assertThat(run.table("replicates").numbers("assessment_bias"))
        .containsExactly(new double[200], within(0.5));
  }
}
