package org.yearclass.experiments.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.files.testing.Samples.binder;
import static org.yearclass.files.testing.Samples.problems;
import static org.yearclass.files.testing.Samples.write;
import static org.yearclass.files.testing.Samples.yaml;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.ByAge;
import org.yearclass.core.Units;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.testing.Samples;
import org.yearclass.files.testing.Samples.Fish;

class StockSourceTest {
  @TempDir Path folder;
  private final Binder binder = binder();
  private final StockSource source = new StockSource(binder);

  @BeforeEach
  void writeBase() {
    write(folder, "stocks/w.csv", "age,weight\n3,1\n4,2\n5,3\n");
    write(
        folder,
        "stocks/base.yaml",
        """
        format: 1
        ages: {first: 3, last: 5}
        weight: w.csv
        curve: {type: ramp, start: 1, end: 2}
        effort: {1990: 1, 2000: 2}
        name: base
        """);
  }

  private Node stock(String text) {
    return Documents.read(write(folder, "experiment.yaml", text));
  }

  private Fish fish(String text) {
    return source.bind(stock(text), Fish.class).nominal();
  }

  @Test
  void aFileFindsItsTablesBesideItself() {
    assertThat(fish("stocks/base.yaml").weight()).isEqualTo(ByAge.of(1, 2, 3));
    assertThat(binder.digests()).containsOnlyKeys("stocks/base.yaml", "w.csv");
  }

  @Test
  void overridesMergeReplaceAndRemove() {
    Fish merged = fish("{base: stocks/base.yaml, curve: {end: 5}, name: null, effort: {1995: 7}}");
    assertThat(merged.curve()).isEqualTo(new Samples.Ramp(1, 5));
    assertThat(merged.name()).isNull();
    assertThat(merged.effort().at(2005, 1)).isEqualTo(7);
    assertThat(fish("{base: stocks/base.yaml, curve: {type: flat, level: 3}}").curve())
        .isEqualTo(new Samples.Flat(3));
    assertThat(fish("{base: stocks/base.yaml, curve: {type: ramp, end: 3}}").curve())
        .isEqualTo(new Samples.Ramp(1, 3));
  }

  @Test
  void valuesKeepTheirOwnFilesAndLines() {
    assertThat(problems(() -> fish("base: stocks/base.yaml\ncurve: {start: 9}\nseed: x")))
        .containsExactly(
            folder.resolve("stocks/base.yaml")
                + ":4: stock.curve.end: expected a number above start",
            folder.resolve("experiment.yaml")
                + ":3: stock.seed: expected a whole number, found \"x\"");
  }

  @Test
  void removingAKeyThatTheBaseLacksIsCheckedForSpelling() {
    assertThat(problems(() -> fish("{base: stocks/base.yaml, nmae: null}")).get(0))
        .endsWith("unknown key; did you mean name?");
  }

  @Test
  void otherUnitsThanTheBasesAreRefused() {
    assertThat(fish("{base: stocks/base.yaml, units: {weight: kg}}").units())
        .isEqualTo(Units.METRIC);
    assertThat(problems(() -> fish("{base: stocks/base.yaml, units: {weight: lb}}")).get(0))
        .contains("stock.units: the base is in kg and mm");
    write(folder, "pounds.yaml", Samples.PLAIN + "units: {weight: lb}");
    assertThat(problems(() -> fish("{base: pounds.yaml, units: null}")).get(0))
        .contains("the base is in lb and mm");
  }

  @Test
  void theAssessmentModelIsCheckedAndWrittenOutWithTheStock() {
    Node stock = stock("{base: stocks/base.yaml, assessment_model: {fleets: {}}}");
    assertThat(source.expand(stock).get("assessment_model")).isNotNull();
    assertThat(source.bind(stock, Fish.class).resolved().at("assessment_model.recruitment.sigma"))
        .isNotNull();
    assertThat(
            problems(() -> fish("{base: stocks/base.yaml, assessment_model: {fleet: {}}}")).get(0))
        .endsWith("did you mean fleets?");
  }

  @Test
  void readsTheLibrary() {
    Node stock =
        source.expand(yaml("{base: 'library:north-shore-whitefish', natural_mortality: 0.11}"));
    assertThat(stock.get("natural_mortality"))
        .extracting(Node::number, Node::file)
        .containsExactly(0.11, "f.yaml");
    assertThat(stock.get("ages")).extracting(Node::file).isEqualTo("library:north-shore-whitefish");
    assertThat(problems(() -> source.expand(yaml("library:north-shore-whitfish"))).get(0))
        .endsWith("did you mean north-shore-whitefish?");
    assertThat(problems(() -> source.expand(yaml("leland-whitefish"))).get(0))
        .endsWith("did you mean library:leland-whitefish?");
  }

  @Test
  void refusesACircleANewerFormatAndAnExperiment() {
    write(folder, "self.yaml", "base: self.yaml");
    write(folder, "new.yaml", "format: 3");
    write(folder, "other.yaml", "procedures: {}");
    assertThat(problems(() -> fish("self.yaml")).get(0)).contains("in a circle");
    assertThat(problems(() -> fish("new.yaml")).get(0))
        .contains("new.yaml:1: format: format 3 needs a newer Yearclass");
    assertThat(problems(() -> fish("other.yaml")).get(0)).contains("found an experiment");
  }
}
