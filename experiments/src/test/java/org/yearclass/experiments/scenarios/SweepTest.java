package org.yearclass.experiments.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.testing.Treaty;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.input.InputException;

class SweepTest {
  private static final String SIGMA = "stock.recruitment.sigma";
  private static final String F = "procedures.steady.rule.f";

  @TempDir Path folder;

  private PlainCsv summary(Treaty experiment, String name) {
    return PlainCsv.read(
        experiment
            .with("replicates", "3")
            .with("years", "5")
            .run(folder, name)
            .resolve("summary.csv"));
  }

  private static Sweep sweep(Treaty experiment) {
    return SweepReader.read(
        experiment.document(),
        experiment.document().get("sweep"),
        new Binder(Components.builtIn()));
  }

  private static double[] values(Sweep sweep, String path) {
    return IntStream.range(0, sweep.size())
        .mapToDouble(scenario -> sweep.document(scenario).at(path).number())
        .toArray();
  }

  @Test
  void everyScenarioEqualsItsOwnSingleRun() {
    PlainCsv swept =
        summary(
            Treaty.quick()
                .with(
                    "sweep",
                    "{%s: [0.2, 0.4], %s: [0.1, 0.9], procedures.quota.rule.catch: [1e5, 3e5]}"
                        .formatted(F, SIGMA)),
            "swept");
    PlainCsv single =
        summary(
            Treaty.quick()
                .with(F, "0.4")
                .with(SIGMA, "0.1")
                .with("procedures.quota.rule.catch", "3e5"),
            "single");
    assertThat(swept.rows()).hasSize(16);
    for (String metric : single.header().subList(1, single.header().size())) {
      assertThat(swept.where("scenario", "6").text(metric))
          .as(metric)
          .isEqualTo(single.text(metric));
    }
  }

  @Test
  void aSweptRuleParameterRerunsOnlyItsOwnProcedure() {
    Sweep sweep =
        sweep(
            Treaty.quick()
                .with("sweep", "{%s: [0.1, 0.9], %s: [0.2, 0.3, 0.4]}".formatted(SIGMA, F)));
    assertThat(IntStream.range(0, 6).map(scenario -> sweep.firstAlike(scenario, 0)))
        .containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(IntStream.range(0, 6).map(scenario -> sweep.firstAlike(scenario, 1)))
        .containsExactly(0, 0, 0, 3, 3, 3);
  }

  @Test
  void rangesGiveTheDecimalsThatWereMeant() {
    assertThat(
            values(
                sweep(
                    Treaty.quick()
                        .with("sweep", "{%s: {from: -0.3, to: 0.4, step: 0.1}}".formatted(F))),
                F))
        .containsExactly(-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4);
    assertThat(
            values(
                sweep(
                    Treaty.quick()
                        .with(
                            "sweep",
                            "{%s: {from: 0.001, to: 1, count: 4, scale: log}}".formatted(F))),
                F))
        .containsExactly(0.001, 0.01, 0.1, 1);
  }

  @Test
  void aLatinHypercubeFillsEveryStratumOnce() {
    Sweep sweep =
        sweep(
            Treaty.quick()
                .with("sample", "{method: latin_hypercube, size: 40}")
                .with("sweep", "{%s: {from: 0, to: 1}, %s: {from: 0, to: 1}}".formatted(F, SIGMA)));
    List<int[]> strata =
        Stream.of(F, SIGMA)
            .map(
                path ->
                    Arrays.stream(values(sweep, path))
                        .mapToInt(value -> (int) (40 * value))
                        .toArray())
            .toList();
    assertThat(strata)
        .allSatisfy(
            each -> assertThat(each).containsExactlyInAnyOrder(IntStream.range(0, 40).toArray()));
    assertThat(strata.get(0)).isNotEqualTo(strata.get(1));
  }

  @Test
  void sobolGivesTheStandardSequence() {
    Sweep sweep =
        sweep(
            Treaty.quick()
                .with("sample", "{method: sobol, size: 6}")
                .with("sweep", "{%s: {from: 0, to: 1}, %s: {from: 0, to: 1}}".formatted(F, SIGMA)));
    assertThat(values(sweep, F)).containsExactly(0, 0.5, 0.75, 0.25, 0.375, 0.875);
    assertThat(values(sweep, SIGMA)).containsExactly(0, 0.5, 0.25, 0.75, 0.375, 0.875);
  }

  @Test
  void aMillionScenariosAreNotMadeUntilAskedFor() {
    Sweep sweep =
        sweep(
            Treaty.quick()
                .with(
                    "sweep",
                    "{%s: {from: 0.001, to: 1, step: 0.001}, %s: {from: 0.001, to: 1, step: 0.001}}"
                        .formatted(F, SIGMA)));
    assertThat(sweep.size()).isEqualTo(1_000_000);
    assertThat(sweep.document(123_456).at(F).number()).isEqualTo(0.124);
    assertThat(sweep.document(123_456).at(SIGMA).number()).isEqualTo(0.457);
  }

  @Test
  void namedScenariosSwapWholeStocksAndCrossWithASweep() {
    Treaty named =
        Treaty.quick()
            .with(
                "scenarios",
                "{as_written: {}, leland: {stock: 'library:leland-whitefish', years: 4}}");
    assertThat(summary(named, "named").text("scenario"))
        .containsExactly("as_written", "as_written", "leland", "leland");
    PlainCsv crossed =
        summary(named.with("sweep", "{replicates: [2, 5]}"), "crossed")
            .where("procedure", "steady");
    assertThat(crossed.text("named_scenario"))
        .containsExactly("as_written", "as_written", "leland", "leland");
    assertThat(PlainCsv.read(folder.resolve("crossed/replicates.csv")).rows())
        .hasSize(2 * (2 + 5 + 2 + 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{stock.recruitment.sigam: [1]} | did you mean sigma",
        "{stok.recruitment.sigma: [1]} | did you mean stock",
        "{procedures.stedy.rule.f: [1]} | did you mean steady",
        "{stock.fleets.trap_nett.share: [1]} | did you mean trap_net",
        "{stock.recruitment.sigma: [0.5, -1]} | stock.recruitment.sigma",
        "{stock.recruitment.sigma: []} | expected a list of values",
        "{stock.recruitment.sigma: {from: 0, to: 1, step: 0.3}} | a step that divides the range",
        "{stock.recruitment.sigma: {from: 0, to: 1, step: 0}} | a distance above 0",
        "{stock.recruitment.sigma: {from: 0, to: 1}} | expected a step or a count",
        "{seed: {from: 1, to: 5000, step: 1}, years: {from: 1, to: 500, step: 1}} | the limit is 1000000",
        "{stock.base: [a.yaml, b.yaml]} | vary `stock` itself",
        "{years: {from: 2.5, to: 9, count: 3, scale: whole}} | expected whole numbers",
        "{years: {from: 2, to: 4, count: 5, scale: whole}} | fewer whole numbers",
        "{stock.recruitment.sigma: {from: 0, to: 1, step: 1e7}} | a step that divides the range",
        "{stock.units.weight: [kg, lb]} | the same unit of weight"
      })
  void aMistakeInASweepIsNamed(String sweep, String message) {
    assertThatThrownBy(() -> Treaty.quick().with("sweep", sweep).check(folder, "bad"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageFindingMatch("bad.json:\\d+: ");
  }
}
