package org.yearclass.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.ExperimentRun;
import org.yearclass.experiments.testing.Treaty;
import org.yearclass.files.documents.Documents;

class RunCommandTest {
  @TempDir Path folder;

  private static PlainCsv table(Path results, String name) {
    return PlainCsv.read(results.resolve(name + ".csv"));
  }

  @Tag("slow")
  @Test
  void theFormatOneExperimentRunsAsWritten() {
    Path results = folder.resolve("results");
    Invocation run = Invocation.succeeding("run", Treaty.file(), "-o", results);
    PlainCsv summary = table(results, "summary");
    assertThat(summary.header())
        .startsWith(
            "scenario",
            "procedure",
            "stock.recruitment.sigma",
            "procedures.treaty.rule.annual_mortality",
            "mean_yield",
            "mean_yield_se")
        .contains("mean_ssb", "aav", "risk1", "risk2", "risk3", "failed_assessments");
    assertThat(summary.where("procedure", "treaty").text("procedures.treaty.rule.annual_mortality"))
        .containsExactly("0.45", "0.55", "0.65", "0.45", "0.55", "0.65");
    assertThat(summary.where("procedure", "steady").numbers("mean_f"))
        .containsOnly(new double[] {0.3}, within(1e-9));
    assertThat(Arrays.stream(summary.numbers("assessment_failure_rate")))
        .allMatch(rate -> rate <= 0.01);
    assertThat(results.resolve("replicates.parquet")).isNotEmptyFile();
    assertThat(run.out()).contains("yield (kg)", "treaty", "report.html");
  }

  @Test
  void oneThreadAndTwoGiveTheSameBytes() throws IOException {
    Path file = Treaty.small().write(folder, "treaty");
    for (String threads : List.of("1", "2")) {
      Invocation.succeeding(
          "run",
          file,
          "-o",
          folder.resolve(threads),
          "--threads",
          threads,
          "--keep",
          "trajectories");
    }
    try (Stream<Path> files = Files.list(folder.resolve("1"))) {
      assertThat(files)
          .hasSizeGreaterThan(8)
          .allSatisfy(
              one ->
                  assertThat(folder.resolve("2").resolve(one.getFileName()))
                      .hasSameBinaryContentAs(one));
    }
  }

  @Tag("slow")
  @Test
  void addingAProcedureOrASurveyChangesNoOtherNumber() {
    Treaty many = Treaty.small().with("replicates", "300").with("years", "4");
    Path alone =
        many.without("procedures.treaty")
            .without("procedures.quota")
            .run(folder, "alone", "trajectories");
    Path together =
        many.with("stock.sampling.surveys.spring.selectivity", "{type: at_age, values: 1}")
            .run(folder, "together", "trajectories");
    for (String name : List.of("summary", "yearly", "replicates", "trajectories", "ages")) {
      assertThat(table(together, name).where("procedure", "steady"))
          .as(name)
          .isEqualTo(table(alone, name));
    }
  }

  @Test
  void quantilesOfManyReplicatesFollowTheLognormal() {
    Path results =
        Treaty.quick()
            .without("procedures.steady")
            .with("replicates", "6000")
            .with("years", "2")
            .run(folder, "many");
    PlainCsv recruits = table(results, "yearly").where("variable", "recruits").where("year", "2");
    double mean = 6 * 3e5 * Math.exp(-1.5e-6 * 3e5);
    // Four standard errors of the mean and of the 95% quantile of 6,000 draws.
    assertThat(recruits.numbers("mean")[0]).isCloseTo(mean, withinPercentage(3.4));
    assertThat(recruits.numbers("q95")[0])
        .isCloseTo(mean * Math.exp(1.644854 * 0.6 - 0.18), withinPercentage(6.6));
  }

