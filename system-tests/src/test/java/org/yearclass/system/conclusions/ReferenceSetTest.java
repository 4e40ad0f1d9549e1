package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.input.TextFiles;

/** Pooled results and verdicts, against a recomputation from the trajectories. */
class ReferenceSetTest {
  private static final int REPLICATES = 60;
  private static final int YEARS = 12;
  private static final Map<String, Double> WEIGHTS = Map.of("base", 0.5, "weak", 0.3, "noisy", 0.2);

  static final Study STUDY =
      Study.of(
          """
      years: 12
      replicates: 60
      stock: {base: "library:leland-whitefish", initial: {depletion: 0.35, burn_in: 20}}
      procedures:
        light: {assessment: shortcut, rule: {type: constant_f, f: 0.15}}
        heavy: {assessment: shortcut, rule: {type: constant_f, f: 0.7}}
      scenarios:
        base: {}
        weak: {stock.recruitment.steepness: 0.6}
        test: {stock.year_classes.regimes: [{from_year: 2, multiplier: 0.2}]}
        noisy: {stock.recruitment.sigma: 0.9}
      reference_set: {base: 5, weak: 3, noisy: 2}
      objectives:
        safe: risk3 <= 0.4
        catch: maximise mean_yield
      """);

  @TempDir Path folder;

  /** By replicate and year, the weighted mean over the reference set. */
  private static double[][] pooled(Study.Outcome run, String procedure, String variable) {
    double[][] mean = new double[REPLICATES][YEARS];
    PlainCsv years = run.years(procedure);
    WEIGHTS.forEach(
        (scenario, weight) -> {
          double[] values = years.where("scenario", scenario).numbers(variable);
          IntStream.range(0, values.length)
              .forEach(row -> mean[row / YEARS][row % YEARS] += weight * values[row]);
        });
    return mean;
  }

  private static double[] overYears(double[][] values) {
    return Stream.of(values).mapToDouble(StatUtils::mean).toArray();
  }

  private static void assertMeanAndError(
      PlainCsv row, String mean, String error, double[] replicates) {
    assertThat(row.numbers(mean)[0]).isCloseTo(StatUtils.mean(replicates), withinPercentage(1e-8));
    assertThat(row.numbers(error)[0])
        .isCloseTo(Math.sqrt(StatUtils.variance(replicates) / REPLICATES), withinPercentage(1e-8));
  }

  @Tag("slow")
  @Test
  void pooledValuesEqualARecomputation() {
    Study.Outcome run = STUDY.run(folder);
    assertThat(run.table("pooled").header()).isEqualTo(run.table("summary").header());
    assertThat(run.table("pooled").text("procedure")).containsExactly("light", "heavy");
    PlainCsv heavy = run.table("pooled").where("procedure", "heavy");
    double[] yields = overYears(pooled(run, "heavy", "yield"));
    assertMeanAndError(heavy, "mean_yield", "mean_yield_se", yields);
    double[][] below = pooled(run, "heavy", "below_limit");
    assertMeanAndError(heavy, "risk1", "risk1_se", overYears(below));
    double[] worstYear =
        IntStream.range(0, YEARS)
            .mapToObj(year -> Stream.of(below).mapToDouble(row -> row[year]).toArray())
            .max(Comparator.comparingDouble(StatUtils::mean))
            .orElseThrow();
    assertMeanAndError(heavy, "risk3", "risk3_se", worstYear);
    assertMeanAndError(
        run.table("differences").where("scenario", "pooled").where("metric", "mean_yield"),
        "difference",
        "se",
        MathArrays.ebeSubtract(yields, overYears(pooled(run, "light", "yield"))));
    double gain =
        WEIGHTS.entrySet().stream()
            .mapToDouble(
                each ->
                    each.getValue()
                        * run.table("stability")
                            .where("procedure", "light")
                            .where("scenario", each.getKey())
                            .numbers("noise_gain")[0])
            .sum();
    assertThat(run.table("pooled").numbers("noise_gain")[0])
        .isCloseTo(gain, withinPercentage(1e-8));
  }

