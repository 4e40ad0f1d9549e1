package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.library.LibraryStock;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.system.conclusions.Study.Outcome;

/** The measures of age structure, by true age and against twins. */
class BreadthTest {
  /** So many library stocks are swept in the quick suite. */
  private static final int QUICK_STOCKS = 6;

  private static final List<String> AGE_MEASURES =
      List.of(
          "spawner_age",
          "effective_spawning_ages",
          "spawner_diversity",
          "top_age_spawning_share",
          "top_two_ages_spawning_share",
          "old_fish_share",
          "abi_msy",
          "age_turnover",
          "distance_from_equilibrium",
          "effective_spawning_ages_to_unfished",
          "spawner_age_to_unfished",
          "spawner_diversity_to_unfished",
          "old_fish_share_to_unfished",
          "spawning_output_cv",
          "noise_gain");

  /** All fish are alike and mature, so the shares by true age are (1 - s) s^k. */
  static final Study ALIKE =
      Study.of(
          """
      years: 40
      replicates: 1
      stock:
        ages: {first: 1, last: 4}
        natural_mortality: 0.2
        growth: {type: fixed, weight: 1}
        maturity: {type: at_age, values: 1}
        recruitment: {type: mean, sigma: 0, recruits: 1e6}
        fleets: {net: {selectivity: {type: at_age, values: 1}}}
        initial: {f: 0.3}
      procedures: {p: {assessment: perfect, rule: {type: constant_f, f: 0.3}}}
      """);

  @TempDir Path folder;

  private static void assertAlike(PlainCsv summary, List<String> measures, double percent) {
    for (String measure : measures) {
      double[] low = summary.where("stock.ages.last", "10").numbers(measure);
      double[] high = summary.where("stock.ages.last", "50").numbers(measure);
      assertThat(low).isNotEmpty();
      for (int row = 0; row < low.length; row++) {
        assertThat(low[row]).as(measure).isCloseTo(high[row], withinPercentage(percent));
      }
    }
  }

  @Test
  void noMeasureOfAgeStructureDependsOnThePlusGroup() {
    PlainCsv summary = Study.named("plus-group").run(folder, "--threads", "2").table("summary");

    assertAlike(summary, AGE_MEASURES, 3);
    assertAlike(
        summary.where("procedure", "F0.1"),
        List.of("top_age_catch_share", "top_two_ages_catch_share"),
        3);
    assertThat(summary.where("stock.ages.last", "10").numbers("effective_spawning_ages"))
        .containsExactly(new double[] {11.1, 8.2, 6.6, 5.0}, within(0.06));
    assertThat(summary.where("procedure", "F0").numbers("effective_spawning_ages_to_unfished"))
        .containsExactly(new double[] {1, 1, 1}, within(1e-3));
  }

  @Test
  void noMeasureDependsOnThePlusGroupJustAfterABurnInWithARefuge() {
    Study study =
        Study.named("plus-group")
            .with("years", 3)
            .without("metrics")
            .with("metrics.old_age", 14)
            .with("stock.initial", "{f: 0.2, burn_in: 60}")
            .with("stock.refuge.share", 0.3)
            .with("stock.spawning.time", 0.8);

    assertAlike(study.run(folder).table("summary"), AGE_MEASURES.subList(0, 13), 3);
  }

  @Test
  void measuresOfAgeStructureFollowTheirClosedForms() {
    Outcome run = ALIKE.with("metrics.old_age", 7).run(folder);
    Map<String, DoubleUnaryOperator> forms =
        Map.of(
            "spawner_age", s -> 1 / (1 - s),
            "effective_spawning_ages", s -> (1 + s) / (1 - s),
            "spawner_diversity", s -> -Math.log(1 - s) - s * Math.log(s) / (1 - s),
            "old_fish_share", s -> Math.pow(s, 5));

    forms.forEach(
        (name, form) -> {
          double fished = form.applyAsDouble(Math.exp(-0.5));
          assertThat(run.metric("p", name)).as(name).isCloseTo(fished, withinPercentage(0.1));
          assertThat(run.metric("p", name + "_to_unfished"))
              .as(name)
              .isCloseTo(fished / form.applyAsDouble(Math.exp(-0.2)), withinPercentage(0.1));
        });
    assertThat(run.metric("p", "top_two_ages_catch_share"))
        .isCloseTo(1 - Math.exp(-1), within(1e-9));
  }

