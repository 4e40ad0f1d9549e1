package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.assessment.catchatage.model.Model;
import org.yearclass.assessment.catchatage.objective.Parameters;
import org.yearclass.assessment.fitted.ModelFit;
import org.yearclass.conditioning.internal.asap.AsapInput;
import org.yearclass.conditioning.setup.MortalityEdit;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.input.InputException;

/**
 * The parts of the ASAP3 format that the real files leave unused, and the ways in which a file goes
 * wrong.
 */
class AsapFormatTest {
  private static final TwoFleetAsapFile TRUTH = new TwoFleetAsapFile();

  private @TempDir Path folder;

  private static Setup read(String text) {
    return AsapInput.read(Path.of("stock.dat"), text, MortalityEdit.NONE);
  }

  /** The file with the lines below a comment replaced. */
  private static String with(String text, String comment, String lines) {
    assertThat(text).contains("# " + comment);
    return text.replaceFirst(
        "(# " + comment + "[^\n]*\n)[^#]*", "$1" + lines.replace(';', '\n') + "\n");
  }

  private static double[] ssb(ModelFit fit) {
    return IntStream.range(0, TwoFleetAsapFile.YEARS)
        .mapToDouble(fit.model()::spawningBiomass)
        .toArray();
  }

  @Test
  void recoversTwoFleetsWithDiscardsFromExactData() throws IOException {
    Assessed fit =
        Assessed.of(
            Files.writeString(folder.resolve("two.dat"), TRUTH.text()), folder.resolve("fit"));

    assertThat(Assessed.worstError(fit.estimates("ssb"), TRUTH.ssb)).isLessThan(0.001);
    assertThat(Assessed.worstError(fit.estimates("mean_f"), TRUTH.averageFishing))
        .isLessThan(0.001);
    assertThat(fit.table("residuals").text("source"))
        .contains("fleets.sport.discards", "surveys.trawl_cpue.index")
        .noneMatch(source -> source.contains("unused"));
  }

  @Test
  void lineEndsAndCommentsMeanNothing() {
    String oneLine = TRUTH.text().replaceAll("#.*\n", "").replace('\n', ' ');

    assertThat(read(oneLine).fit().objective())
        .isEqualTo(read(TRUTH.text().replace("\n", "\t\r\n")).fit().objective());
  }

  @Test
  void fecundityReplacesMaturityTimesWeight() {
    String text = with(TRUTH.text(), "Fecundity option", "1;0.3");
    text = with(text, "Maturity", ("0 0.36 1.76 3.4 4.4 5.8;").repeat(TwoFleetAsapFile.YEARS));

    assertThat(
            Assessed.worstError(
                ssb(read(text).fit()), DoubleStream.of(TRUTH.ssb).map(ssb -> 2 * ssb).toArray()))
        .isLessThan(0.001);
  }

  @Test
  void aNegativePhaseFixesWhatItNames() {
    Model model = (Model) read(with(TRUTH.text(), "Phases", "1;-3;-3;-2;1;-1;1;-1")).fit().model();

    assertThat(model.numbers(0, 2)).isCloseTo(3000, within(1e-6));
    for (int year = 0; year < TwoFleetAsapFile.YEARS; year++) {
      assertThat(model.recruitment().deviation(year)).isCloseTo(0, within(0.001));
      assertThat(model.fisheries().get(1).intensity(year))
          .isEqualTo(model.fisheries().get(1).intensity(0));
    }
  }

