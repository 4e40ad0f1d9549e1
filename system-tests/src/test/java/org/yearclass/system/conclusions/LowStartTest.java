package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
    assertThat(run.terminal()).contains("Only \"rebuild\" meets every objective");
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
  void soItIsForEveryBoundOnSsb(String bound) {
    STUDY.with("objectives.safe", bound).isRefused(folder, ASKED, bound);
  }

  @Test
  void tuneAsksTooForAGoalOnTheCommandLine() {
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
  void aRunTooShortToRecoverInIsSaidToBe() {
    STUDY.with("years", 2).isRefused(folder, "still breaks it in the last year", "{from: 1}");
  }

  @Test
  void aLaterDisasterIsNotPutDownToTheStart() {
    Study study =
        STUDY
            .with("stock.initial.depletion", 0.7)
            .with("stock.year_classes.failures", "[{from_year: 8, years: 12}]");

    assertThat(study.check(folder).status()).isZero();
  }

  @Test
  void proceduresThatFailAlikeHaveNoNearest() {
    Study everyYear = STUDY.with("metrics.period.from", 1).with("replicates", 10);

    assertThat(everyYear.run(folder, new String[0]).terminal())
        .contains("fail alike")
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
}
