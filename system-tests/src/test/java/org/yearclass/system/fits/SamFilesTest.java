package org.yearclass.system.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.inputs.StockFit;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.setup.AgeAverage;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/** What SAM's own files can say, on made-up stocks whose right fits were found apart. */
class SamFilesTest {
  @TempDir Path folder;

  private void copy(String name) throws IOException {
    try (Stream<Path> files =
        Files.list(
            Prerequisites.root().resolve("system-tests/src/test/resources/cases/sam/" + name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private void append(String file, String lines) throws IOException {
    Files.writeString(
        folder.resolve(file),
        "\n" + lines.replace(';', '\n') + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  private Setup read() {
    return Inputs.read(
        folder, Documents.parse("model: state_space", "options"), Components.builtIn());
  }

  private StockFit fit() {
    return StockFit.of(Node.map(Map.of()), read());
  }

  @Test
  void weightsBelowTheCatchAreFittedAndDoNotLastForEver() throws IOException {
    copy("weights-in-file");
    Setup setup = read();
    ByYearAndAge weights =
        Objects.requireNonNull(Objects.requireNonNull(setup.stateSpace()).catchErrors().weights());

    assertThat(weights.at(2020, 1996).values(setup.data().ages()))
        .containsExactly(0.001, 0.001, 0.001, 1, 1, 1);
    assertThat(weights.at(2030, 1996).values(setup.data().ages())).containsOnly(1);
    StockFit fit = fit();
    assertThat(fit.figures().get("f")).isCloseTo(0.62, within(0.005));
    assertThat(fit.stock().valueAt("sampling.catch_errors.sigma").items().stream().distinct())
        .hasSize(1);
    assertThat(Inputs.read(folder, Components.builtIn()).warnings())
        .extracting(Finding::kind)
        .contains("option_unused");
  }

  @Test
  void weightsBelowASurveyAreItsOwnAndAConfigurationCanHoldAParameter() throws IOException {
    copy("first-age-minus-3");
    append(
        "survey.dat", "#'@weight;##' matrix(c(" + "0.04, ".repeat(24) + ";##' 0.09), nrow = 25)");
    append("model.cfg", "$fixVarToWeight;0 0 1;$fixedParameters;logSdLogN_1 -2.3");
    Setup setup = read();
    var options = Objects.requireNonNull(setup.stateSpace());

    assertThat(options.fixed()).isEqualTo(Map.of("logSdLogN_1", -2.3));
    assertThat(options.survey(setup.data().surveys().get(0).name()).errors().weights()).isNull();
    assertThat(
            Objects.requireNonNull(options.survey("biomass").errors().weights())
                .at(2020, 1996)
                .values(setup.data().ages()))
        .containsOnly(0.09);
    assertThat(setup.fIsMean()).isTrue();
  }

  @Test
  void anyNegativeAgeIsAnIndexOfSsbAndMeanFIsOverSamsAges() throws IOException {
    copy("first-age-minus-3");
    Setup setup = read();

    assertThat(setup.meanAges()).isEqualTo(new AgeAverage(3, 5, AgeAverage.Weighting.EQUAL));
    assertThat(AssessedStock.forItsStock(setup).fit().objective()).isCloseTo(44.23, within(0.005));
  }

  @Test
  void theKeysOfNewerVersionsChangeNothingInAPlainAnnualModel() throws IOException {
    copy("newer-defaults");
    Invocation.succeeding("check", folder);
    Map<String, Double> figures = fit().figures();

    assertThat(figures.get("objective")).isCloseTo(-30.5987, within(5e-5));
    assertThat(figures.get("ssb")).isCloseTo(1447, within(0.5));
  }

  @Test
  void theCatchesOfFleetsAreSummedAtTheirOwnWeights() throws IOException {
    copy("first-age-minus-3");
    StockData.Fleet one = read().data().fleets().get(0);
    Files.copy(folder.resolve("cn.dat"), folder.resolve("cn_00002.dat"));
    assertThatThrownBy(this::read).hasMessageContaining("both cn.dat and cn_00002.dat");
    Files.move(folder.resolve("cn.dat"), folder.resolve("cn_00001.dat"));

    assertThat(read().data().fleets().get(0).landedWeight()[3])
        .isCloseTo(2 * one.landedWeight()[3], within(1e-9));

    Files.move(folder.resolve("cw.dat"), folder.resolve("cw_00001.dat"));
    Files.write(
        folder.resolve("cw_00002.dat"), List.of("Weights", "1 3", "1996 2020", "1 6", "3", "2"));
    StockData.Fleet both = read().data().fleets().get(0);

    assertThat(both.landings().total()[3]).isCloseTo(2 * one.landings().total()[3], within(1e-9));
    assertThat(both.landedWeight()[3])
        .isCloseTo(one.landedWeight()[3] + 2 * one.landings().total()[3], within(1e-9));
    append("model.cfg", "$minAge;1");
    assertThatThrownBy(this::read)
        .hasMessageContaining("each of cn_00001.dat, cn_00002.dat its own F");
  }

  @Test
  void aMissingWeightOfFishIsTheNearestKnown() throws IOException {
    copy("first-age-minus-3");
    Path file = folder.resolve("cw.dat");
    Files.writeString(file, Files.readString(file).replaceFirst("\n0\\.2 ", "\nNA "));
    Setup setup = read();

    assertThat(setup.data().fleets().get(0).landings().weight()[0][0]).isEqualTo(0.2);
    assertThat(setup.warnings()).extracting(Finding::kind).contains("weight_filled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      model.cfg  | $fixVarToWeight;0 1 0            | found no weights. Give them as
      model.cfg  | $seasonTimes;0 0.5 1             | seasonTimes: this switches on
      model.cfg  | $fecundityScaling;1.2            | fecundityScaling: this switches on
      model.cfg  | $matureModel;1                   | give the saved fit to yc_import()
      model.cfg  | $fixedParameters;logSd 1         | model.cfg:3: fixedParameters: expected a parameter
      model.cfg  | $savedBreakpoint;150000          | savedBreakpoint: needs a stockRecruitmentModelCode of 61
      cn.dat     | #'@cov;##' list()                | @cov: this switches on
      cn.dat     | #'@weight;##' c(1, 2)            | expected 150 numbers
      cn.dat     | #'@weight;##' 1 / rep(2, 150)    | other R code is not run
      cn_sum.dat | Sum                              | cn_sum.dat: a sum of fleets
      """)
  void whatCannotBeHonouredIsRefusedByName(String file, String lines, String cause)
      throws IOException {
    copy("first-age-minus-3");
    append(file, lines);

    assertThatThrownBy(this::read).hasMessageContaining(cause);
  }

  @Test
  void aMistakeInTheOptionsIsPlacedInTheirFile() throws IOException {
    copy("newer-defaults");
    Path options = Files.writeString(folder.resolve("options.yaml"), "fixed: {logSdLogN_99: -2}");

    assertThat(
            Invocation.of("assess", folder, "--options", options, "-o", folder.resolve("out"))
                .err())
        .contains(
            "options.yaml:1: state_space.fixed.logSdLogN_99: this model has no such parameter");
  }
}