  /**
   * Two lost classes leave a hole of 1 - s^2, which then shrinks by s a year: 0.632, 0.383, 0.233,
   * 0.141, 0.086.
   */
  @Test
  void aFailedYearClassWithoutNoiseHasTheCalculatedDropAndRecovery() {
    Outcome run =
        ALIKE.with("stock.year_classes.failures", "[{from_year: 10, years: 2}]").run(folder);

    assertThat(run.metric("p", "failure_drop")).isCloseTo(1 - Math.exp(-1), within(1e-9));
    assertThat(run.metric("p", "failure_recovery_years")).isEqualTo(5);
    assertThat(run.metric("p", "failure_recovered")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0.999, 0.001", "1, 0"})
  void aFailureThatKillsNothingLeavesNoMark(double left, double most) {
    Outcome run =
        EveryStock.study("library:leland-whitefish")
            .with("years", 60)
            .with("replicates", 30)
            .with("procedures.p", "{assessment: shortcut, rule: {type: constant_f, f: 0.42}}")
            .with("stock.year_classes.failures", "[{from_year: 30, multiplier: " + left + "}]")
            .run(folder);

    assertThat(run.metric("p", "failure_drop")).isBetween(0.0, most);
    assertThat(run.metric("p", "failure_recovery_years")).isZero();
  }

  @Test
  void aSmoothStartIsWarnedOfUntilItIsBurntIn() {
    Study study =
        EveryStock.study("library:black-lake-sturgeon")
            .with("years", 20)
            .with("replicates", 200)
            .with("procedures.p.assessment", "perfect")
            .with("procedures.p.rule", "{type: constant_f, f: 0.026}");
    Outcome burntIn = study.with("stock.initial.burn_in", 300).run(folder, "--threads", "2");

    assertThat(burntIn.metric("p", "spawning_output_cv")).isCloseTo(0.049, within(0.005));
  }

  static Stream<String> wildLibraryStocks() {
    return StockLibrary.names().stream()
        .filter(name -> LibraryStock.load(name).stock().recruitment() != null);
  }

  static Stream<String> firstWildLibraryStocks() {
    return wildLibraryStocks().limit(QUICK_STOCKS);
  }

  static Stream<String> otherWildLibraryStocks() {
    return wildLibraryStocks().skip(QUICK_STOCKS);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("otherWildLibraryStocks")
  void theLeadMeasuresWorsenAsFishingRisesInTheRestOfTheLibrary(String name) {
    theLeadMeasuresWorsenAsFishingRises(name);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("firstWildLibraryStocks")
  void theLeadMeasuresWorsenAsFishingRises(String name) {
    double top = Math.min(1.5, LibraryStock.load(name).model().referencePoints().fishingAtMsy());
    PlainCsv summary =
        EveryStock.study("library:" + name)
            .with("years", 250)
            .with("replicates", 4)
            .with("metrics.period.from", 151)
            .with("procedures.p.assessment", "perfect")
            .with("procedures.p.rule", "{type: constant_f, f: 0}")
            .with(
                "sweep",
                "{procedures.p.rule.f: "
                    + IntStream.rangeClosed(0, 6).mapToObj(step -> step * top / 4).toList()
                    + "}")
            .run(folder, "--threads", "2")
            .table("summary");

    assertThat(summary.numbers("noise_gain"))
        .doesNotContain(Double.NaN)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(summary.numbers("effective_spawning_ages"))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheFirstRunOfFailuresIsMeasured() {
    Outcome run =
        ALIKE
            .with(
                "stock.year_classes.failures",
                "[{from_year: 10, years: 2}, {from_year: 30, years: 4}]")
            .run(folder);

    assertThat(run.metric("p", "failure_drop")).isCloseTo(1 - Math.exp(-1), within(1e-9));
    assertThat(run.metric("p", "failure_recovery_years")).isEqualTo(5);
  }

  @Test
  void aFailureTooLateToShowIsNotScored() {
    Study study =
        Study.named("plus-group")
            .without("sweep")
            .without("metrics")
            .with("years", 10)
            .with("replicates", 1);

    assertThat(
            study
                .with("stock.year_classes.failures", "[{from_year: 9}]")
                .run(folder)
                .metric("F0", "failure_recovered"))
        .isNaN();
  }
}
