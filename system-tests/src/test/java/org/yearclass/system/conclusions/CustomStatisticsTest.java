package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;

/** A user's own statistics, against a recomputation from the trajectories. */
class CustomStatisticsTest {
  private static final int YEARS = 12;

  /** In percent. Quantiles keep six digits. */
  private static final double DIGITS = 5e-4;

  private static final Study STUDY =
      Study.of(
          """
          years: 12
          first_year: 2001
          replicates: 40
          stock:
            ages: {first: 1, last: 6}
            natural_mortality: 0.4
            growth: {type: fixed, weight: [0.2, 0.6, 1, 1.3, 1.5, 1.6]}
            maturity: {type: at_age, values: [0, 0.5, 1, 1, 1, 1]}
            recruitment: {type: beverton_holt, steepness: 0.7, unfished_recruits: 1000, sigma: 0.6}
            fleets: {trawl: {selectivity: {type: at_age, values: [0.1, 0.6, 1, 1, 1, 1]}}}
            initial: {f: 0.3, burn_in: 20}
          procedures:
            light: {assessment: shortcut, rule: {type: constant_f, f: 0.25}}
            heavy: {assessment: shortcut, rule: {type: constant_f, f: 0.7}}
          metrics:
            ssb_limit: 400
            periods: {late: {from: 2007}}
            custom:
              median_ssb: {median: ssb}
              poor_catch: {quantile: 0.1, of: yield}
              low: {mean: "ssb < 400"}
              worst: {mean: "ssb < ssb_limit", per_year: highest}
              leanest: {mean: ssb, per_year: lowest}
              ever: {mean: "ssb < 400", per_replicate: highest}
              first: {median: "if(ssb < 400, year - 2000, 13)", per_replicate: lowest}
              change:
                let: {landed: "if(lowest(ssb) < 300, 0, yield)"}
                median: abs(landed / previous(landed, 2) - 1)
                when: mod(year, 2) == 1
          """);

  @TempDir Path folder;

  private static double[][] byReplicate(PlainCsv years, String variable) {
    double[] all = years.numbers(variable);
    return IntStream.range(0, all.length / YEARS)
        .mapToObj(replicate -> Arrays.copyOfRange(all, replicate * YEARS, (replicate + 1) * YEARS))
        .toArray(double[][]::new);
  }

