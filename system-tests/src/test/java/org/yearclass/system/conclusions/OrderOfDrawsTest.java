package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.testing.PlainCsv;

/** Replicates spread over the whole of a table of draws, in whatever order it was written. */
class OrderOfDrawsTest {
  private static final String STEEPNESS = "stock.recruitment.steepness";
  private static final String STOCK =
      """
      {ages: {first: 1, last: 12}, natural_mortality: 0.25,
       growth: {type: von_bertalanffy, l_inf: 650, k: 0.3, t0: -0.3, weight_coefficient: 1e-8, weight_exponent: 3},
       maturity: {type: logistic, by: age, midpoint: 4, slope: 2},
       recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1e6, sigma: 0.5},
       fleets: {net: {selectivity: {type: logistic, by: age, midpoint: 3, slope: 2}}},
       initial: {f: 0.15, burn_in: 30}}
      """;
  private static final Study STUDY =
      Study.of(
              "{years: 1, procedures: {f: {assessment: perfect, rule: {type: constant_f, f: 0.27}}}}")
          .with("stock", STOCK);

  @TempDir Path folder;

  private static String table(int rows, IntToDoubleFunction steepness) {
    return "{recruitment.steepness: "
        + IntStream.range(0, rows).mapToDouble(steepness).boxed().toList()
        + "}";
  }

  private double[] drawn(Study study, int replicates) {
    return study.with("replicates", replicates).run(folder).table("replicates").numbers(STEEPNESS);
  }

  /** Half the rows are of a stock that this F depletes, and half of one that it does not. */
  @Test
  void aSortedTableGivesWhatAMixedOneGives() {
    PlainCsv summary =
        STUDY
            .with("years", 30)
            .with("replicates", 200)
            .with("metrics.period.from", 11)
            .with("stock.draws", table(1000, row -> row < 500 ? 0.9 : 0.4))
            .with(
                "scenarios",
                "{sorted: {}, mixed: {stock.draws: "
                    + table(1000, row -> row % 2 == 0 ? 0.9 : 0.4)
                    + "}}")
            .run(folder, new String[0])
            .table("summary");
    assertThat(summary.numbers("risk3")[0]).isCloseTo(0.505, within(0.05));
    assertThat(summary.numbers("mean_yield")[0]).isEqualTo(summary.numbers("mean_yield")[1]);
  }

  @Test
  void fewReplicatesReachEveryPartAndMoreKeepTheFirst() {
    Study study = STUDY.with("stock.draws", table(64, row -> 0.4 + row / 128.0));
    double[] few = drawn(study, 16);
    assertThat(
            DoubleStream.of(few)
                .map(steepness -> Math.floor((steepness - 0.4) * 16 + 1e-9))
                .distinct())
        .hasSize(8);
    double[] all = drawn(study, 70);
    assertThat(all).startsWith(few).endsWith(Arrays.copyOf(few, 6));
    assertThat(Arrays.copyOf(all, 64)).doesNotHaveDuplicates();
    assertThat(drawn(study.with("seed", 2), 16)).isNotEqualTo(few);
  }

  @Test
  void theStocksOfALakeTakeTheSameRowOfTablesThatAreAsLong() {
    PlainCsv replicates =
        STUDY
            .without("stock")
            .with("replicates", 12)
            .with("stocks.north", STOCK)
            .with("stocks.south", STOCK)
            .with("stocks.north.draws", table(30, row -> 0.4 + row / 100.0))
            .with("stocks.south.draws", table(30, row -> 0.4 + 7 * row % 30 / 100.0))
            .run(folder)
            .table("replicates");
    assertThat(replicates.where("stock", "north").numbers("stock.draws"))
        .hasSize(12)
        .doesNotHaveDuplicates()
        .containsExactly(replicates.where("stock", "south").numbers("stock.draws"));
  }
}
