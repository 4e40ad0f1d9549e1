package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.YamlText;
import org.yearclass.files.input.TextFiles;

/** Scenarios share results only where those mean the same in each. */
class PooledScenariosTest {
  private static final Study STUDY =
      LowStartTest.STUDY
          .with("replicates", 20)
          .with("metrics.period.from", 11)
          .with("scenarios", "{base: {}, other: {stock.recruitment.steepness: 0.6}}");

  @TempDir Path folder;

  @Test
  void withoutAReferenceSetTunePoolsWhatRunPools() {
    Study.Outcome tuned =
        STUDY.tune(
            folder,
            "--parameter",
            "procedures.rebuild.rule.f",
            "--from",
            "0",
            "--to",
            "1",
            "--tolerance",
            "0.05");
    Path results = folder.resolve("results");
    Invocation.succeeding("run", tuned.folder().resolve("experiment.yaml"), "-o", results);
    PlainCsv pooled = PlainCsv.read(results.resolve("pooled.csv")).where("procedure", "rebuild");

    assertThat(tuned.table("tuned").text("scenario")).containsExactly("pooled");
    assertThat(tuned.table("tuned").text("mean_yield")).isEqualTo(pooled.text("mean_yield"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {stock.f_ages: {first: 2, last: 4}} | `f_ages: {first: 2, last: 4}`
      {procedures.rebuild.rule.f: 0.1} | procedures.rebuild.rule: it differs
      {procedures.rebuild: {assessment: perfect, rule: fmsy}} | procedures.rebuild.rule: it differs
      {procedures.rebuild.constraints: [banking]} | `reference_set: [base]`
      """)
  void aScenarioThatCannotJoinTheReferenceSetMayStillBeARobustnessTest(
      String change, String words) {
    Study study = STUDY.with("scenarios.other", change);

    study.isRefused(folder, words);
    assertThat(study.with("reference_set", "[base]").check(folder).status()).isZero();
  }

  @Test
  void assessmentsAndSweptSettingsMayDiffer() {
    assertThat(
            STUDY
                .with("scenarios.other", "{procedures.rebuild.assessment: shortcut}")
                .with("sweep", "{procedures.rebuild.rule.f: [0.1, 0.2]}")
                .check(folder)
                .status())
        .isZero();
  }

  @Test
  void fishAndThousandsShareNoColumn() {
    STUDY
        .without("objectives")
        .with("scenarios.other", "{stock.numbers_in: thousands}")
        .isRefused(folder, "the same `numbers_in`");
  }

  @Test
  void fIsLabelledWithItsAgesOnlyIfAllScenariosHaveThem() {
    Study study =
        STUDY
            .without("objectives")
            .with("replicates", 2)
            .with("stock.f_ages", "{first: 2, last: 4}");

    assertThat(manifest(study)).contains("ages 2 to 4");
    assertThat(manifest(study.with("scenarios.other", "{stock.f_ages.last: 5}")))
        .doesNotContain("ages 2 to 4");
  }

  private String manifest(Study study) {
    return TextFiles.read(study.run(folder, new String[0]).folder().resolve("manifest.json"));
  }

  @Test
  void fitsWithDifferentScalesShareALimitOnlyOnPurpose() {
    Study study =
        STUDY
            .without("objectives")
            .without("metrics")
            .with("stock", "{fit: {}}")
            .with(
                "stock.fit.data",
                Node.of(
                    Prerequisites.root().resolve("examples/assessment/assessment.yaml").toString()))
            .with("metrics.ssb_limit", 100_000)
            .with(
                "scenarios",
                "{low: {stock.fit.natural_mortality: 0.15}, high: {stock.fit.natural_mortality: 0.4}}");

    study.isRefused(
        folder, "fits with different scales", "`metrics.ssb_limit: [100000]` under `sweep`");
    assertThat(study.with("sweep", "{metrics.ssb_limit: [100000]}").check(folder).status())
        .isZero();
  }

  @Test
  void whatRelease1TunedApartStillRuns() throws IOException {
    Study apart = STUDY.with("scenarios.other", "{procedures.rebuild.rule.f: 0.1}");
    Path file =
        Files.writeString(
            folder.resolve("experiment.yaml"),
            "# Tuned by Yearclass to maximise mean_yield.\n" + YamlText.of(apart.document()));
    Invocation.succeeding("run", file, "-o", folder.resolve("out"));

    assertThat(PlainCsv.read(folder.resolve("out/reference_set.csv")).numbers("weight"))
        .containsExactly(1, 0);
  }
}
