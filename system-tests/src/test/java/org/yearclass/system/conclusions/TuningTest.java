package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.Main;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;

/** A tuning over a reference set gives what a run of its answer gives. */
@Tag("slow")
class TuningTest {
  private static final String LIGHT = "procedures.light.rule.f";
  private static final String HEAVY = "procedures.heavy.rule.f";
  private static final Study STUDY =
      ReferenceSetTest.STUDY
          .with("metrics.period.from", 7)
          .with("replicates", 40)
          .with("objectives.safe", "risk3 <= 0.2")
          .with(
              "procedures.heavy.rule",
              "{type: hockey_stick, f: 0.5, trigger: 0.3, limit: 0.1, indicator: ssb_over_unfished}")
          .with(
              "tune", "{" + LIGHT + ": {from: 0.02, to: 1}, " + HEAVY + ": {from: 0.02, to: 1.5}}");

  @TempDir Path folder;

  private PlainCsv pooledRunOf(Path experiment) {
    Path results = folder.resolve("results");
    Invocation.succeeding("run", experiment, "-o", results, "--overwrite");
    return PlainCsv.read(results.resolve("pooled.csv"));
  }

  @Test
  void severalProceduresAreTunedToTheFilesObjectivesAndWrittenOut() throws IOException {
    Path stock =
        Files.writeString(
            folder.resolve("my stock.yaml"),
            Objects.requireNonNull(STUDY.document().get("stock")).toJson());
    Study study = STUDY.with("stock", Node.of("../" + stock.getFileName()));
    Study.Outcome tuned = study.tune(folder, "--tolerance", "0.01");
    PlainCsv answers = tuned.table("tuned");
    assertThat(answers.text("procedure")).containsExactly("light", "heavy");
    assertThat(answers.text("reached")).containsOnly("TRUE");
    assertThat(DoubleStream.of(answers.numbers("risk3")))
        .allSatisfy(risk -> assertThat(risk).isBetween(0.15, 0.2 + 1e-12));
    tuned.says(
        "“light” is tuned with the target F at ",
        "in the worst year from year 7 to 12",
        "A bound holds it there");
    PlainCsv run = pooledRunOf(tuned.folder().resolve("experiment.yaml"));
    for (String column :
        List.of("mean_yield", "mean_yield_se", "risk3", "risk3_se", "noise_gain")) {
      assertThat(run.text(column)).isEqualTo(answers.text(column));
    }
    Study reseeded =
        study
            .with("seed", 1_000_001)
            .with(LIGHT, answers.text(LIGHT).get(0))
            .with(HEAVY, answers.text(HEAVY).get(1));
    assertThat(tuned.table("fresh").text("mean_yield"))
        .isEqualTo(pooledRunOf(reseeded.write(folder)).text("mean_yield"))
        .isNotEqualTo(answers.text("mean_yield"));
  }

  @Test
  void twoParametersDoAsWellAsAGridOverThem() {
    String trigger = "procedures.heavy.rule.trigger";
    Study study =
        STUDY
            .without("procedures.light")
            .without("scenarios.test")
            .without("tune")
            .with("reference_set", "[base]")
            .with("scenarios", "{base: {}}");
    PlainCsv grid =
        study
            .with(
                "sweep",
                "{"
                    + HEAVY
                    + ": {from: 0.1, to: 1.5, count: 8}, "
                    + trigger
                    + ": {from: 0.1, to: 0.9, count: 5}}")
            .run(folder, new String[0])
            .table("pooled");
    double best =
        IntStream.range(0, 40)
            .filter(row -> grid.numbers("risk3")[row] <= 0.2)
            .mapToDouble(row -> grid.numbers("mean_yield")[row])
            .max()
            .orElseThrow();
    // A trigger under the limit of 0.1 is refused, which must not end the search.
    PlainCsv answer =
        study
            .tune(
                folder,
                "--parameter",
                HEAVY,
                "--from",
                "0.1",
                "--to",
                "1.5",
                "--parameter",
                trigger,
                "--from",
                "0",
                "--to",
                "0.9",
                "--tolerance",
                "0.01")
            .table("tuned");
    assertThat(answer.numbers("risk3")[0]).isLessThanOrEqualTo(0.2);
    assertThat(answer.numbers("mean_yield")[0]).isGreaterThanOrEqualTo(best);
  }

