package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Small lakes, and the rows of their results. */
final class Lakes {
  static final String NORTH =
      """
      {ages: {first: 1, last: 5}, natural_mortality: 0.3,
       growth: {type: fixed, weight: [0.2, 0.6, 1, 1.3, 1.5], length: [20, 30, 38, 44, 48]},
       maturity: {type: at_age, values: [0, 0.3, 0.8, 1, 1]}, spawning: {time: 0.75, female_fraction: 0.5},
       recruitment: {type: beverton_holt, sigma: 0, alpha: 8, beta: 1.0e-4},
       fleets: {net: {selectivity: {type: at_age, values: [0.1, 0.5, 1, 1, 0.9]}}},
       initial: {numbers: [60000, 40000, 20000, 9000, 7000]}}
      """;

  static final String SOUTH =
      """
      {ages: {first: 1, last: 5}, natural_mortality: 0.2,
       growth: {type: fixed, weight: [0.3, 0.8, 1.4, 1.9, 2.4], length: [22, 34, 43, 50, 56]},
       maturity: {type: at_age, values: [0, 0.1, 0.5, 0.9, 1]}, spawning: {time: 0.75, female_fraction: 0.5},
       recruitment: {type: beverton_holt, sigma: 0, alpha: 3, beta: 1.0e-4},
       lamprey: {type: constant, mortality: [0, 0, 0.05, 0.1, 0.1]},
       fleets: {net: {selectivity: {type: at_age, values: [0, 0.3, 0.7, 1, 1]}}},
       initial: {numbers: [20000, 15000, 12000, 6000, 9000]}}
      """;

  /** Two populations without noise or ties, each at an F of 0.3. */
  static final Study APART =
      Study.of(
              "{years: 12, replicates: 1, procedures: {p: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}}")
          .with("stocks.north", NORTH)
          .with("stocks.south", SOUTH);

  static final Study MIXED =
      APART.with("mixing", "{north: {north: 0.7, south: 0.3}, south: {north: 0.15, south: 0.85}}");

  private Lakes() {}

  /** The same with noisy recruits, a survey, and a past that is lived under the same ties. */
  static Study noisy(Study lake) {
    Study noisy = lake.with("replicates", 4);
    for (String stock : List.of("north", "south")) {
      noisy =
          noisy
              .with("stocks." + stock + ".recruitment.sigma", 0.5)
              .with("stocks." + stock + ".initial", "{f: 0.25, burn_in: 25}")
              .with(
                  "stocks." + stock + ".sampling.surveys.spring",
                  "{selectivity: {type: at_age, values: 1}}");
    }
    return noisy;
  }

  /** A variable of one stock under the procedure `p`, by replicate and year. */
  static double[] years(Study.Outcome run, String stock, String variable) {
    double[] values = run.years("p").where("stock", stock).numbers(variable);
    assertThat(values).isNotEmpty();
    return values;
  }

  /** A metric of one stock under that procedure, by scenario. */
  static double[] metric(Study.Outcome run, String stock, String column) {
    return run.table("summary").where("procedure", "p").where("stock", stock).numbers(column);
  }

  static void assertClose(String what, double[] actual, double[] expected, double relative) {
    assertThat(actual).as(what).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i])
          .as(what + ", row " + i)
          .isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
    }
  }

  static double[] sum(double[] one, double[] other) {
    return MathArrays.ebeAdd(one, other);
  }
}
