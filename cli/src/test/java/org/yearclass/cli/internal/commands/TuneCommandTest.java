package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.testing.Treaty;

class TuneCommandTest {
  private static final String F = "procedures.steady.rule.f";

  @TempDir Path folder;

  private Invocation tune(Treaty experiment, Object... options) {
    return Invocation.of(
        Stream.concat(
                Stream.of(
                    "tune",
                    experiment.write(folder, "experiment"),
                    "--parameter",
                    F,
                    "-o",
                    folder.resolve("tuned")),
                Stream.of(options))
            .toArray());
  }

  private PlainCsv tuned() {
    return PlainCsv.read(folder.resolve("tuned/tuned.csv"));
  }

  @Test
  void aTunedRiskIsWhatARunThenGives() {
    Treaty experiment = Treaty.quick().with("replicates", "100");
    assertThat(tune(experiment, "--from", 0, "--to", 2, "--target", "risk3=5%").status()).isZero();
    assertThat(tuned().numbers("risk3")).containsExactly(0.05);
    PlainCsv run =
        PlainCsv.read(
                experiment
                    .with(F, tuned().text(F).get(0))
                    .run(folder, "again")
                    .resolve("summary.csv"))
            .where("procedure", "steady");
    assertThat(run.text("risk3")).isEqualTo(tuned().text("risk3"));
    assertThat(run.text("mean_yield")).isEqualTo(tuned().text("mean_yield"));
  }

  /** No trial crosses the target, so the answer is one of the first trials, continued. */
  @Test
  void aSmallTrialThatIsContinuedIsWhatARunGives() {
    Treaty experiment =
        Treaty.quick().with("replicates", "41").with("metrics.custom", "{middle: {median: ssb}}");
    Invocation tune = tune(experiment, "--from", 0, "--to", 0.2, "--target", "mean_f<=1");
    assertThat(tune.err())
        .contains("on the first 8 replicates only, “steady” with the target F at 0.2 per year");
    PlainCsv run =
        PlainCsv.read(experiment.with(F, "0.2").run(folder, "again").resolve("summary.csv"))
            .where("procedure", "steady");
    PlainCsv trials = PlainCsv.read(folder.resolve("tuned/trials.csv"));
    for (String column : List.of("middle", "middle_se", "mean_yield", "mean_yield_se", "risk3")) {
      assertThat(tuned().text(column)).isEqualTo(run.text(column));
      assertThat(trials.text(column)).hasSize(9).endsWith(run.text(column).get(0));
    }
  }

  @Test
  void withoutNoiseTheBestLongRunYieldIsAtFmsy() {
    Treaty experiment =
        Treaty.quick()
            .with("replicates", "1")
            .with("years", "200")
            .with("stock.recruitment.sigma", "0")
            .with("metrics.period", "{from: 200}");
    assertThat(tune(experiment, "--from", 0, "--to", 2, "--maximise", "mean_yield").status())
        .isZero();
    PlainCsv points = PlainCsv.read(experiment.run(folder, "run").resolve("reference_points.csv"));
    assertThat(tuned().numbers(F)[0]).isCloseTo(points.numbers("f_msy")[0], within(5e-4));
  }

  @Test
  void aSampleOfTheTunedParameterIsLeftOutAndOtherProceduresSweepsAreTunedOnce() {
    Treaty experiment =
        Treaty.quick()
            .with("sample", "{method: sobol, size: 4}")
            .with(
                "sweep",
                "{%s: {from: 0, to: 1}, procedures.quota.rule.catch: [1e5, 2e5]}".formatted(F));
    Invocation tune = tune(experiment, "--from", 0, "--to", 1, "--target", "mean_yield=1e5");
    assertThat(tune.status()).as(tune.err()).isZero();
    assertThat(tune.err()).contains("scenario 1: ").doesNotContain("scenario 2: ");
    assertThat(tuned().text(F)).hasSize(2).containsOnly(tuned().text(F).get(0));
  }

  @Test
  void aTargetOutOfReachIsSaidSo() {
    Invocation tune = tune(Treaty.quick(), "--from", 0, "--to", 0.2, "--target", "mean_yield=1e9");
    assertThat(tune.status()).isEqualTo(1);
    assertThat(tune.out()).contains("out of reach", "stays below the target");
    assertThat(tuned().text("reached")).containsExactly("FALSE");
  }

  @Test
  void mistakesInTheGoalAreBadInput() {
    assertThat(tune(Treaty.quick(), "--from", 0, "--to", 1, "--target", "risk3=5").err())
        .contains("write 5%");
    assertThat(tune(Treaty.quick(), "--from", 0, "--to", 1, "--maximise", "mean_yeild").err())
        .contains("did you mean mean_yield");
    Invocation negative = tune(Treaty.quick(), "--from", -1, "--to", 1, "--target", "risk3=0.05");
    assertThat(negative.status()).isEqualTo(2);
    assertThat(negative.err()).contains("--parameter: " + F);
  }
}