  private static double quantile(double level, DoubleStream values) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values.filter(Double::isFinite).toArray(), 100 * level);
  }

  private static double quantile(double level, double[][] values, int from) {
    return quantile(
        level, Stream.of(values).flatMapToDouble(years -> Arrays.stream(years, from, YEARS)));
  }

  @Test
  void eachKindIsWhatTheTrajectoriesGive() {
    Study.Outcome run = STUDY.run(folder);
    double[][] ssb = byReplicate(run.years("heavy"), "ssb");
    double[][] yield = byReplicate(run.years("heavy"), "yield");
    ToDoubleFunction<String> found = name -> run.metric("heavy", name);

    assertThat(found.applyAsDouble("median_ssb"))
        .isCloseTo(quantile(0.5, ssb, 0), withinPercentage(DIGITS));
    assertThat(found.applyAsDouble("poor_catch_late"))
        .isCloseTo(quantile(0.1, yield, 6), withinPercentage(DIGITS));
    assertThat(found.applyAsDouble("first"))
        .isEqualTo(
            quantile(
                0.5,
                Stream.of(ssb)
                    .mapToDouble(
                        own ->
                            1
                                + IntStream.range(0, YEARS)
                                    .filter(year -> own[year] < 400)
                                    .findFirst()
                                    .orElse(YEARS))));
    assertThat(found.applyAsDouble("leanest"))
        .isCloseTo(
            IntStream.range(0, YEARS)
                .mapToDouble(
                    year -> Stream.of(ssb).mapToDouble(own -> own[year]).average().orElseThrow())
                .min()
                .orElseThrow(),
            withinPercentage(DIGITS));
    for (String ending : List.of("", "_se", "_late", "_late_se")) {
      assertThat(Stream.of("low", "ever", "worst").map(name -> found.applyAsDouble(name + ending)))
          .containsExactlyElementsOf(
              Stream.of("risk1", "risk2", "risk3")
                  .map(name -> found.applyAsDouble(name + ending))
                  .toList())
          .doesNotContain(0.0);
    }

    double[][] changes = new double[ssb.length][YEARS];
    for (int replicate = 0; replicate < ssb.length; replicate++) {
      double[] own = ssb[replicate];
      double[] landed = yield[replicate];
      Arrays.setAll(landed, year -> StatUtils.min(own, 0, year + 1) < 300 ? 0 : landed[year]);
      Arrays.setAll(
          changes[replicate],
          year ->
              year < 2 || year % 2 == 1
                  ? Double.NaN
                  : Math.abs(landed[year] / landed[year - 2] - 1));
    }
    assertThat(Stream.of(yield).filter(landed -> landed[YEARS - 4] == 0).count())
        .isBetween(5L, 35L);
    assertThat(found.applyAsDouble("change"))
        .isCloseTo(quantile(0.5, changes, 0), withinPercentage(DIGITS));

    assertThat(run.table("differences").where("metric", "median_ssb").numbers("difference"))
        .containsExactly(found.applyAsDouble("median_ssb") - run.metric("light", "median_ssb"));
    run.says("Median SSB");
  }

  /** A stock at its equilibrium landed the same in the year before, whoever reported it. */
  @Test
  void theFirstYearIsComparedWithTheTrueYieldOfTheYearBefore() {
    Study steady =
        STUDY
            .with("stock.recruitment.sigma", 0)
            .with("stock.implementation.unreported", 0.25)
            .with("replicates", 1)
            .with("procedures", "{none: {rule: {type: constant_catch, catch: 0}}}")
            .with("metrics", "{custom: {before: {mean: previous(yield), when: year == 2001}}}");
    double[] weight = {0.2, 0.6, 1, 1.3, 1.5, 1.6};
    double[] selectivity = {0.1, 0.6, 1, 1, 1, 1};
    Study.Outcome run = steady.run(folder, "--keep", "ages");
    double[] fish = run.table("trajectories_by_age").where("year", "2001").numbers("numbers");
    double baranov = 0;
    for (int age = 0; age < fish.length; age++) {
      double f = 0.3 * selectivity[age];
      baranov += fish[age] * weight[age] * f / (f + 0.4) * (1 - Math.exp(-f - 0.4));
    }
    assertThat(run.metric("none", "before")).isCloseTo(baranov, withinPercentage(1e-4));
  }

  @Test
  void aReferenceSetGivesTheQuantileOfAllItsValuesOnAnyThreads() {
    Study study =
        STUDY
            .with("scenarios", "{base: {}, rich: {stock.recruitment.unfished_recruits: 5000}}")
            .with("reference_set", "all")
            .with("objectives", "{catch: poor_catch >= 100}");
    Study.Outcome run = study.run(folder, "--keep", "trajectories", "--threads", "1");
    double right = quantile(0.1, byReplicate(run.years("light"), "yield"), 0);

    assertThat(run.table("pooled").where("procedure", "light").numbers("poor_catch")[0])
        .isCloseTo(right, withinPercentage(DIGITS));
    assertThat(
            run.table("objectives")
                .where("procedure", "light")
                .where("scenario", "pooled")
                .numbers("value")[0])
        .isCloseTo(right, withinPercentage(DIGITS));
    Study.Outcome again = study.run(folder, "--threads", "3");
    for (String table : List.of("summary.csv", "pooled.csv", "differences.csv")) {
      assertThat(again.folder().resolve(table)).hasSameBinaryContentAs(run.folder().resolve(table));
    }
  }

  @Test
  void aWholeLakeHasThoseOfWhatAddsUp() {
    Study lake =
        Lakes.noisy(Lakes.MIXED)
            .with(
                "metrics.custom",
                "{typical: {median: ssb / unfished_ssb}, pressure: {median: f}, step: {mean: yield - previous(yield), per_replicate: sum}}");
    Study.Outcome run = lake.run(folder);
    PlainCsv points = run.table("reference_points");
    for (String part : List.of("lake", "north")) {
      double unfished = points.where("stock", part).numbers("unfished_ssb")[0];
      assertThat(Lakes.metric(run, part, "typical")[0])
          .isCloseTo(
              quantile(0.5, DoubleStream.of(Lakes.years(run, part, "ssb"))) / unfished,
              withinPercentage(DIGITS));
    }
    assertThat(Lakes.metric(run, "lake", "step")[0])
        .isCloseTo(
            Lakes.metric(run, "north", "step")[0] + Lakes.metric(run, "south", "step")[0],
            within(1e-6));
    assertThat(Lakes.metric(run, "lake", "pressure")[0]).isNaN();
    lake.with("objectives", "{calm: pressure <= 0.3}")
        .isRefused(folder, "pressure has no value for a whole lake");
  }

  @Test
  void aLevelInAFormulaCanBeSweptAndTheUnfishedTwinNeedsNoOtherKey() {
    Study.Outcome run =
        STUDY
            .with(
                "metrics.custom",
                "{depleted: {mean: ssb < share * dynamic_unfished_ssb, let: {share: 0.2}}}")
            .with("sweep", "{metrics.custom.depleted.let.share: [0.2, 0.4]}")
            .run(folder);
    double[] ratios = run.years("heavy").where("scenario", "1").numbers("ssb_to_dynamic_unfished");
    assertThat(run.table("summary").where("procedure", "heavy").numbers("depleted"))
        .containsExactly(
            DoubleStream.of(0.2, 0.4)
                .map(
                    share ->
                        DoubleStream.of(ratios)
                            .map(ratio -> ratio < share ? 1 : 0)
                            .average()
                            .orElseThrow())
                .toArray(),
            within(1e-12));
  }

  @Test
  void aMedianCanBeTunedOn() {
    Study.Outcome tuned =
        STUDY
            .with("metrics.only", "[median_ssb]")
            .tune(
                folder,
                "--parameter",
                "procedures.light.rule.f",
                "--from",
                "0.05",
                "--to",
                "0.8",
                "--target",
                "median_ssb=600");
    double f = tuned.table("tuned").numbers("procedures.light.rule.f")[0];
    double reached =
        STUDY.with("procedures.light.rule.f", f).run(folder).metric("light", "median_ssb");
    assertThat(reached)
        .isBetween(600.0, 606.0)
        .isEqualTo(tuned.table("tuned").numbers("median_ssb")[0]);
  }

  /** With 200 seeds, a spread is itself known to 5%. */
  @Test
  @Tag("slow")
  void errorsAreTheSpreadBetweenSeeds() {
    List<String> names = List.of("median_ssb", "poor_catch", "low", "ever", "change");
    Study.Outcome run =
        STUDY
            .with("metrics.only", names)
            .with("procedures.heavy.rule.f", 0.4)
            .with("replicates", 60)
            .with("sweep", "{seed: {from: 1, to: 200, step: 1}}")
            .run(folder, "--threads", "1");
    for (String name : names) {
      PlainCsv own = run.table("summary").where("procedure", "heavy");
      assertCalibrated(name, own.numbers(name), own.numbers(name + "_se"));
      PlainCsv paired = run.table("differences").where("metric", name);
      assertCalibrated(
          "the difference in " + name, paired.numbers("difference"), paired.numbers("se"));
    }
  }

  private static void assertCalibrated(String what, double[] values, double[] errors) {
    double ratio = Math.sqrt(StatUtils.sumSq(errors) / errors.length / StatUtils.variance(values));
    assertThat(ratio).as(what).isBetween(0.85, 1.15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mine | {median: sbb} | mine.median: there is no variable sbb
          mine | {mean: male_yield} | It needs a stock with `males`
          mine | {mean: ssb +} | mine.mean: the formula ends too soon
          mine | {mean: ssb, median: ssb} | exactly one of mean, median and quantile
          mine | {mean: previous(ssb, 2)} | put the whole formula in quotes
          mine | {quantile: 0.1} | mine.of: missing
          mine | {median: ssb, per_year: lowest} | this goes with `mean` alone
          mine | {mean: ssb, let: {idle: 1}} | let.idle: the statistic does not use it
          mine | {mean: ssb, let: {ssb: 1}} | let.ssb: this name is taken
          mine | {mean: a, let: {a: b, b: 1}} | b is used before it has a value
          risk3 | {mean: ssb} | metrics.custom.risk3: two columns of the results would be named risk3
          low_late | {mean: ssb} | metrics.custom.low_late: two columns
          scenario | {mean: ssb} | the results have a column of this name
          left_out | {mean: ssb} | the results have a column of this name
          """)
  void mistakesAreRefusedWithTheirPlace(String name, String statistic, String words) {
    STUDY.with("metrics.custom." + name, statistic).isRefused(folder, words);
  }

  @Test
  void whatCannotBePooledOrJudgedIsRefused() {
    STUDY
        .with("scenarios", "{one: {}, other: {metrics.custom.poor_catch.quantile: 0.2}}")
        .with("reference_set", "all")
        .isRefused(folder, "takes another `quantile`");
    STUDY
        .with("objectives", "{safe: low = 0.1}")
        .isRefused(folder, "which side of this level is good");
  }
}