  @Test
  void aScenarioKeepsItsWeightWhereOthersHaveNoValue() {
    Study.Outcome run =
        STUDY
            .with("scenarios", "{base: {}, poor: {stock.initial.depletion: 0.15}}")
            .with("reference_set", "{base: 9, poor: 1}")
            .with("metrics.custom.low", "{mean: yield, when: 'year == 1 & below_limit'}")
            .with("metrics.only", "[low]")
            .run(folder);

    // Only the first year counts, in which both procedures meet the same stock.
    double[] weights = new double[REPLICATES];
    double[] sums = new double[REPLICATES];
    double gain = 0;
    for (Map.Entry<String, Double> scenario : Map.of("base", 0.9, "poor", 0.1).entrySet()) {
      PlainCsv heavy = run.years("heavy").where("scenario", scenario.getKey());
      double[] below = heavy.numbers("below_limit");
      double[] yields = heavy.numbers("yield");
      double[] light = run.years("light").where("scenario", scenario.getKey()).numbers("yield");
      for (int row = 0; row < yields.length; row += YEARS) {
        double weight = scenario.getValue() * below[row];
        weights[row / YEARS] += weight;
        sums[row / YEARS] += weight * yields[row];
        gain += weight * (yields[row] - light[row]);
      }
    }
    assertThat(weights).contains(0.1, 1);
    double all = StatUtils.sum(weights);
    double mean = StatUtils.sum(sums) / all;
    double count = DoubleStream.of(weights).filter(weight -> weight > 0).count();
    double spread = StatUtils.sumSq(MathArrays.ebeSubtract(sums, MathArrays.scale(mean, weights)));
    PlainCsv pooled = run.table("pooled").where("procedure", "heavy");
    assertThat(pooled.numbers("low")[0]).isCloseTo(mean, withinPercentage(1e-8));
    assertThat(pooled.numbers("low_se")[0])
        .isCloseTo(Math.sqrt(spread * count / (count - 1)) / all, withinPercentage(1e-8));
    PlainCsv paired = run.table("differences").where("scenario", "pooled").where("metric", "low");
    assertThat(paired.numbers("difference")[0]).isCloseTo(gain / all, withinPercentage(1e-8));
  }

  @Test
  void twoIdenticalScenariosPoolToTheErrorOfOne() {
    Study.Outcome run =
        STUDY
            .with("scenarios", "{one: {}, two: {}}")
            .with("reference_set", "{one: 1, two: 2}")
            .run(folder, new String[0]);
    PlainCsv one = run.table("summary").where("scenario", "one");
    one.header().stream()
        .skip(1)
        .forEach(
            column ->
                assertThat(run.table("pooled").text(column))
                    .as(column)
                    .isEqualTo(one.text(column)));
  }

  @Test
  void theVerdictsFollowTheValuesAndOpenTheReport() {
    Study.Outcome run = STUDY.run(folder, new String[0]);
    PlainCsv verdicts = run.table("objectives");
    assertThat(verdicts.header()).startsWith("objective", "procedure", "scenario", "value", "met");
    PlainCsv safe = verdicts.where("objective", "safe");
    assertThat(safe.text("value"))
        .isEqualTo(
            Stream.of("summary", "pooled")
                .flatMap(table -> run.table(table).text("risk3").stream())
                .toList());
    assertThat(safe.text("met"))
        .contains("TRUE", "FALSE")
        .isEqualTo(
            DoubleStream.of(safe.numbers("value"))
                .mapToObj(risk -> risk <= 0.4 ? "TRUE" : "FALSE")
                .toList());
    assertThat(verdicts.where("objective", "catch").text("met")).containsOnly("NA");
    run.says(
        "Only “light” meets every objective over the reference set.",
        "“light” fails the robustness test “test”.");
  }