  @Test
  void theManifestsExperimentRunsAgainWithoutItsFiles() throws IOException {
    Files.writeString(
        folder.resolve("light.csv"), "age,weight\n3,0.3\n4,0.6\n5,0.8\n6,1\n7,1.2\n8,1.4\n");
    Files.writeString(
        folder.resolve("heavy.csv"), "age,weight\n3,0.4\n4,0.8\n5,1\n6,1.3\n7,1.5\n8,1.9\n");
    Path first =
        Treaty.quick()
            .with("sweep", "{stock.growth.weight: [light.csv, heavy.csv]}")
            .with("stock.natural_mortality", "{distribution: uniform, min: 0.3, max: 0.4}")
            .run(folder, "first");
    Files.delete(folder.resolve("light.csv"));
    Files.delete(folder.resolve("heavy.csv"));
    Path second =
        new Treaty(Documents.read(first.resolve("manifest.json")).get("experiment"))
            .run(folder, "second");
    assertThat(table(first, "summary").text("stock.growth.weight"))
        .containsExactly("light.csv", "light.csv", "heavy.csv", "heavy.csv");
    assertThat(second.resolve("replicates.csv"))
        .hasSameBinaryContentAs(first.resolve("replicates.csv"));
    assertThat(
            Arrays.stream(table(first, "replicates").numbers("stock.natural_mortality")).distinct())
        .hasSize(12)
        .allMatch(drawn -> drawn > 0.3 && drawn < 0.4);
  }

  @Test
  void anUndefinedMetricIsExplainedInTheManifest() {
    Path results = Treaty.quick().with("procedures.quota.rule.catch", "0").run(folder, "closed");
    assertThat(table(results, "summary").where("procedure", "quota").text("top_age_catch_share"))
        .containsExactly("NA");
    assertThat(Documents.read(results.resolve("manifest.json")).get("undefined").items())
        .anySatisfy(
            each ->
                assertThat(each.toJson())
                    .contains("top_age_catch_share", "12", "nothing is landed"));
  }

  @Test
  void allMistakesAreReportedAtOnceWithTheirLines() throws IOException {
    String text =
        Files.readString(Treaty.file())
            .replace("years: 30", "years: -3")
            .replace("natural_mortality", "natural_mortalty")
            .replace("annual_mortality: 0.65", "annual_mortality: 65");
    Path file = Files.writeString(folder.resolve("bad.yaml"), text);
    Invocation run = Invocation.of("run", file, "-o", folder.resolve("results"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "bad.yaml:5: years",
            "bad.yaml:10: stock.natural_mortalty",
            "did you mean natural_mortality",
            "bad.yaml:28: procedures.treaty.rule.annual_mortality")
        .doesNotContain("\tat ");
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void otherResultsAreNotOverwritten() throws IOException {
    Path results = Treaty.quick().run(folder, "results");
    String before = Files.readString(results.resolve("summary.csv"));
    assertThat(
            Invocation.of(
                    "run", Treaty.quick().with("seed", "1").write(folder, "other"), "-o", results)
                .status())
        .isEqualTo(2);
    assertThat(results.resolve("summary.csv")).hasContent(before);
  }

  @Test
  void checkCountsReusedProceduresOnce() {
    // Two stocks x (two plain procedures + three caps) x 100 replicates x 30 years.
    assertThat(Invocation.succeeding("check", Treaty.file()).out())
        .contains(
            "6 scenarios x 3 procedures x 100 replicates x 30 years",
            "30,000 years",
            "Estimated time");
  }

  @Test
  void checkTakesAStockFile() {
    Path file = new Treaty(Treaty.quick().document().get("stock")).write(folder, "stock");
    assertThat(Invocation.succeeding("check", file).out())
        .contains("valid stock: ages 3 to 8, 2 fleets");
  }

  @Test
  void aMisspeltCommandOrFlagIsBadInput() {
    assertThat(Invocation.of("rnu").status()).isEqualTo(2);
    assertThat(Invocation.of().status()).isEqualTo(2);
    assertThat(Invocation.of("run", Treaty.file(), "-o", folder, "--thread", "2").err())
        .contains("--threads");
    assertThat(Invocation.succeeding("--version").out())
        .matches("yearclass \\d+\\.\\d+\\.\\d+\\+[0-9a-f]{12}\\R");
  }

  @Test
  void theJavaApiGivesTheCommandsResults() {
    Path command = folder.resolve("command");
    Invocation.succeeding(
        "run",
        Treaty.quick().write(folder, "command"),
        "-o",
        command,
        "--format=csv",
        "--keep=trajectories");
    ExperimentRun.of(folder.resolve("command.json"))
        .threads(1)
        .keepTrajectories()
        .csv()
        .into(folder.resolve("api"));
    assertThat(folder.resolve("api/trajectories.csv"))
        .hasSameBinaryContentAs(command.resolve("trajectories.csv"));
    assertThatThrownBy(
            () -> ExperimentRun.of(folder.resolve("absent.yaml")).into(folder.resolve("none")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("absent.yaml");
  }
}