  @Test
  void nothingBeatsAPointOfTheFrontier() {
    Study.Outcome tuned =
        STUDY.tune(
            folder, "--parameter", LIGHT, "--frontier", "mean_yield,risk3", "--tolerance", "0.01");
    double[] yields = tuned.table("frontier").numbers("mean_yield");
    double[] risks = tuned.table("frontier").numbers("risk3");
    assertThat(yields).hasSizeGreaterThan(8).isSorted();
    assertThat(risks).isSorted().doesNotHaveDuplicates();
    double[] allYields = tuned.table("trials").numbers("mean_yield");
    double[] allRisks = tuned.table("trials").numbers("risk3");
    IntStream.range(0, yields.length)
        .forEach(
            point ->
                assertThat(IntStream.range(0, allYields.length))
                    .noneMatch(
                        trial ->
                            allYields[trial] > yields[point] && allRisks[trial] <= risks[point]));
  }

  @Test
  void tuneNamesTheYearsThatNoRuleCanAffect() {
    Study depleted = STUDY.with("metrics.period.from", 1).with("stock.initial.depletion", 0.08);
    Study.Outcome closed =
        depleted
            .with("procedures.light.rule", "{type: constant_catch, catch: 0}")
            .run(folder, new String[0]);
    double[] risks = new double[12];
    Map.of("base", 0.5, "weak", 0.3, "noisy", 0.2)
        .forEach(
            (scenario, weight) -> {
              double[] own =
                  closed
                      .table("yearly")
                      .where("scenario", scenario)
                      .where("procedure", "light")
                      .where("variable", "below_limit")
                      .numbers("mean");
              Arrays.setAll(risks, year -> risks[year] + weight * own[year]);
            });
    int last = IntStream.range(0, 12).filter(year -> risks[year] > 0.05).max().orElseThrow() + 1;
    Study.Outcome tuned = depleted.tune(folder, "--parameter", LIGHT, "--target", "risk3=0.05");
    tuned.says(
        "Even with the fishery closed",
        "years 1-" + last + ", which no rule can affect",
        "To judge the risk from " + (last + 1) + " on, write `");
    assertThat(TextFiles.read(tuned.folder().resolve("experiment.yaml"))).contains("OUT OF REACH");
  }

  @Test
  void withoutAReferenceSetOrObjectivesEachScenarioGetsItsOwnValue() {
    Study.Outcome tuned =
        STUDY
            .without("reference_set")
            .without("objectives")
            .without("scenarios.test")
            .tune(
                folder,
                "--parameter",
                LIGHT,
                "--maximise",
                "mean_yield",
                "--subject-to",
                "risk3<=0.2",
                "--tolerance",
                "0.05");
    Path results = folder.resolve("results");
    Invocation.succeeding("run", tuned.folder().resolve("experiment.yaml"), "-o", results);
    assertThat(
            PlainCsv.read(results.resolve("summary.csv"))
                .where("procedure", "light")
                .text("mean_yield"))
        .hasSize(3)
        .isEqualTo(tuned.table("tuned").text("mean_yield"));
  }

