package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.system.conclusions.Study.Outcome;

/** Banking and borrowing beside the other stages of a procedure. */
class BankingTest {
  /** Every fish is mature and weighs 1, so SSB is the number of fish. */
  private static final String STOCK =
      """
      {ages: {first: 1, last: 8}, natural_mortality: 0.3,
       growth: {type: fixed, weight: 1}, maturity: {type: at_age, values: 1},
       recruitment: {type: mean, recruits: 1000, sigma: 0},
       fleets: {net: {selectivity: {type: at_age, values: 1}}},
       spawning: {female_fraction: 1}, initial: {f: 0.2}}
      """;

  private static final Study STUDY = Study.of("{years: 6, replicates: 1}").with("stock", STOCK);

  @TempDir Path folder;

  /** The limit stays 100, and the fleet lands 10 less, then those and 10 more, and so on. */
  @Test
  void theStagesBeforeItGoOnFromTheLimitAndNotFromWhatWasMoved() {
    String banking = "{type: banking, behaviour: alternate}";
    Outcome run =
        STUDY
            .with("stock.known_catches", "{1: 100}")
            .with("procedures.same", "{rule: last_limit, constraints: [" + banking + "]}")
            .with("procedures.held.rule", "{type: constant_catch, catch: 100}")
            .with(
                "procedures.held.constraints",
                "[{type: change_limit, increase: 0.05, decrease: 0.05}, " + banking + "]")
            .run(folder);

    for (String procedure : List.of("same", "held")) {
      assertThat(run.years(procedure).numbers("tac"))
          .containsExactly(new double[] {100, 90, 120, 80, 120, 80}, within(1e-9));
    }
  }

  /**
   * The stock starts with 1000 / (1 - exp(-0.5)) = 2,541 fish. A catch of 100 takes an F of 0.046
   * and leaves 2,797 a year later.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "unless_ssb_below: 2500 | 90",
        "unless_ssb_below: 2600 | 100",
        "unless: 'ssb < least', constants: {least: 2500} | 90",
        "unless: 'ssb < least', constants: {least: 2600} | 100",
        "unless_unsafe: {ssb: 2500, f: 0.01} | 90",
        "unless_unsafe: {ssb: 2600, f: 0.04} | 100",
        "unless_unsafe: {ssb: 2600, f: 0.05} | 90",
        "unless_unsafe: {ssb: 2850, f: 0.05} | 100"
      })
  void aLowStockSuspendsIt(String condition, double allowed) {
    Outcome run =
        STUDY
            .with("years", 1)
            .with(
                "procedures.one", "{assessment: perfect, rule: {type: constant_catch, catch: 100}}")
            .with(
                "procedures.one.constraints",
                "[{type: banking, behaviour: alternate, " + condition + "}]")
            .run(folder);

    assertThat(run.years("one").numbers("tac")).containsExactly(allowed);
  }

  /** The recruits of year 2 fail, so SSB is then below the threshold. */
  @Test
  void savingsAreSettledWhileItIsSuspended() {
    Outcome run =
        STUDY
            .with("years", 2)
            .with("stock.year_classes.failures", "[{from_year: 2}]")
            .with(
                "procedures.one", "{assessment: perfect, rule: {type: constant_catch, catch: 100}}")
            .with(
                "procedures.one.constraints",
                "[{type: banking, behaviour: alternate, unless_ssb_below: 2500}]")
            .run(folder);

    assertThat(run.years("one").numbers("tac")).containsExactly(90, 110);
  }
}
