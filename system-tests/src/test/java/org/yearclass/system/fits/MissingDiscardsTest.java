package org.yearclass.system.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.fitted.StockData;
import org.yearclass.conditioning.Assessed;
import org.yearclass.conditioning.TwoFleetAsapFile;
import org.yearclass.conditioning.results.AssessedStock;
import org.yearclass.conditioning.setup.Setup;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.InputException;

/** Discards that are missing are estimated, and never count as none. */
class MissingDiscardsTest {
  @TempDir Path folder;

  /** Counted as none, the last four years' gap gives an SSB 76% too high, and a limit 47%. */
  @ParameterizedTest
  @CsvSource({
    "catch_at_age, 2017, 2020, 1",
    "state_space, 2017, 2020, 1",
    "catch_at_age, 1986, 2005, 1",
    "state_space, 1986, 2005, 1",
    "catch_at_age, 2010, 2020, 3"
  })
  void aLowestoftSetGivesWhatItsCompleteDataGive(String engine, int from, int to, int youngest)
      throws IOException {
    String model = "{model: " + engine + "}";
    AssessedStock whole = DiscardingStock.in(folder).assess(model);
    AssessedStock gappy =
        DiscardingStock.in(folder)
            .with(
                "disnum.dat",
                (year, age, fish) -> year >= from && year <= to && age >= youngest ? -1 : fish)
            .assess(model);

    for (String quantity : List.of("ssb", "f", "yield")) {
      assertThat(
              Assessed.worstError(
                  gappy.estimates().of(quantity).values(), whole.estimates().of(quantity).values()))
          .as(quantity)
          .isLessThan(0.05);
    }
    assertThat(gappy.limits().total()).isCloseTo(whole.limits().total(), withinPercentage(5));
    assertThat(Assessed.worstError(history(gappy), history(whole))).isLessThan(0.03);
    assertThat(gappy.warnings())
        .map(Finding::kind)
        .contains("discards_missing")
        .doesNotContain("loop_differs");
  }

  private static double[] history(AssessedStock assessed) {
    return DiscardingStock.stockOf(assessed)
        .at("history.fleets.fishery.totals.landings")
        .items()
        .stream()
        .mapToDouble(Node::number)
        .toArray();
  }

