package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.system.conclusions.FindingsTest.STEADY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.experiments.report.RunReport;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.system.conclusions.Study.Outcome;

/** Scenarios and procedures in words, and what is pooled over scenarios. */
class InWordsTest {
  @TempDir Path folder;

  private static String report(Outcome run) throws IOException {
    return Files.readString(run.folder().resolve("report.html"));
  }

  @Test
  void descriptionsAreShownAndChangeNeitherNumbersNorSavedWork() throws IOException {
    Study plain = STEADY.with("scenarios", "{base: {}, warm: {stock.natural_mortality: 0.3}}");
    Study described =
        plain
            .with("scenarios.warm.description", "The lake warms")
            .with("procedures.p.description", "The rule of today");
    Outcome one = plain.run(folder);
    Outcome other = described.run(folder);

    one.says("Natural mortality is 0.3 per year, in place of 0.2.");
    other.says("The lake warms.", "The stock as the study describes it");
    assertThat(report(one)).contains("Take the catch that gives a fishing mortality of 0.2.");
    assertThat(report(other)).contains("The rule of today.");
    assertThat(other.folder().resolve("summary.csv"))
        .hasSameBinaryContentAs(one.folder().resolve("summary.csv"));

    Invocation.succeeding(
        "run", plain.write(folder), "-o", folder.resolve("one"), "--shard", "1/2");
    Invocation.succeeding(
        "run", described.write(folder), "-o", folder.resolve("two"), "--shard", "2/2");
    Invocation.succeeding(
        "merge", folder.resolve("one"), folder.resolve("two"), "-o", folder.resolve("both"));
  }

  @Test
  void anotherStockIsCalledByItsName() {
    Study.of(
            """
            years: 3
            replicates: 2
            stock: library:leland-whitefish
            metrics: {only: [mean_yield]}
            procedures: {p: {rule: {type: constant_catch, catch: 1}}}
            scenarios: {here: {}, there: {stock: "library:north-shore-whitefish", stock.natural_mortality: 0.3}}
            """)
        .run(folder)
        .says("The stock is “north-shore-whitefish” and natural mortality is 0.3 per year.");
  }

  @Test
  void aDescriptionIsOneText() {
    STEADY
        .with("procedures.p.description", "[a, b]")
        .isRefused(folder, "procedures.p.description: expected some words");
    STEADY
        .with("scenarios", "{a: {procedures.p.description: other}}")
        .isRefused(folder, "a procedure has one description");
  }

  /** Yield is half of the recruits, so it is under 400,000 where they are under 800,000. */
  @Test
  void aSweepsFailuresGoByTheWeightsWithRobustnessTestsApart() throws IOException {
    Outcome run =
        STEADY
            .with("replicates", 2)
            .with("metrics", "{only: [mean_yield]}")
            .with(
                "scenarios",
                "{base: {}, light: {stock.growth.weight: 0.5}, lighter: {stock.growth.weight: 0.3}, tiny: {stock.growth.weight: 0.01}}")
            .with("sweep", "{stock.recruitment.recruits: [6e5, 1e6, 2e6, 4e6]}")
            .with("reference_set", "{base: 3, light: 1}")
            .with("objectives", "{enough: mean_yield >= 4e5}")
            .run(folder);

    // One in four fails in base, and two in four in light.
    assertThat(run.table("failures").numbers("share")[0])
        .isCloseTo(0.75 * 0.25 + 0.25 * 0.5, within(1e-12));
    assertThat(report(run))
        .contains(
            "fails “enough” in 31% of the reference set. It fails in 100% of the scenarios of the robustness test “tiny”");
  }

  @Test
  void theFolderOfAnEarlierReleaseGetsWeightedSharesAndWords() throws IOException {
    Outcome run =
        STEADY
            .with("procedures.p.rule", "{type: constant_catch, catch: 1e5}")
            .with(
                "scenarios",
                "{rich: {}, poor: {stock.recruitment.recruits: 10}, barren: {stock.recruitment.recruits: 1}}")
            .with("reference_set", "{rich: 3, poor: 1}")
            .run(folder);
    Path manifest = run.folder().resolve("manifest.json");
    Node older =
        Documents.read(manifest).with("format", Node.of(1)).with("warnings", Node.list(List.of()));
    Files.writeString(manifest, older.without("plug_ins").without("stock_names").toJson());

    assertThat(RunReport.of(run.folder()).html())
        .contains(
            "in 25% of years in the reference set",
            "Recruitment is 10 fish, in place of 1,000,000.");
  }

  @Test
  void aRobustnessTestHidesNoFindingOfTheReferenceSet() {
    String said =
        STEADY
            .with(
                "scenarios",
                "{base: {}, big: {stock.growth.weight: 4000}, bigger: {stock.growth.weight: 5000}}")
            .with("reference_set", "[base, big]")
            .check(folder)
            .err();

    assertThat(said).contains("scenario big: stock.growth", "robustness test bigger: stock.growth");
  }
}
