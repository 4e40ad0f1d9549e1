package org.yearclass.files.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.files.testing.Samples.PLAIN;
import static org.yearclass.files.testing.Samples.binder;
import static org.yearclass.files.testing.Samples.problems;
import static org.yearclass.files.testing.Samples.write;
import static org.yearclass.files.testing.Samples.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.Ages;
import org.yearclass.core.ByAge;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;
import org.yearclass.core.Units;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.tables.Table;
import org.yearclass.files.testing.Samples;
import org.yearclass.files.testing.Samples.Fish;

class BinderTest {
  private static final Ages AGES = new Ages(3, 5);

  @TempDir Path folder;

  private static Fish bind(String more) {
    return binder().bind(yaml(PLAIN + more), Fish.class);
  }

  @Test
  void fillsInDefaults() {
    Fish fish = bind("");
    assertThat(fish.weight().values(AGES)).containsExactly(0.5, 1.25, 2);
    assertThat(fish.annualMortality()).isEqualTo(0.2);
    assertThat(fish.curve()).isEqualTo(new Samples.Flat(1));
    assertThat(fish.units()).isEqualTo(Units.METRIC);
    assertThat(fish.name()).isNull();
  }

  @Test
  void readsEachScalarByTheTypeOfItsKey() {
    Fish fish =
        bind("name: 010\nstocked: no\nseed: 9007199254740993\nunits: {weight: LB}\nresiduals: 2\n");
    assertThat(fish.name()).isEqualTo("010");
    assertThat(fish.stocked()).isFalse();
    assertThat(fish.seed()).isEqualTo(9007199254740993L);
    assertThat(fish.units().weight()).isEqualTo(Units.Weight.LB);
    assertThat(fish.residuals()).containsExactly(2.0);
    assertThat(bind("name: no\nseed: 1e3").name()).isEqualTo("no");
  }

  @Test
  void readsValuesByYearInAnyOrder() {
    Fish fish = bind("effort: {2000: 2, 1990: 1}\nmaturity: {1990: 0.5, 1995: [0, 0.5, 1]}");
    assertThat(fish.effort())
        .isEqualTo(ByYear.inYears(new int[] {1990, 2000}, new double[] {1, 2}));
    assertThat(fish.maturity().at(1994, 1).values(AGES)).containsExactly(0.5, 0.5, 0.5);
    assertThat(fish.maturity().at(1995, 1).values(AGES)).containsExactly(0, 0.5, 1);
    assertThat(bind("maturity: [[0, 0, 1], [0, 1, 1]]").maturity().at(8, 7))
        .isEqualTo(ByAge.of(0, 1, 1));
  }