  /**
   * With none of n below the limit, Wilson's interval reaches 3.84 / (n + 3.84): 6% for 60, and
   * 3.7% for 100.
   */
  @ParameterizedTest
  @CsvSource({"60, TRUE", "100, FALSE"})
  void aRiskThatNoReplicateMetMayStillBeInDoubt(int replicates, String inDoubt) {
    PlainCsv safe =
        STUDY
            .without("scenarios")
            .without("reference_set")
            .with("replicates", replicates)
            .with("metrics.ssb_limit", 1)
            .with("objectives.safe", "risk3 <= 5%")
            .run(folder, new String[0])
            .table("objectives")
            .where("objective", "safe");
    assertThat(safe.numbers("value")).containsOnly(0);
    assertThat(safe.text("in_doubt")).containsOnly(inDoubt);
  }

  @Test
  void aSweepOverTheStockDividesAWeightAndOneOverAProcedureIsNotPooled() {
    Study.Outcome run =
        STUDY
            .with(
                "sweep",
                "{procedures.heavy.rule.f: [0.3, 0.7], stock.natural_mortality: [0.3, 0.4]}")
            .run(folder, new String[0]);
    PlainCsv heavy = run.table("pooled").where("procedure", "heavy");
    assertThat(heavy.text("procedures.heavy.rule.f")).containsExactly("0.3", "0.7");
    assertThat(heavy.text("stock.natural_mortality")).containsOnly("NA");
    PlainCsv summary =
        run.table("summary").where("procedure", "heavy").where("procedures.heavy.rule.f", "0.7");
    double expected =
        WEIGHTS.entrySet().stream()
            .mapToDouble(
                each ->
                    each.getValue()
                        * StatUtils.mean(
                            summary.where("named_scenario", each.getKey()).numbers("mean_ssb")))
            .sum();
    assertThat(heavy.numbers("mean_ssb")[1]).isCloseTo(expected, withinPercentage(1e-8));
    assertThat(TextFiles.read(run.folder().resolve("report.html")))
        .contains("heavy, target F 0.3 per year", "weak, natural mortality 0.4 per year");
  }

  @Test
  void poolingChangesNoOtherNumberAndShardsChangeNoByte() {
    Study.Outcome whole = STUDY.run(folder, "--threads", "1");
    assertThat(whole.table("summary"))
        .isEqualTo(
            STUDY
                .without("reference_set")
                .without("objectives")
                .run(folder, new String[0])
                .table("summary"));
    Path merged = folder.resolve("merged");
    Invocation.succeeding(
        "merge",
        STUDY.run(folder, "--shard", "1/2").folder(),
        STUDY.run(folder, "--shard", "2/2").folder(),
        "-o",
        merged);
    for (String file : List.of("pooled.csv", "objectives.csv", "differences.csv", "report.html")) {
      assertThat(merged.resolve(file)).hasSameBinaryContentAs(whole.folder().resolve(file));
    }
    Path again = folder.resolve("again");
    Invocation.succeeding("run", merged.resolve("manifest.json"), "-o", again);
    assertThat(again.resolve("objectives.csv"))
        .hasSameBinaryContentAs(merged.resolve("objectives.csv"));
  }

  @Test
  void aStatedPeriodThatHoldsALowStartIsAFinding() {
    STUDY
        .with("stock.initial.depletion", 0.08)
        .with("metrics.period.from", 1)
        .run(folder, new String[0])
        .says("since the period begins before the stock can rebuild from its start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      reference_set.bsae | 1 | reference_set.bsae: there is no such scenario
      reference_set.weak | 0 | expected a weight above 0
      reference_set | '[base, base]' | is listed twice
      scenarios.pooled | {} | the name of the pooled results
      scenarios.weak | '{replicates: 10}' | scenario weak differs from the others in its replicates
      objectives.safe | risk4 <= 0.05 | objectives.safe: there is no metric risk4
      objectives.safe | risk3 <= 5 | for a percentage write 5%
      objectives.catch | more fish | expected a metric and a level
      """)
  void mistakesAreNamed(String path, String value, String words) {
    STUDY.with(path, value).isRefused(folder, words);
  }
}
