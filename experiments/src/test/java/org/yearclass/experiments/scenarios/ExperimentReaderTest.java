package org.yearclass.experiments.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.experiments.testing.Treaty;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

class ExperimentReaderTest {
  private static final ClassLoader PLUGINS = ExperimentReaderTest.class.getClassLoader();

  @TempDir Path folder;

  private CheckedExperiment read(Treaty experiment) {
    return ExperimentReader.read(
        Documents.read(experiment.write(folder, "experiment")),
        PLUGINS,
        new PrintWriter(Writer.nullWriter()));
  }

  private List<String> mistakes(Treaty experiment) {
    return catchThrowableOfType(InputException.class, () -> read(experiment)).problems();
  }

  private static List<Node> everyScenario(CheckedExperiment experiment) {
    Scenarios scenarios = Scenarios.of(experiment, PLUGINS);
    return IntStream.range(0, scenarios.sweep().size())
        .mapToObj(scenario -> scenarios.get(scenario).resolved().without("format"))
        .toList();
  }

  private void assertResolvedMeansTheSame(Treaty experiment) {
    CheckedExperiment first = read(experiment);
    Node resolved = Documents.stored(first.resolved());
    assertThat(resolved.at("metrics.mortality_target")).as("a default").isNotNull();
    assertThat(everyScenario(read(new Treaty(resolved)))).isEqualTo(everyScenario(first));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep | {stock.assessment_model.recruitment.sigma: [1, 2]}",
        "sweep | {stock: ['library:leland-whitefish', 'library:north-shore-whitefish']}",
        "sweep | {stock.recruitment.type: [ricker, beverton_holt], years: [5, 9]}",
        "sweep | {procedures.steady.assessment.type: [shortcut, perfect]}",
        "sweep | {stock.recruitment.bias_correction: [true, false], stock.growth.weight.2: [0.8, 0.9]}",
        "sweep | {stock.ages.first: [3], procedures.treaty.assessment.lag: {from: 1, to: 2, step: 1}}",
        "scenarios | {bare: {stock.lamprey: null}, same: {}}",
        "scenarios | {same: {}, fitted: {stock.assessment_model: {recruitment: {sigma: 2}}}}",
        "scenarios | {fitted: {stock.assessment_model: {recruitment: {sigma: 2}}}, same: {}}"
      })
  void theResolvedExperimentHasTheSameScenarios(String key, String value) {
    assertResolvedMeansTheSame(Treaty.small().with(key, value));
  }

  @Test
  void theResolvedExperimentKeepsItsSampleWhenTheSeedIsSwept() {
    assertResolvedMeansTheSame(
        Treaty.quick()
            .with("seed", "'7'")
            .with("sample", "{method: latin_hypercube, size: 3}")
            .with("sweep", "{seed: [1, 2], stock.recruitment.sigma: {from: 0, to: 1}}"));
  }

  @Test
  void aTablesColumnIsSweptAsAWholeValue() throws IOException {
    Files.writeString(
        folder.resolve("m.csv"),
        "age,low,high\n3,0.2,0.4\n4,0.2,0.4\n5,0.2,0.4\n6,0.2,0.4\n7,0.2,0.4\n8,0.2,0.4\n");
    Treaty tabled = Treaty.quick().with("stock.natural_mortality", "{table: m.csv, column: low}");
    assertThat(mistakes(tabled.with("sweep", "{stock.natural_mortality.column: [low, high]}")))
        .singleElement()
        .asString()
        .contains("vary stock.natural_mortality itself");
    Treaty whole =
        tabled.with(
            "sweep",
            "{stock.natural_mortality: [{table: m.csv, column: low}, {table: m.csv, column: high}]}");
    assertThat(everyScenario(read(whole)))
        .map(scenario -> scenario.at("stock.natural_mortality.0").number())
        .containsExactly(0.2, 0.4);
  }

  @Test
  void eachMistakeOfAHugeSweepIsReportedOnce() {
    assertThat(
            mistakes(
                Treaty.quick()
                    .with("metrics.baseline", "stedy")
                    .with(
                        "sweep",
                        "{stock.recruitment.autocorrelation: [0, 0.5, 7], seed: {from: 1, to: 1000, step: 1}, stock.recruitment.sigma: {from: -0.5, to: 0.5, count: 101}}")))
        .satisfiesExactlyInAnyOrder(
            problem -> assertThat(problem).contains("did you mean steady"),
            problem -> assertThat(problem).contains("stock.recruitment.sigma"),
            problem -> assertThat(problem).contains("stock.recruitment.autocorrelation"));
  }

  @Test
  void aDrawThatWouldStopTheRunIsFoundBeforehand() {
    assertThat(
            mistakes(
                Treaty.quick()
                    .with(
                        "stock.fleets.trap_net.share",
                        "{distribution: uniform, min: 0.5, max: 0.7}")))
        .singleElement()
        .asString()
        .contains("stock.fleets", "in replicate 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep | {stock: {recruitment: {sigma: [0.1, 0.2]}}} | such as stock.recruitment.sigma",
        "scenarios | {poor: {stock: {recruitment: {sigma: 1}}}} | such as stock.recruitment.sigma",
        "scenarios | {' ': {}} | a name cannot be blank"
      })
  void aSlipInASweepGivesOneMessage(String key, String value, String message) {
    assertThat(mistakes(Treaty.quick().with(key, value)))
        .singleElement()
        .asString()
        .endsWith(message);
  }

  @Test
  void pathsIntoAStockThatWasNotFoundAreNoFurtherMistakes() {
    assertThat(
            mistakes(
                Treaty.quick()
                    .with("stock", "'library:lelnd-whitefish'")
                    .with("sweep", "{stock.recruitment.sigma: [0.1]}")))
        .singleElement()
        .asString()
        .contains("did you mean leland-whitefish");
  }

  @Test
  void aPeriodIsCheckedThoughAProcedureIsWrong() {
    assertThat(
            mistakes(
                Treaty.quick()
                    .with("procedures.steady.rule.f", "-1")
                    .with("metrics.period.to", "99")))
        .hasSize(2)
        .anyMatch(problem -> problem.contains("metrics.period"));
  }

  @Test
  void aManifestIsReadAsItsExperimentAndAStockIsNot() {
    Path results = Treaty.quick().with("replicates", "1").with("years", "1").run(folder, "first");
    Treaty manifest = new Treaty(Documents.read(results.resolve("manifest.json")));
    assertThat(manifest.run(folder, "second").resolve("summary.csv"))
        .hasSameBinaryContentAs(results.resolve("summary.csv"));
    assertThat(mistakes(new Treaty(Treaty.quick().document().get("stock"))))
        .singleElement()
        .asString()
        .contains("found a stock");
  }

  private static String many(int count, String value) {
    return IntStream.range(0, count)
        .mapToObj(i -> "n" + i + ": " + value)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Test
  void absurdSizesAreRefused() {
    String procedure = "{assessment: perfect, rule: {type: constant_f, f: 0.1}}";
    assertThatThrownBy(() -> read(Treaty.quick().with("procedures", many(1001, procedure))))
        .hasMessageContaining("the limit is 1000");
    assertThatThrownBy(() -> read(Treaty.quick().with("procedures", many(101, procedure))))
        .hasMessageContaining("name one as metrics.baseline");
    assertThatThrownBy(() -> read(Treaty.quick().with("metrics.periods", many(201, "{}"))))
        .hasMessageContaining("the limit is 200");
    assertThatThrownBy(
            () ->
                read(
                    Treaty.quick()
                        .with("replicates", "1e8")
                        .with("sweep", "{seed: {from: 1, to: 1e6, step: 1}}")))
        .hasMessageContaining("scenarios x replicates x years");
  }

  @Test
  void aNameThatExtendsAnotherHasItsOwnPaths() {
    Treaty experiment =
        Treaty.quick()
            .with(
                "procedures",
                "{F0: {assessment: perfect, rule: {type: constant_f, f: 0}}, F0.1: {assessment: perfect, rule: {type: constant_f, f: 0.1}}, NA: {assessment: perfect, rule: {type: constant_f, f: 0.2}}}")
            .with("sweep", "{procedures.F0.1.rule.f: [0.1, 0.2]}");
    CheckedExperiment checked = read(experiment);
    Sweep sweep = Scenarios.of(checked, PLUGINS).sweep();
    assertThat(IntStream.range(0, 3).map(procedure -> sweep.firstAlike(1, procedure)))
        .containsExactly(0, 1, 0);
    assertThat(checked.findings())
        .anyMatch(finding -> finding.text().contains("procedure name NA"));
  }
}
