package org.yearclass.conditioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.inputs.Inputs;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.binding.Components;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/** How the tables of an assessment file become the model's data. */
public class AssessmentFileTest {
  public static final String SMALL =
      """
      format: 1
      ages: {first: 2, last: 4}
      natural_mortality: 0.2
      weight: [0.5, 1, 2]
      maturity: [0, 0.5, 1]
      fleets:
        net:
          landings: {table: years.csv, column: Catch}
          effort: {table: years.csv, column: Lifts}
          ages: {composition: ages.csv, sample_size: 50}
      """;
  public static final String YEARS =
      "Year,Catch,Lifts\n2001,450,10\n2002,490,11\n2003,NA,12\n2004,530,\n2005,500,11\n2006,520,12\n";
  public static final String AGES =
      "year,age,fish\n2001,2,10\n2001,3,25\n2001,4,10\n2001,6,5\n2002,3,30\n2002,4,20\n2006,2,9\n2006,3,27\n2006,4,14\n";

  /** So few data leave the size of the stock open, unless its gear is known. */
  private static final String KNOWN =
      "selectivity: logistic, catchability: {level: {value: 0.03, phase: 0}}";

  /** The same stock, all of whose recruits are stocked. */
  public static final String STOCKED =
      SMALL
          + "stocked: {2001: 2000, 2004: 2400, 2007: 3000}\nmodel: {recruitment: {curve: {type: stocked, wild: {value: 0, phase: 0}}}, fleets: {net: {"
          + KNOWN
          + "}}}\n";