  @Test
  void reportsEveryMistakeAtOnce() {
    String text =
        """
        weight: [0.5, 1]
        ages: {first: 3, last: 5}
        maturity: [38, 96, 100]
        annual_mortality: 65
        curve: {type: flat, levle: 2}
        shares: {trap: 0.6, gill: 0.3}
        """;
    assertThat(problems(() -> binder().under("stock").bind(yaml(text), Fish.class)))
        .containsExactly(
            "f.yaml:1: stock.weight: expected 3 values, for ages 3 to 5, found 2",
            "f.yaml:3: stock.maturity: expected proportions from 0 to 1, found values up to 100; if those are percentages, divide them by 100",
            "f.yaml:4: stock.annual_mortality: expected a number from 0 to 1, found 65; if that is a percentage, write 0.65",
            "f.yaml:5: stock.curve.levle: unknown key; did you mean level?",
            "f.yaml:6: stock.shares: expected shares that sum to 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          curve: rmap                          | curve: unknown type "rmap"; did you mean ramp?
          curve: {level: 1}                    | curve.type: missing; the choices are flat, ramp
          curve: {type: ramp, start: 1}        | curve.end: missing. End.
          curve: {type: ramp, strat: 1, end: 2} | curve.strat: unknown key; did you mean start?
          curve: {type: ramp, start: 2, end: 1} | curve.end: expected a number above start
          curve: {type: flat, level: 0,5}      | curve.5: unknown key; a comma ends a value
          curve: {type: flat, level:5}         | put a space after each colon
          units: {weight: lbs}                 | units.weight: expected one of g, kg, t, lb, found "lbs"; did you mean lb?
          annualMortality: 0.3                 | did you mean annual_mortality?
          annual_mortality: 65%                | found "65%"; write 0.65
          annual_mortality: 0,65               | write a number with a decimal point
          annual_mortality:                    | annual_mortality: has no value. Mortality.
          effort: -1                           | effort: expected a number of at least 0, found -1
          effort: []                           | found a list of 0
          effort: {1990: 1, 1990.0: 2}         | the year 1990 is given twice
          effort: {tabel: a.csv}               | did you mean table?
          seed: 1.5                            | seed: expected a whole number, found 1.5
          seed: 1e30                           | seed: expected a whole number with fewer digits
          stocked: maybe                       | expected true or false
          climate: {ice: [1, 2], year: [1]}    | climate.year: expected 2 values
          effort: {distribution: uniform}      | a distribution is not allowed here
          """)
  void namesTheKeyAndTheCause(String line, String message) {
    assertThat(problems(() -> bind(line)))
        .singleElement()
        .asString()
        .startsWith("f.yaml:3: ")
        .contains(message);
  }

  @Test
  void readsTablesBesideTheFileAndResolvesToANodeThatNeedsNone() throws IOException {
    write(folder, "in/weights.csv", "Age,Weight (kg),SE\n5+,2,0.1\n3,0.5,0.1\n4,1.25,0.1\n");
    write(folder, "in/data/maturity.csv", "year,age3,age4,age5\n1990,0,0.5,1\n2000,0.25,1,1\n");
    write(folder, "in/effort.csv", "year;effort\n1990;1,5\n1991;2\n");
    write(folder, "in/climate.csv", "Year,Ice days,Note\n1990,40,cold\n1991,NA,\n");
    Path file =
        write(
            folder,
            "in/fish.yaml",
            """
            ages: {first: 3, last: 5}
            weight: {table: weights.csv, column: weight}
            maturity: data\\maturity.csv
            effort: effort.csv
            residuals: effort.csv
            climate: climate.csv
            """);
    Binder binder = binder();
    Node node = Documents.read(file);
    Template<Fish> template = binder.template(node, Fish.class);
    Fish fish = template.nominal();
    assertThat(fish.weight()).isEqualTo(ByAge.of(0.5, 1.25, 2));
    assertThat(fish.maturity().at(2001, 1)).isEqualTo(ByAge.of(0.25, 1, 1));
    assertThat(fish.effort().at(1990, 1)).isEqualTo(1.5);
    assertThat(fish.residuals()).containsExactly(1.5, 2.0);
    assertThat(fish.climate().names()).containsExactly("year", "ice_days");
    assertThat(fish.climate().column("ice_days")).containsExactly(40, Double.NaN);
    assertThat(binder.digests())
        .containsOnlyKeys("climate.csv", "data\\maturity.csv", "effort.csv", "weights.csv");

    for (String name : List.of("weights.csv", "data/maturity.csv", "effort.csv", "climate.csv")) {
      Files.delete(folder.resolve("in").resolve(name));
    }
    assertThat(binder.bind(node, Fish.class))
        .as("bound again without a second read")
        .isEqualTo(fish);
    Node resolved = Documents.parse(template.resolved().toJson(), "manifest.json");
    assertThat(resolved.at("curve.level")).isEqualTo(Node.of(1));
    assertThat(binder().bind(resolved, Fish.class)).isEqualTo(fish);
    assertThat(binder().fixed(resolved, Fish.class).resolved()).isEqualTo(resolved);
  }

  @Test
  void aValueHoldsThroughAGapInTheYearsWithAWarning() {
    write(folder, "m.csv", "year,3,4,5\n1990,NA,0.5,1\n1991,0.1,,1\n1992,0.2,0.7,1\n");
    Template<Fish> template =
        binder()
            .fixed(Documents.read(write(folder, "f.yaml", PLAIN + "maturity: m.csv")), Fish.class);
    assertThat(template.nominal().maturity().at(1990, 1)).isEqualTo(ByAge.of(0.1, 0.5, 1));
    assertThat(template.nominal().maturity().at(1991, 1)).isEqualTo(ByAge.of(0.1, 0.5, 1));
    assertThat(template.findings())
        .map(Finding::sentence)
        .singleElement()
        .asString()
        .contains("m.csv:2: 2 values are missing, the first in 1990");
  }

  record Landings(
      @Parameter(doc = "Units.", defaultValue = "{}") Units units,
      @Parameter(doc = "Landings.") Table landings) {}

  @Test
  void aWholeTableKeepsItsColumnAndTheUnitsInScope() {
    write(folder, "c.csv", "Year,Landings (lb),Effort\n1990,5,2\n");
    Function<String, Table> bound =
        text ->
            binder().bind(Documents.read(write(folder, "f.yaml", text)), Landings.class).landings();
    String landings = "landings: {table: c.csv, column: landings}\n";
    assertThat(bound.apply(landings + "units: {weight: lb}").byYear(null).values())
        .containsExactly(5);
    assertThat(problems(() -> bound.apply(landings).byYear(null)).get(0)).contains("is in lb");
  }

  @Test
  void yearsThatMissTheRunDoNotPassSilently() {
    Node node = yaml(PLAIN + "effort: {2020: 1, 2021: 2}");
    assertThat(problems(() -> binder().withYears(1, 30).bind(node, Fish.class)).get(0))
        .contains("start in 2020, after the run's years, 1 to 30; set first_year");
    assertThat(binder().withYears(2022, 2030).fixed(node, Fish.class).findings())
        .map(Finding::sentence)
        .singleElement()
        .asString()
        .endsWith("the value of 2021 holds throughout");
    assertThat(binder().withYears(2021, 2030).fixed(node, Fish.class).findings()).isEmpty();
  }

  @Test
  void keepsTheSha256OfAFile() {
    write(folder, "w.csv", "abc");
    Binder binder = binder();
    Node node =
        Documents.read(write(folder, "f.yaml", "{ages: {first: 3, last: 5}, weight: w.csv}"));
    problems(() -> binder.bind(node, Fish.class));
    // The first example of FIPS 180-2.
    assertThat(binder.digests())
        .containsEntry("w.csv", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          age,w~3,1~4,-1~5,1         | w.csv:3: weight.1: expected a number above 0, found -1
          age,w~3,1~4,NA~5,1         | w.csv:3: no value for age 4
          age,w~3,1~5,1~6,1          | expected ages 3 to 5; the table lacks 4; the table also has 6
          age,w,n~3,1,9~4,1,9~5,1,9  | several columns could hold the values (w, n)
          age,w (lb)~3,1~4,1~5,1     | is in lb, but the units declared are kg
          year,3,4,5~1,1,1,1~2,1,1,1 | expected one value for each age, found 2 years
          """)
  void refusesATableThatDoesNotFitItsKey(String table, String message) {
    write(folder, "w.csv", table.replace('~', '\n'));
    Node node =
        Documents.read(write(folder, "f.yaml", "{ages: {first: 3, last: 5}, weight: w.csv}"));
    assertThat(problems(() -> binder().bind(node, Fish.class)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void threadsShareABinder() {
    write(folder, "w.csv", "age,w\n3,1\n4,2\n5,3\n");
    Node node =
        Documents.read(write(folder, "f.yaml", "{ages: {first: 3, last: 5}, weight: w.csv}"));
    Binder binder = binder();
    List<Fish> bound =
        IntStream.range(0, 10_000)
            .parallel()
            .mapToObj(i -> binder.bind(node.with("seed", Node.of(i)), Fish.class))
            .toList();
    assertThat(IntStream.range(0, bound.size()))
        .allMatch(
            i ->
                bound.get(i).seed() == (long) i && bound.get(i).weight().equals(ByAge.of(1, 2, 3)));
  }
}
