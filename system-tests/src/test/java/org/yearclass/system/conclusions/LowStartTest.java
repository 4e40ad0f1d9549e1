package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.files.input.TextFiles;

/** A bound that the start breaks needs a period, and a tie has no winner. */
class LowStartTest {
  static final Study STUDY =
      Study.of(
          """
      years: 30
      replicates: 200
      stock:
        ages: {first: 1, last: 6}
        natural_mortality: 0.25
        growth: {type: fixed, weight: [0.2, 0.5, 0.9, 1.3, 1.6, 2]}
        maturity: {type: at_age, values: [0, 0.2, 0.7, 1, 1, 1]}
        recruitment: {type: beverton_holt, steepness: 0.8, unfished_recruits: 1e6, sigma: 0.5}
        fleets: {net: {selectivity: {type: at_age, values: [0.2, 0.6, 1, 1, 1, 1]}}}
        initial: {depletion: 0.1, burn_in: 30}
      procedures:
        rebuild: {assessment: perfect, rule: {type: constant_f, f: 0.15}}
        overfish: {assessment: perfect, rule: {type: constant_f, f: 0.45}}
      objectives: {safe: risk3 <= 0.05, catch: maximise mean_yield}
      """);
  private static final String ASKED = "metrics.period: missing";
  private static final String F = "procedures.rebuild.rule.f";

  @TempDir Path folder;

  @Test
  void thePeriodIsAskedForFromWhenAClosedFisheryWouldMeetTheBound() {
    double[] risks =
        STUDY
            .without("objectives")
            .with(F, 0)
            .run(folder, new String[0])
            .table("yearly")
            .where("procedure", "rebuild")
            .where("variable", "below_limit")
            .numbers("mean");
    int met = IntStream.range(0, 30).filter(year -> risks[year] > 0.05).max().orElseThrow() + 2;

    // By weight, the unfished spawners have a mean age of 7.4 years.
    STUDY.isRefused(
        folder,
        ASKED,
        "meets it from year " + met + ".",
        "`metrics: {period: {from: " + (met + 7) + "}}`");
    STUDY.with("first_year", 2001).isRefused(folder, "meets it from year " + (2000 + met));
    assertThat(Invocation.of("run", STUDY.write(folder), "-o", folder.resolve("out")).err())
        .contains(ASKED);
    assertThat(folder.resolve("out")).doesNotExist();
    STUDY
        .with("metrics.period.from", met + 7)
        .run(folder, new String[0])
        .says("meets every objective.");
  }

