package org.yearclass.experiments.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yearclass.core.StockState;
import org.yearclass.core.dynamics.PerRecruit;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.core.testing.Prerequisites;

/** The treaty units in the operating model, against the figures of Bence and Ebener (2002). */
class TreatyUnitsTest {
  private static final PlainCsv TABLE =
      PlainCsv.read(
          Prerequisites.root()
              .resolve(
                  "experiments/src/main/resources/org/yearclass/experiments/library/treaty-units.csv"));

  private static final Set<String> WITH_OWN_FILE =
      Set.of("wfh-01-whitefish", "mi-5-lake-trout", "mh-1-lake-trout", "mm-123-lake-trout");

  /** Its Z reads as less than its M. */
  private static final String MISSES_Z = "wfh-05-whitefish";

  private static final Set<String> MISS_BIOMASS =
      Set.of(
          "wfs-04-whitefish",
          "wfh-05-whitefish",
          "wfm-03-whitefish",
          "wfm-08-whitefish",
          "mi-7-lake-trout",
          "mh-2-lake-trout",
          "mm-4-lake-trout",
          "mm-67-lake-trout");

  /** A stock's first year, measured as the report measures it. */
  private record Unit(String name, FirstYear stock, StockState state) {
    static Unit of(String name) {
      FirstYear stock = new FirstYear(name);
      return new Unit(name, stock, stock.state);
    }

    double mean(double[] byCell) {
      return stock.mean(
          byCell, (int) published(name, "mean_from_age"), name.endsWith("whitefish") ? 12 : 11);
    }

    double totalMortality() {
      return mean(stock.year.totalMortality());
    }

    double recruits() {
      int age = (int) published(name, "recruit_age");
      return stock.sum(age, cell -> state.numbers()[cell])
          - stock.sum(age + 1, cell -> state.numbers()[cell]);
    }

    double biomass() {
      return stock.sum(
          Math.max(3, (int) published(name, "recruit_age")),
          cell -> state.numbers()[cell] * state.stockWeight()[cell]);
    }

    double fishing(int fleet, int cell) {
      return stock.year.fleetF()[fleet] * state.landedSelectivity(fleet)[cell];
    }

    String fleet(int fleet) {
      return state.outline().fleets().get(fleet).name();
    }

    String offBy(double result, String column) {
      long percent = Math.round(100 * (result / published(name, column) - 1));
      return (percent > 0 ? "+" : "") + percent + "%";
    }
  }

  static List<String> all() {
    return TABLE.text("name");
  }

  static Stream<String> built() {
    return all().stream().filter(name -> !WITH_OWN_FILE.contains(name));
  }

  private static double published(String name, String column) {
    return TABLE.where("name", name).numbers(column)[0];
  }

  /** Zero for a fleet that did not fish. */
  private static double publishedF(String name, String fleet) {
    double f = published(name, fleet + "_f");
    return Double.isNaN(f) ? 0 : f;
  }

  private static double publishedF(String name) {
    return Stream.of("gill_net", "trap_net", "commercial", "sport")
        .mapToDouble(fleet -> publishedF(name, fleet))
        .sum();
  }

  private static String manual() throws IOException {
    return Files.readString(Prerequisites.root().resolve("docs/published-reports.md"));
  }

  @Test
  void everyUnitIsInTheLibraryOnce() {
    assertThat(all()).hasSize(24).doesNotHaveDuplicates();
    assertThat(StockLibrary.names()).containsAll(all()).doesNotHaveDuplicates();
    assertThat(StockLibrary.text("wfm-07-whitefish")).isEmpty();
  }

  @Test
  void aUnitWithItsOwnFileIsNotBuiltFromTheTable() {
    for (String name : WITH_OWN_FILE) {
      assertThat(StockLibrary.text(name)).contains(StockLibrary.resource(name + ".yaml"));
    }
  }