  @Test
  void aStoppedTuningContinuesToTheSameBytes() {
    Path file = STUDY.write(folder);
    Path whole = folder.resolve("whole");
    Path stopped = folder.resolve("stopped");
    Invocation.succeeding("tune", file, "--tolerance", "0.05", "-o", whole);
    StringWriter progress =
        new StringWriter() {
          @Override
          public void write(String text, int offset, int length) {
            super.write(text, offset, length);
            if (toString().split(" gives ", -1).length == 6) {
              Thread.currentThread().interrupt();
            }
          }
        };
    int status =
        Main.execute(
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(progress),
            "tune",
            file.toString(),
            "--tolerance",
            "0.05",
            "-o",
            stopped.toString());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(1);
    assertThat(Invocation.of("tune", file, "--tolerance", "0.04", "-o", stopped).err())
        .contains("there is a difference in what is tuned");
    assertThat(
            Invocation.succeeding(
                    "tune", file, "--tolerance", "0.05", "-o", stopped, "--threads", "1")
                .err())
        .contains("Continuing: 5 steps already saved");
    for (String name :
        List.of("tuned.csv", "trials.csv", "fresh.csv", "experiment.yaml", "report.html")) {
      assertThat(stopped.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
    }
  }

  @Test
  void mistakesAreNamed() {
    assertThat(STUDY.without("objectives").tune(folder).terminal()).contains("there is no goal");
    assertThat(STUDY.without("tune").tune(folder).terminal()).contains("there is nothing to tune");
    assertThat(STUDY.with("scenarios.weak", "{" + LIGHT + ": 0.15}").tune(folder).terminal())
        .contains("scenario weak sets " + LIGHT + " itself");
    assertThat(
            STUDY
                .tune(
                    folder,
                    "--parameter",
                    HEAVY,
                    "--parameter",
                    "procedures.heavy.rule.trigger",
                    "--from",
                    "0.1",
                    "--to",
                    "1",
                    "--target",
                    "risk3=0.1")
                .terminal())
        .contains("many settings of 2 parameters meet one target");
    assertThat(STUDY.tune(folder, "--frontier", "mean_yield,mean_f").terminal())
        .contains("mean_f has no better direction");
  }

  @Test
  void aRangeThatIsSafeThroughoutGivesItsHighestYield() {
    Study.Outcome tuned =
        STUDY.tune(
            folder, "--parameter", LIGHT, "--from", "0", "--to", "0.02", "--target", "risk3<=0.5");
    assertThat(tuned.table("tuned").text("reached")).containsExactly("TRUE");
    assertThat(tuned.table("tuned").numbers(LIGHT)).containsExactly(0.02);
  }

  @Test
  void theFreshDrawsTakeTheRowsOfAnotherSeed() throws IOException {
    Study drawn = StockDrawsTest.STUDY.with("replicates", 2).with("stock.recruitment.sigma", 0);
    Path all =
        Files.writeString(folder.resolve("all.csv"), "natural_mortality\n0.2\n0.25\n0.4\n0.5\n");
    String path = "procedures.steady.rule.f";
    Study.Outcome tuned =
        drawn
            .with("stock.draws", Node.of(all.toString()))
            .tune(
                folder,
                "--parameter",
                path,
                "--from",
                "0",
                "--to",
                "1",
                "--target",
                "mean_f=0.3",
                "--tolerance",
                "0.1");
    assertThat(tuned.table("fresh").numbers("mean_yield")[0])
        .isEqualTo(
            drawn
                .with("stock.draws", Node.of(all.toString()))
                .with("seed", 1_000_001)
                .with(path, tuned.table("tuned").text(path).get(0))
                .run(folder)
                .metric("steady", "mean_yield"));
  }

  @Test
  void whatATuningIgnoresIsSaid() {
    Study fixed =
        StockDrawsTest.STUDY
            .with("objectives.safe", "risk3 <= 0.1")
            .with("procedures.steady.constraints", "[{type: effort_limit, effort: {net: 0.2}}]");
    assertThat(
            fixed
                .tune(
                    folder,
                    "--parameter",
                    "procedures.steady.rule.f",
                    "--from",
                    "0",
                    "--to",
                    "1",
                    "--maximise",
                    "mean_yield",
                    "--tolerance",
                    "0.2")
                .terminal())
        .contains("what is tuned has no effect", "takes no notice of the file's objective safe");
  }
}