  @Test
  void recruitDeviationsSumToZeroAboutAFixedCurve() {
    Model model = (Model) read(with(TRUTH.text(), "Phases", "1;3;3;2;1;-1;-1;-1")).fit().model();

    assertThat(
            IntStream.range(0, model.years())
                .mapToDouble(model.recruitment()::deviation)
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.001));
  }

  @Test
  void theTermsOfAsapHaveExactGradients() {
    String text = with(TRUTH.text(), "Lambda and CV of first numbers", "2;0.5;1.5");
    text = with(text, "Start and end ages, ages and weighting", "1 1;6 5;3 4;1;1");
    text = with(text, "F, catchability", "0.1 0.1;0.001 0.001 0.001;1;20000;0.8;0.05");
    Setup setup = read(with(text, "Phases", "1;3;3;2;1;2;1;2"));
    Model model = new Model(setup.data(), setup.options(), setup.data().years());
    assertThat(model.components())
        .containsKeys("fishing_ceiling", "initial.numbers", "recruitment.centring");
    Parameters parameters = model.parameters();
    for (int slot = 1; slot < parameters.size(); slot++) {
      if (parameters.phase(slot) > 0) {
        double at = parameters.coordinate(slot);
        parameters.move(slot, at + 1e-5);
        double above = model.evaluate();
        parameters.move(slot, at - 1e-5);
        double below = model.evaluate();
        parameters.move(slot, at);
        model.evaluate();
        double gradient = parameters.gradient(slot);
        assertThat((above - below) / 2e-5)
            .as(parameters.name(slot))
            .isCloseTo(gradient, within(1e-4 + 1e-6 * Math.abs(gradient)));
      }
    }
  }

  @Test
  void aFleetThatIsNotDirectedTakesNoLimit() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bycatch.dat"), with(TRUTH.text(), "Projection", "0;1 0;2016"));

    assertThat(Assessed.of(file, folder.resolve("fit")).table("limits").text("fleet"))
        .containsExactly("trawl");
  }

  @ParameterizedTest
  @CsvSource({
    "Ignore guesses, 1, 'ignore guesses'' is not honoured'",
    "Projection, 1;1 1;2016, 'do projections'' is not honoured'",
    "MCMC, 1;0;0;0;0;0;0;0, 'do MCMC'' is not honoured'",
    "Export, 1, 'export R file'' is not honoured'"
  })
  void namesWhatItDoesNotHonour(String comment, String lines, String warning) {
    assertThat(read(TRUTH.text()).warnings()).isEmpty();
    assertThat(read(with(TRUTH.text(), comment, lines)).warnings())
        .map(Finding::sentence)
        .singleElement()
        .asString()
        .matches("stock.dat:\\d+: .*")
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10 | 0.4 0.3 0.25 0.2 0.2          | stock.dat:10: natural mortality, year 2002 (row 2 of 16): expected 6 numbers, found 5
      10 | 0.4 0.3 0.25 0.2 0.2 0.2 0.2  | stock.dat:10: natural mortality, year 2002 (row 2 of 16): expected 6 numbers, found 7
      10 | 0,4 0,3 0,25 0,2 0,2 0,2      | found '0,4'; write decimals with a point
      10 | 0.4 0.3 NA 0.2 0.2 0.2        | stock.dat:10: natural mortality, year 2002, column 3: expected a yearly rate from 0 to 20, found 'NA'
      10 | ''                            | stock.dat:26: natural mortality, year 2016 (row 16 of 16): expected 6 numbers, found 1
      2  | 15                            | stock.dat:24: fecundity option: expected a whole number from -1 to 1, found '0.4'
      2  | 100000                        | stock.dat:2: number of years, with which an ASAP3 file starts: expected a whole number from 3 to 200
      30 | 0 30 80 100 100 100           | stock.dat:30: maturity, year 2002, column 2: expected a fraction from 0 to 1, found '30'
      82 | 3                             | stock.dat:82: weight pointers, value 1 of 8: expected a whole number from 1 to 2, found '3'
      """)
  void saysWhereAFileGoesWrong(int line, String replacement, String message) {
    List<String> lines = new ArrayList<>(TRUTH.text().lines().toList());
    lines.set(line - 1, replacement);

    assertThatThrownBy(() -> read(String.join("\n", lines)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesEveryTruncationBeforeTheTestValue() {
    List<String> lines = TRUTH.text().lines().toList();
    for (int kept = 0; kept <= lines.indexOf("-23456"); kept += 7) {
      String text = String.join("\n", lines.subList(0, kept));
      assertThatThrownBy(() -> read(text))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("(?s).*stock.dat:\\d+: .*expected .*, found the end of the file");
    }
  }

  @Test
  void refusesAnIndexInTheWrongYear() {
    assertThatThrownBy(() -> read(TRUTH.text().replaceFirst("\n2003.0 ", "\n2004.0 ")))
        .hasMessageMatching(
            "stock.dat:\\d+: data of spring_survey: expected the year 2003 in the first column, found 2004");
  }
}