  @Test
  void anAgeWhoseDiscardsWereNeverKnownIsRefused() throws IOException {
    DiscardingStock stock =
        DiscardingStock.in(folder).with("disnum.dat", (year, age, fish) -> age == 2 ? -1 : fish);

    assertThatThrownBy(() -> stock.read("{}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("disnum.dat", "age 2", "Write 0");
  }

  /** The discards are given for 1996 to 2016, and their weights from 2000 to past the catch. */
  @ParameterizedTest
  @ValueSource(strings = {"catch_at_age", "state_space"})
  void yearsThatTheDiscardFilesLackAreMissing(String engine) throws IOException {
    String model = "{model: " + engine + "}";
    DiscardingStock marked =
        DiscardingStock.in(folder)
            .with("disnum.dat", (year, age, fish) -> year < 1996 || year > 2016 ? -1 : fish);
    DiscardingStock shorter = DiscardingStock.in(folder);
    List<String> rows = Files.readAllLines(shorter.path().resolve("disnum.dat")).subList(15, 36);
    Files.writeString(
        shorter.path().resolve("disnum.dat"),
        "short\n1 22\n1996 2016\n1 8\n1\n" + String.join("\n", rows));
    String weights = "0.05 0.3 0.8 1 2 2 2 2\n";
    Files.writeString(marked.path().resolve("dw.dat"), "all\n1 23\n1986 2020\n1 8\n2\n" + weights);
    Files.writeString(
        shorter.path().resolve("dw.dat"), "late\n1 23\n2000 2022\n1 8\n1\n" + weights.repeat(23));

    Setup found = shorter.read(model);

    assertThat(catchOf(found)).usingRecursiveComparison().isEqualTo(catchOf(marked.read(model)));
    assertThat(found.warnings())
        .filteredOn(finding -> finding.kind().equals("discards_missing"))
        .singleElement()
        .extracting(Finding::text, STRING)
        .contains("[1986, ", "1995, 2017, 2018, 2019, 2020]");
  }

  private static StockData.Samples catchOf(Setup setup) {
    return setup.data().fleets().get(0).landings();
  }

  @ParameterizedTest
  @ValueSource(strings = {"catch_at_age", "state_space"})
  void lowestoftYearsOfZerosBesideHeavyDiscardingMustBeConfirmed(String engine) throws IOException {
    String model = "{model: " + engine + "}";
    DiscardingStock stock =
        DiscardingStock.in(folder).with("disnum.dat", (year, age, fish) -> year < 1989 ? 0 : fish);

    assertThatThrownBy(() -> stock.read(model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("disnum.dat", "[1986, 1987, 1988]", "write NA", "0.000001");

    Setup confirmed =
        stock
            .with("disnum.dat", (year, age, fish) -> year < 1989 && age == 1 ? 0.000001 : fish)
            .read(model);
    Files.delete(stock.path().resolve("disnum.dat"));
    assertThat(Arrays.copyOf(catchOf(confirmed).total(), 3))
        .containsExactly(Arrays.copyOf(catchOf(stock.read(model)).total(), 3), within(1e-5));
  }

  @Test
  void lowestoftYearsOfZerosBesideLightDiscardingAreNone() throws IOException {
    DiscardingStock stock =
        DiscardingStock.in(folder)
            .with("disnum.dat", (year, age, fish) -> year == 2020 ? 0 : fish / 100);

    Setup light = stock.read("{}");

    assertThat(light.warnings()).map(Finding::kind).contains("discards_none");
    Files.delete(stock.path().resolve("disnum.dat"));
    assertThat(catchOf(light).total()[34]).isEqualTo(catchOf(stock.read("{}")).total()[34]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"catch_at_age", "state_space"})
  void zerosInYearsThatReleaseFishAreRefused(String engine) throws IOException {
    String model = "{model: " + engine + "}";
    Path asap =
        Files.write(
            folder.resolve("zeros.dat"),
            withoutLastDiscards(new TwoFleetAsapFile().text(), false).stream()
                .map(line -> line.replace("0 0 0 0 0 0 -1", "0 0 0 0 0 0 0"))
                .toList());
    Path file = assessmentFile("0", "[0.5, 0, 0]");

    assertThatThrownBy(() -> DiscardingStock.read(file, model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("[2006]", "write NA", "model.fleets.net.release.fraction");
    assertThatThrownBy(() -> DiscardingStock.read(asap, model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("zeros.dat", "are 0", "-1 in an ASAP3 file");
  }

  @Test
  void zerosInYearsThatReleaseNoFishAreNone() throws IOException {
    Path file = assessmentFile("0", "{2001: [0.5, 0, 0], 2006: [0, 0, 0], 2007: [0.5, 0, 0]}");

    Setup stateSpace = DiscardingStock.read(file, "{model: state_space}");

    assertThat(catchOf(stateSpace).total()[5]).isEqualTo(200);
    for (Setup setup : List.of(stateSpace, DiscardingStock.read(file, "{}"))) {
      assertThat(setup.warnings())
          .filteredOn(finding -> finding.kind().equals("discards_none"))
          .singleElement()
          .extracting(Finding::text, STRING)
          .contains("[2006]");
    }
  }

  /** The file has no noise, so the landings and the share released give the discards exactly. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAsapFileGivesTheStateSpaceModelItsWholeCatch(boolean keepsTotals) throws IOException {
    String text = new TwoFleetAsapFile().text();
    List<String> lines = withoutLastDiscards(text, keepsTotals);
    // Discards that were not sampled were not weighed either.
    for (int year = 11; !keepsTotals && year <= 16; year++) {
      lines.set(lines.indexOf("# Weights 2") + year, "0 0 0 0 0 0");
    }
    StockData whole =
        DiscardingStock.read(
                Files.writeString(folder.resolve("whole.dat"), text), "{model: state_space}")
            .data();
    StockData gappy =
        DiscardingStock.read(
                Files.write(folder.resolve("gappy.dat"), lines), "{model: state_space}")
            .data();

    for (int fleet = 0; fleet < 2; fleet++) {
      StockData.Samples found = gappy.fleets().get(fleet).landings();
      StockData.Samples expected = whole.fleets().get(fleet).landings();
      assertThat(found.total()).containsExactly(expected.total(), within(1e-6));
      assertThat(found.ageProportions()[15])
          .containsExactly(expected.ageProportions()[15], within(1e-9));
    }
  }

  /**
   * Half of the 100 fish landed are aged 1, of which as many are released, and 40% of those die.
   */
  @Test
  void anAssessmentFileAddsDiscardsWithoutAgesOrTotals() throws IOException {
    Path file = assessmentFile("", "[0.5, 0, 0]");

    StockData.Samples caught =
        DiscardingStock.read(file, "{model: state_space}").data().fleets().get(0).landings();

    // The reports run at twice what the share implies, and so then does the year without one.
    assertThat(Arrays.copyOf(caught.total(), 7))
        .containsExactly(new double[] {140, 140, 140, 140, 140, 280, 140}, within(1e-9));
    assertThat(caught.ageProportions()[5])
        .containsExactly(new double[] {180 / 280.0, 60 / 280.0, 40 / 280.0}, within(1e-9));
    assertThat(caught.ageProportions()[6][0]).isNaN();
  }

  @Test
  void theCatchAtAgeModelAndItsRefitsReleaseFishInYearsWithoutReports() throws IOException {
    String text = new TwoFleetAsapFile().text();
    Assessed whole =
        Assessed.of(Files.writeString(folder.resolve("whole.dat"), text), folder.resolve("whole"));
    Assessed gappy =
        Assessed.of(
            Files.write(folder.resolve("gappy.dat"), withoutLastDiscards(text, false)),
            folder.resolve("gappy"));

    assertThat(Assessed.worstError(gappy.estimates("ssb"), whole.estimates("ssb")))
        .isLessThan(0.001);
    assertThat(FittedLoop.simulate(gappy, 1, 2).numbers("tac")[0])
        .isCloseTo(
            Arrays.stream(whole.table("limits").numbers("limit")).sum(), withinPercentage(0.1));
  }

  private Path assessmentFile(String releasedIn2006, String fraction) throws IOException {
    Files.writeString(
        folder.resolve("years.csv"),
        "year,landed,released\n2001,100,100\n2002,100,100\n2003,100,100\n2004,100,100\n2005,100,100\n2006,200,"
            + releasedIn2006
            + "\n2007,100,100\n");
    Files.writeString(
        folder.resolve("ages.csv"),
        "year,1,2,3\n"
            + IntStream.rangeClosed(2001, 2006)
                .mapToObj(year -> year + ",5,3,2\n")
                .collect(Collectors.joining()));
    return Files.writeString(
        folder.resolve("assessment.yaml"),
        """
        ages: {first: 1, last: 3}
        natural_mortality: 0.2
        weight: [1, 2, 3]
        maturity: [0, 1, 1]
        fleets:
          net:
            numbers: {table: years.csv, column: landed}
            ages: {composition: ages.csv, sample_size: 50}
            discards: {total: {table: years.csv, column: released}}
        model: {fleets: {net: {release: {fraction: %s, mortality: 0.4}}}}
        """
            .formatted(fraction));
  }

  private static List<String> withoutLastDiscards(String text, boolean keepsTotals) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (int head : List.of(lines.indexOf("# Discards"), lines.lastIndexOf("# Discards"))) {
      for (int line = head + 11; line <= head + 16; line++) {
        String row = lines.get(line);
        lines.set(
            line, "0 0 0 0 0 0" + (keepsTotals ? row.substring(row.lastIndexOf(' ')) : " -1"));
      }
    }
    return lines;
  }
}