  @Test
  void aStatedPeriodGivesTheVerdict() {
    Study.Outcome run =
        STUDY
            .with("metrics.periods.late.from", 11)
            .with("objectives.safe", "risk3_late <= 0.05")
            .run(folder, new String[0]);

    assertThat(run.metric("rebuild", "risk3_late")).isZero();
    assertThat(run.metric("overfish", "risk3_late")).isCloseTo(0.8, within(0.1));
    assertThat(run.terminal()).contains("Only “rebuild” meets every objective");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk1 <= 0.02",
        "risk2 < 0.3",
        "ssb_to_unfished >= 0.85",
        "kobe_green >= 0.98",
        "ssb_to_msy >= 3"
      })
  void thePeriodIsAskedForUnderEveryBoundOnSsb(String bound) {
    STUDY.with("objectives.safe", bound).isRefused(folder, ASKED, bound);
  }

  @Test
  void tuneAsksForThePeriodOfAGoalOnTheCommandLine() {
    assertThat(
            STUDY
                .without("objectives")
                .tune(
                    folder, "--parameter", F, "--from", "0", "--to", "1", "--target", "risk3=0.05")
                .terminal())
        .contains(ASKED)
        .doesNotContain(" gives ");
  }

  @Test
  void aReferenceSetIsJudgedByItsWeights() {
    Study study = STUDY.with("scenarios", "{low: {}, high: {stock.initial.depletion: 0.7}}");

    study.isRefused(folder, ASKED);
    assertThat(study.with("reference_set", "{low: 1, high: 99}").check(folder).status()).isZero();
    assertThat(study.with("reference_set", "[high]").check(folder).status()).isZero();
  }

  @Test
  void aLakeIsAsLowAsTheStockThatIsBounded() {
    String stock = Objects.requireNonNull(STUDY.document().get("stock")).toJson();
    Study lake =
        STUDY
            .without("stock")
            .with("stocks.low", stock)
            .with("stocks.high", stock)
            .with("stocks.high.initial.depletion", 0.7);

    lake.isRefused(folder, ASKED);
    lake.with("objectives.safe", "risk3 of low <= 0.05").isRefused(folder, ASKED);
    lake.with("objectives.safe", "lowest_ssb_to_unfished >= 0.85").isRefused(folder, ASKED);
    assertThat(lake.with("objectives.safe", "risk3 of high <= 0.05").check(folder).status())
        .isZero();
  }

  @Test
  void aRunTooShortToRecoverInIsRefusedWithTheReason() {
    STUDY.with("years", 2).isRefused(folder, "still breaks it in the last year", "{from: 1}");
  }

  @Test
  void aLaterDisasterIsNotPutDownToTheStart() {
    Study study =
        STUDY
            .with("stock.initial.depletion", 0.7)
            .with("stock.year_classes.failures", "[{from_year: 8, years: 12}]");
    assertThat(study.warnings(folder))
        .contains("even with the fishery closed", "its mean SSB in year")
        .doesNotContain("start");
  }

  @Test
  void proceduresThatFailAlikeHaveNoNearest() {
    Study everyYear = STUDY.with("metrics.period.from", 1).with("replicates", 10);

    assertThat(everyYear.run(folder, new String[0]).terminal())
        .contains("fail alike", "before the stock can rebuild from its start")
        .doesNotContain("nearest");
    assertThat(
            everyYear
                .tune(folder, "--parameter", F, "--from", "0", "--to", "1", "--tolerance", "0.2")
                .terminal())
        .contains("9 trials miss alike")
        .doesNotContain("nearest");
  }

  @Test
  void proceduresThatPassAlikeHaveNoBest() {
    Study late = STUDY.with("metrics.period.from", 15).with("replicates", 10);
    Study.Outcome run = late.with("procedures.overfish.rule.f", 0.15).run(folder, new String[0]);

    assertThat(run.terminal()).contains("share the highest");
    assertThat(TextFiles.read(run.folder().resolve("report.html"))).contains("\"ranks\":false");
    assertThat(
            late.tune(
                    folder,
                    "--parameter",
                    F,
                    "--from",
                    "0",
                    "--to",
                    "1",
                    "--minimise",
                    "risk3",
                    "--tolerance",
                    "0.2")
                .terminal())
        .contains("no one setting is best");
  }

  @Test
  void aPeriodNeitherRestartsNorStopsTheRebuildingClock() {
    Study.Outcome run =
        STUDY
            .with("replicates", 1)
            .with("stock.recruitment.sigma", 0)
            .with("metrics", "{period: {from: 15}, periods: {early: {from: 2, to: 2}}}")
            .with("objectives.quick", "years_to_rebuild <= 2")
            .run(folder);
    double target = run.table("reference_points").numbers("rebuilt_ssb")[0];
    long years =
        Arrays.stream(run.years("rebuild").numbers("ssb")).takeWhile(ssb -> ssb < target).count();

    assertThat(years).isBetween(3L, 13L);
    assertThat(run.metric("rebuild", "years_to_rebuild")).isEqualTo((double) years);
    assertThat(run.metric("rebuild", "years_to_rebuild_early")).isEqualTo((double) years);
    assertThat(run.metric("overfish", "years_to_rebuild")).isEqualTo(30);
    assertThat(run.metric("rebuild", "rebuilt")).isOne();
    assertThat(run.metric("rebuild", "rebuilt_early")).isZero();
    run.says("No procedure meets every objective");
  }

  @Test
  void aPeriodNeitherRestartsNorStopsTheClockOfAFailedYearClass() {
    Study.Outcome run =
        STUDY
            .without("objectives")
            .with("replicates", 1)
            .with("stock.year_classes.failures", "[{from_year: 5, years: 3}]")
            .with("metrics.periods", "{late: {from: 15}, early: {to: 10}}")
            .run(folder, new String[0]);
    double years = run.metric("rebuild", "failure_recovery_years");

    assertThat(years).isGreaterThan(6);
    assertThat(run.metric("rebuild", "failure_recovery_years_late")).isEqualTo(years);
    assertThat(run.metric("rebuild", "failure_recovery_years_early")).isEqualTo(years);
    assertThat(run.metric("rebuild", "failure_drop_late"))
        .isEqualTo(run.metric("rebuild", "failure_drop"));
  }

  @Test
  void noiseThatAClosedFisheryCannotEscapeIsNotPutDownToTheStart() {
    Study noisy =
        STUDY
            .with("stock.natural_mortality", 0.9)
            .with("stock.recruitment.sigma", 1.1)
            .with("stock.recruitment.autocorrelation", 0.6)
            .with("stock.initial.depletion", 0.8);
    String cause = "natural ups and downs alone";
    assertThat(noisy.warnings(folder)).contains(cause).doesNotContain("start");
    assertThat(noisy.with("metrics.period.from", 1).warnings(folder))
        .contains(cause)
        .doesNotContain("start");
    noisy
        .with("stock.initial.depletion", 0.1)
        .isRefused(folder, ASKED, "breaks the bound after that too");
  }

  @Test
  void aStartIsTheCauseEvenIfOnlyAFewOfThePooledStocksAreLow() {
    STUDY
        .with("scenarios", "{low: {}, high: {stock.initial.depletion: 0.99}}")
        .with("reference_set", "{low: 7, high: 93}")
        .isRefused(folder, ASKED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {mortality_target: 0.5} | risk3 | period: missing | `period: .from: \\d+.` in the file's `metrics`
      {period: {to: 25}} | risk3 | period.from: missing | `from: \\d+` in the file's `metrics.period`
      {periods: {soon: {to: 25}}} | risk3_soon | periods.soon.from: missing | `from: \\d+` in the file's `metrics.periods.soon`
      """)
  void theFirstYearIsAskedForInALineThatFitsTheFile(
      String metrics, String risk, String asked, String line) {
    Invocation check =
        STUDY.with("metrics", metrics).with("objectives.safe", risk + " <= 0.05").check(folder);

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("metrics." + asked).containsPattern(line);
  }

  @Test
  void tuneReportsABoundThatItsGoalLeavesOutAsAFinding() {
    STUDY
        .with("metrics.period.from", 15)
        .with("replicates", 2)
        .tune(
            folder,
            "--parameter",
            F,
            "--from",
            "0",
            "--to",
            "1",
            "--maximise",
            "mean_yield",
            "--tolerance",
            "0.2")
        .says("this goal takes no notice of the file", "objective safe");
  }

  @Test
  void aTimeToRebuildThatEvenFailureWouldMeetIsRefused() {
    STUDY
        .with("years", 10)
        .with("objectives", "{soon: years_to_rebuild <= 10}")
        .isRefused(folder, "objectives.soon", "`years: 30`");
  }
}