  private @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    Files.writeString(folder.resolve("years.csv"), YEARS);
    Files.writeString(folder.resolve("ages.csv"), AGES);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.yaml"), text);
  }

  private Setup read(String text) throws IOException {
    return Inputs.read(file(text), Components.builtIn());
  }

  @Test
  void missingYearsStayMissingAndOldFishJoinThePlusGroup() throws IOException {
    Setup setup = read(SMALL);
    StockData.Fleet net = setup.data().fleets().get(0);

    assertThat(setup.warnings()).isEmpty();
    assertThat(net.landings().total()).startsWith(450, 490, Double.NaN, 530);
    assertThat(net.effort()).startsWith(10, 11, 12, Double.NaN);
    assertThat(net.landings().ageProportions()[0]).containsExactly(0.2, 0.5, 0.3);
    assertThat(net.landings().ageProportions()[1]).containsExactly(0, 0.6, 0.4);
    assertThat(net.landings().sampleSize()).startsWith(50, 50, Double.NaN);
  }

  @Test
  void landingsHeadedInOtherUnitsAreRefused() throws IOException {
    Files.writeString(folder.resolve("landed.csv"), "Year,Landings (lb)\n2001,450\n2006,520\n");
    String text = SMALL.replace("{table: years.csv, column: Catch}", "landed.csv");
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("is in lb, but the units declared are kg");
    assertThat(read(text + "units: {weight: lb}\n").data().fleets().get(0).landings().total())
        .startsWith(450);
  }

  @Test
  void aWideTableIsReadLikeALongOne() throws IOException {
    double[][] expected = read(SMALL).data().fleets().get(0).landings().ageProportions();
    Files.writeString(
        folder.resolve("ages.csv"),
        "Year;Age 2;Age 3;Age 4+\n2001;10;25;15\n2002;0;30;20\n2003;;;\n2006;9;27;14\n");

    assertThat(
            Arrays.deepEquals(
                read(SMALL).data().fleets().get(0).landings().ageProportions(), expected))
        .isTrue();
  }

  @Test
  void namesTheDataThatItLeavesOut() throws IOException {
    Files.writeString(folder.resolve("ages.csv"), AGES + "2002,1,3\n");

    assertThat(read(SMALL + "years: {first: 2001, last: 2005}\n").warnings())
        .map(Finding::sentence)
        .anyMatch(
            warning ->
                warning.endsWith(
                    "fleets.net.landings: not used, being outside the years of the assessment: [2006]"))
        .anyMatch(warning -> warning.endsWith("the fish aged [1]"));
  }

  @Test
  void aStockedPopulationGoesOnWithNextYearsStocking() throws IOException {
    Assessed fit = Assessed.of(file(STOCKED), folder.resolve("fit"));
    Node stock = Documents.read(fit.folder().resolve("stock.yaml"));

    assertThat(Objects.requireNonNull(stock.at("stocking.yearlings")).number()).isEqualTo(3000);
    assertThat(
            Objects.requireNonNull(stock.at("history.stocked.stocked")).toJson().replace(" ", ""))
        .isEqualTo("[2000,2000,2000,2400,2400,2400]");
  }

  @Test
  void aFitThatCannotSayWhichRecruitsWereStockedGivesNoStock() throws IOException {
    Node stateSpace = Documents.parse("{model: state_space, stocked: 100000}", "changes");

    assertThat(refusal(read(SMALL + "stocked: 2000\n")))
        .contains("cannot tell wild recruits", "wild: {value: 0, phase: 0}");
    assertThat(refusal(read(SMALL + "stocked: 2000\nmodel: {recruitment: {curve: ricker}}\n")))
        .contains("takes all recruits to be wild", "curve: stocked");
    assertThat(
            refusal(
                Inputs.read(Assessed.example("assessment.yaml"), stateSpace, Components.builtIn())))
        .contains("takes all recruits to be wild");
  }

  private static String refusal(Setup setup) {
    AssessedStock assessed = AssessedStock.of(setup, setup.rule(), 0, 0);
    assertThat(assessed.stockYaml()).isNull();
    return assessed.refusal();
  }

  /** A Beverton-Holt curve with a larger beta gives fewer recruits. */
  @Test
  void aDrawWithFewerWildRecruitsHasMoreStockedOnes() throws IOException {
    String model =
        "model: {recruitment: {curve: {type: stocked, wild: {prior: {median: 200, sigma: 0.5}}, survival: {prior: {median: 0.1, sigma: 0.5}}}}, fleets: {net: {"
            + KNOWN
            + "}}}\n";
    Node sample =
        Documents.read(
                Assessed.of(file(SMALL + "stocked: 8000\n" + model), folder.resolve("fit"))
                    .folder()
                    .resolve("stock.yaml"))
            .valueAt("uncertainty.sample");
    Function<String, double[]> draws =
        path ->
            Objects.requireNonNull(sample.get(path)).valueAt("values").items().stream()
                .mapToDouble(Node::number)
                .toArray();

    assertThat(
            new SpearmansCorrelation()
                .correlation(draws.apply("recruitment.beta"), draws.apply("stocking.survival")))
        .isGreaterThan(0.5);
  }

  @Test
  void stockingThatChangesAfterTheYearOfTheAdviceIsRefusedWithItsPlan() {
    assertThatThrownBy(() -> read(SMALL + "stocked: {2001: 2000, 2009: 500}\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("stocking: {yearlings: {2006: 2000, 2008: 500}}");
  }

  @Test
  void discardsAreFittedAndReleaseIsCarriedIntoTheStock() throws IOException {
    String text =
        SMALL
            + """
            discards: {total: {year: [2001, 2002, 2006], fish: [100, 110, 95]}}
        model:
          fleets:
            net: {release: {fraction: [0.5, 0, 0], mortality: 0.4}, %s}
        """
                .formatted(KNOWN);
    Assessed fit = Assessed.of(file(text), folder.resolve("fit"));
    Node stock = Documents.read(fit.folder().resolve("stock.yaml"));

    assertThat(fit.table("residuals").where("source", "fleets.net.discards").numbers("observed"))
        .containsExactly(new double[] {100, 110, 95}, within(1e-9));
    assertThat(Objects.requireNonNull(stock.at("fleets.net.retention.0")).number()).isEqualTo(0.5);
    assertThat(Objects.requireNonNull(stock.at("fleets.net.release_mortality")).number())
        .isEqualTo(0.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      column: Catch             | column: Cach                       | did you mean catch
      weight: [0.5, 1, 2]       | ''                                 | expected either `weight` or `mid_year_weight`
      sample_size: 50           | sample_size: 50, rescale: false    | ages.csv:5: fleets.net.ages: expected proportions that sum to about 1
      format: 1                 | years: {first: 1990, last: 1995}   | years.csv:2: fleets.net.landings: expected some of the years 1990 to 1995, found 2001 to 2006
      format: 1                 | model: {fleets: {nets: {}}}        | a.yaml:1: model.fleets.nets: expected one of the fleets [net]
      format: 1                 | format: 3                          | needs a newer Yearclass
      effort:                   | share: 0.5;    effort:             | a.yaml:6: fleets: expected no `share` at all
      effort: {table: years.csv, column: Lifts} | discards: {total: {table: years.csv, column: Lifts}} | a.yaml:9: fleets.net.discards: needs model.fleets.net.release
      """)
  void saysWhereAFileGoesWrong(String from, String to, String message) {
    assertThatThrownBy(() -> read(SMALL.replace(from, to.replace(';', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAMissingValueCode() throws IOException {
    Files.writeString(folder.resolve("years.csv"), YEARS.replace("NA", "-99"));

    assertThatThrownBy(() -> read(SMALL))
        .hasMessageContaining(
            "years.csv:4: fleets.net.landings: expected a number that is 0 or more, found -99");
  }

  @ParameterizedTest
  @ValueSource(strings = {"blank-formula.xlsx", "units-row.csv"})
  void theExamplesTableMayBeKeptAsPeopleKeepIt(String name, @TempDir Path copy) throws IOException {
    String text =
        Files.readString(Assessed.example("assessment.yaml"))
            .replace(
                "simulated/by_year.csv", Prerequisites.shared("cases/files/" + name).toString())
            .replace("simulated/", Assessed.example("simulated") + "/");
    StockData data =
        Inputs.read(Files.writeString(copy.resolve("assessment.yaml"), text), Components.builtIn())
            .data();
    assertThat(data.fleets().get(0).landings().total()[0]).isEqualTo(164_300);
    assertThat(data.surveys().get(0).index().total()[2009 - 1996]).isNaN();
  }
}