  /** A check on the reading of the scan, to within the last printed digit. */
  @ParameterizedTest
  @MethodSource("all")
  void thePublishedRatesSumToThePublishedZ(String name) {
    double natural = published(name, "natural_mortality");
    double total = published(name, "total_mortality");
    if (name.equals(MISSES_Z)) {
      assertThat(total).isLessThan(natural);
    } else {
      assertThat(natural + published(name, "lamprey_mortality") + publishedF(name))
          .isCloseTo(total, within(name.endsWith("whitefish") ? 0.0101 : 0.00101));
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void mortalityAndRecruitsAreThosePublished(String name) {
    Unit unit = Unit.of(name);
    assertThat(unit.recruits()).isCloseTo(published(name, "recruits"), withinPercentage(1));
    assertThat(unit.mean(unit.stock().year.fishingMortality()))
        .isCloseTo(publishedF(name), withinPercentage(2));
    // WFH-05's Z of 1999 alone is 0.56, and its text agrees.
    assertThat(unit.totalMortality())
        .isCloseTo(
            name.equals(MISSES_Z) ? 0.56 : published(name, "total_mortality"),
            withinPercentage(10));
  }

  @ParameterizedTest
  @MethodSource("all")
  void biomassIsWithinAQuarterOrTheManualSaysWhyNot(String name) throws IOException {
    double error = Math.abs(Unit.of(name).biomass() / published(name, "biomass") - 1);
    if (MISS_BIOMASS.contains(name)) {
      assertThat(error).isGreaterThan(0.25);
      assertThat(manual().lines()).anyMatch(line -> line.startsWith("- **`" + name + "`.**"));
    } else {
      assertThat(error).isLessThanOrEqualTo(0.25);
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void theManualReportsEveryAgreementAndMiss(String name) throws IOException {
    Unit unit = Unit.of(name);
    double ssb = unit.stock().year.spawners().biomass();
    String row =
        String.format(
            Locale.ROOT,
            "| `%s` | %.3f, %.3f | %,.0f, %,.0f | %s | %s | %s | %s |",
            name,
            published(name, "total_mortality"),
            unit.totalMortality(),
            published(name, "biomass") / 1000,
            unit.biomass() / 1000,
            unit.offBy(unit.biomass(), "biomass"),
            unit.offBy(unit.stock().year.totalYield() / unit.recruits(), "yield_per_recruit"),
            unit.offBy(ssb / unit.recruits(), "ssb_per_recruit"),
            unit.offBy(ssb, "ssb"));
    assertThat(manual().lines().filter(line -> line.startsWith("| `" + name + "` |")))
        .containsExactly(row);
  }

  @ParameterizedTest
  @MethodSource("built")
  void eachFleetAndTheLampreyHaveTheirPublishedRates(String name) {
    Unit unit = Unit.of(name);
    for (int fleet : IntStream.range(0, unit.state().fleets()).toArray()) {
      double[] fishing =
          IntStream.range(0, unit.state().cells())
              .mapToDouble(cell -> unit.fishing(fleet, cell))
              .toArray();
      assertThat(unit.mean(fishing))
          .as(unit.fleet(fleet))
          .isCloseTo(published(name, unit.fleet(fleet) + "_f"), withinPercentage(1));
    }
    assertThat(unit.mean(unit.state().lampreyMortality()))
        .isCloseTo(published(name, "lamprey_mortality"), within(0.0005));
  }

  @ParameterizedTest
  @MethodSource("built")
  void growthPassesThroughThePublishedSizes(String name) {
    StockState state = new FirstYear(name).state;
    for (String stage : List.of("first_spawning", "half_mature")) {
      int cell = (int) published(name, stage + "_age") - state.outline().ages().first();
      double weight = published(name, stage + "_weight");
      if (Double.isNaN(weight)) {
        String measured = name.equals("wfm-05-whitefish") ? "wfm-04-whitefish" : name;
        assertThat(state.length()[cell])
            .isCloseTo(published(measured, stage + "_length"), within(0.05));
      } else {
        assertThat(state.stockWeight()[cell]).isCloseTo(weight, within(0.01));
      }
    }
  }

  static Stream<String> weighed() {
    return built()
        .filter(
            name ->
                published(name, "gill_net_mean_weight") > 0
                    || published(name, "trap_net_mean_weight") > 0);
  }

  @ParameterizedTest
  @MethodSource("weighed")
  void theCatchHasItsPublishedMeanWeight(String name) {
    Unit unit = Unit.of(name);
    double landed = 0;
    double expected = 0;
    for (int fleet = 0; fleet < unit.state().fleets(); fleet++) {
      double mean = published(name, unit.fleet(fleet) + "_mean_weight");
      for (int cell = 0; mean > 0 && cell < unit.state().cells(); cell++) {
        double caught =
            unit.fishing(fleet, cell)
                * unit.stock().year.state().numbers()[cell]
                * unit.stock().year.meanSurvival(cell);
        landed += caught * unit.state().stockWeight()[cell];
        expected += caught * mean;
      }
    }
    assertThat(landed).isPositive().isCloseTo(expected, withinPercentage(1));
  }

  static Stream<String> stocked() {
    return built().filter(name -> published(name, "recruit_age") == 1);
  }

  @ParameterizedTest
  @MethodSource("stocked")
  void stockedTroutHaveTheirUnfishedSsbPerRecruit(String name) {
    assertThat(new PerRecruit(new FirstYear(name).state).unfished().spawners().biomass())
        .isCloseTo(published(name, "unfished_ssb_per_recruit"), withinPercentage(1));
  }

  @ParameterizedTest
  @MethodSource("built")
  void stocksOfAKindShareTheirAgesAndUnits(String name) {
    String trout = published(name, "recruit_age") == 1 ? "mh-1-lake-trout" : "mi-5-lake-trout";
    LibraryStock like = LibraryStock.load(name.endsWith("whitefish") ? "wfh-01-whitefish" : trout);
    LibraryStock built = LibraryStock.load(name);
    assertThat(built.stock().ages()).isEqualTo(like.stock().ages());
    assertThat(built.stock().units()).isEqualTo(like.stock().units());
    assertThat(built.stock().fleets().keySet()).isSubsetOf(like.stock().fleets().keySet());
  }

  @ParameterizedTest
  @MethodSource("built")
  void theFileGivesItsBiomassAndItsNote(String name) {
    String words = StockLibrary.text(name).orElseThrow().replace("\n# ", " ");
    String stated = words.replaceAll("(?s).*starts with ([\\d,]+) lb.*", "$1").replace(",", "");
    assertThat(Double.parseDouble(stated)).isCloseTo(Unit.of(name).biomass(), withinPercentage(1));
    assertThat(words).contains(TABLE.where("name", name).text("note").get(0));
  }
}
