package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;
import org.yearclass.core.testing.PlainCsv;
import org.yearclass.experiments.library.StockLibrary;
import org.yearclass.files.testing.Browser;

/** A default limit can be met, a target lies above it, and nothing rests on a search's end. */
class LimitsAndTargetsTest {
  /** A thousand recruits of weight 1 spawn on 1 January, so SSB is 1000 / (1 - exp(-Z)). */
  private static final Study ALIKE =
      Study.of(
          """
      years: 80
      replicates: 1
      stock:
        ages: {first: 1, last: 3}
        natural_mortality: 0.2
        growth: {type: fixed, weight: 1}
        maturity: {type: at_age, values: 1}
        spawning: {time: 0, female_fraction: 1}
        recruitment: {type: mean, recruits: 1000, sigma: 0}
        fleets: {net: {selectivity: {type: at_age, values: 1}}}
        initial: {f: 0.1, burn_in: 0}
      metrics: {period: {from: 80}}
      procedures:
        p: {assessment: perfect, rule: {type: constant_f, f: 0.1}}
      """);

  @TempDir Path folder;

  private static double ssb(double z) {
    return 1000 / (1 - Math.exp(-z));
  }

  private double limit(Study study) {
    return study.run(folder).table("reference_points").numbers("ssb_limit")[0];
  }

  private static Study library(String name) {
    return ALIKE
        .with("stock", "{base: 'library:" + name + "'}")
        .with("years", 60)
        .with("replicates", 50)
        .with("metrics.period.from", 41)
        .with("procedures.p.rule", "{type: constant_catch, catch: 0}");
  }

  @Test
  void theDefaultLimitFollowsLampreyOnlyWhereTheyLeaveLittle() {
    Study heavy = ALIKE.with("stock.lamprey", "{type: constant, mortality: 0.6}");

    assertThat(limit(ALIKE)).isCloseTo(0.2 * ssb(0.2), withinPercentage(1e-6));
    assertThat(limit(heavy.with("stock.lamprey.mortality", 0.1)))
        .isCloseTo(0.2 * ssb(0.2), withinPercentage(1e-6));
    assertThat(limit(heavy)).isCloseTo(0.6 * ssb(0.8), withinPercentage(1e-6));
    assertThat(limit(heavy.with("metrics.ssb_limit", 5000))).isEqualTo(5000);
    heavy.run(folder).says("hold its SSB at 33% of unfished");
  }

  @Test
  void theDefaultLimitFollowsABycatchThatLeavesLittle() {
    assertThat(
            limit(
                ALIKE
                    .with("stock.initial.f", 0.7)
                    .with(
                        "stock.fleets.trawl",
                        "{effort: 0.6, selectivity: {type: at_age, values: 1}}")))
        .isCloseTo(0.6 * ssb(0.8), withinPercentage(1e-6));
  }

  @Test
  void aStockedTroutUnderItsLimitIsNeitherRebuiltNorGreen() {
    Study.Outcome run =
        library("mh-1-lake-trout")
            .with("procedures.msy", "{assessment: perfect, rule: fmsy}")
            .run(folder, new String[0]);
    PlainCsv points = run.table("reference_points");

    assertThat(points.numbers("rebuilt_ssb")).isEqualTo(points.numbers("ssb_limit"));
    assertThat(run.metric("msy", "risk3")).isOne();
    assertThat(run.metric("msy", "rebuilt")).isZero();
    assertThat(points.text("msy_basis")).containsExactly("stocking");
    assertThat(run.metric("msy", "kobe_green")).isNaN();
    assertThat(run.metric("msy", "ssb_to_msy")).isNaN();
    assertThat(run.metric("p", "rebuilt")).isOne();
    assertThat(library("mh-2-lake-trout").run(folder, new String[0]).metric("p", "risk3")).isZero();
  }

  @Test
  void aPutAndTakeFisheryIsJudgedByMsyOnlyThroughAProxy() {
    Study stocked =
        library("mh-1-lake-trout")
            .with("replicates", 1)
            .with("objectives.green", "kobe_green >= 0.5");
    stocked.isRefused(folder, "objectives.green", "stocked fish", "msy_proxy_spr");

    Study.Outcome run = stocked.with("metrics.msy_proxy_spr", 0.05).run(folder);
    assertThat(run.metric("p", "kobe_green")).isOne();
    assertThat(run.metric("p", "ssb_to_msy"))
        .isCloseTo(
            run.metric("p", "mean_ssb") / run.table("reference_points").numbers("ssb_proxy")[0],
            withinPercentage(1e-6));
  }

  /** SSB at MSY is under either limit, and the stock lies between them. */
  @ParameterizedTest
  @ValueSource(strings = {"ssb_limit: 5000", "dynamic_ssb_limit: 0.9"})
  void aStockAboveSsbAtMsyButUnderItsLimitIsNotGreen(String limit) {
    Study.Outcome run = ALIKE.with("metrics", "{period: {from: 80}, " + limit + "}").run(folder);

    assertThat(run.metric("p", "ssb_to_msy")).isGreaterThan(1);
    assertThat(run.metric("p", "risk1")).isOne();
    assertThat(run.metric("p", "kobe_green")).isZero();
    assertThat(ALIKE.run(folder).metric("p", "kobe_green")).isOne();
  }

  @Test
  @Tag("slow")
  void theKobePlotKeepsGreenOffAMovingLimitOrSaysWhyItIsAbsent() {
    Path moving = ALIKE.with("metrics", "{dynamic_ssb_limit: 0.9}").run(folder).folder();
    Path stocked = library("mh-1-lake-trout").with("replicates", 1).run(folder).folder();
    try (Browser browser = new Browser()) {
      browser.open(moving.resolve("report.html"));
      assertThat(
              browser.script(
                  "return document.querySelector('#kobe .plot').spec.marks.find(mark => mark.name === 'Green zone').x[0] > 1"))
          .as("the green zone begins above SSB at MSY")
          .isEqualTo(true);
      browser.open(stocked.resolve("report.html"));
      assertThat(browser.texts("#kobe p"))
          .anyMatch(text -> text.contains("undefined when MSY would be taken from stocked fish"));
      assertThat(browser.texts("#kobe figure")).isEmpty();
      assertThat(browser.console()).isEmpty();
    }
  }

  /** Lamprey hold it at 37% of unfished, so a lower limit would only hide its risk. */
  @Test
  void aTroutThatCanMeetTheUsualLimitKeepsIt() {
    PlainCsv points =
        library("mi-5-lake-trout").run(folder, new String[0]).table("reference_points");
    assertThat(points.numbers("ssb_limit")[0])
        .isCloseTo(0.2 * points.numbers("unfished_ssb")[0], withinPercentage(1e-6));
  }

  static Stream<String> libraryStocks() {
    return StockLibrary.names().stream();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("libraryStocks")
  void aClosedFisheryMeetsTheDefaultLimit(String name) {
    assertThat(library(name).run(folder, new String[0]).metric("p", "risk3"))
        .isLessThanOrEqualTo(0.02);
  }

  @Test
  void aStatedTargetUnderTheLimitIsRefused() {
    ALIKE
        .with("metrics.rebuilt_ssb", 1000)
        .isRefused(folder, "under the default limit of 1103", "`ssb_limit: 500`");
    ALIKE
        .with("metrics.rebuilt_ssb", 1000)
        .with("metrics.ssb_limit", 2000)
        .isRefused(folder, "at least `ssb_limit`");
  }

  /** These fish do not grow, so yield rises with f for ever. */
  @Test
  void withoutAPeakOfYieldTheMetricsRestOnFortyPercentSpr() {
    Study.Outcome run = ALIKE.run(folder);
    PlainCsv points = run.table("reference_points");

    assertThat(points.text("f_msy")).containsExactly("NA");
    assertThat(points.text("msy_basis")).containsExactly("spr_proxy");
    assertThat(points.numbers("f_proxy")[0])
        .isCloseTo(-Math.log(1 - (1 - Math.exp(-0.2)) / 0.4) - 0.2, within(1e-6));
    assertThat(run.metric("p", "ssb_to_msy")).isCloseTo(ssb(0.3) / (0.4 * ssb(0.2)), within(1e-6));
  }

  @Test
  void theLibraryListsNoFmsyForAStockWithoutAPeakOfYield() {
    assertThat(Invocation.succeeding("stocks", "north-shore-whitefish").out())
        .contains("f_msy: NA");
  }

  @Test
  void noRuleMayAimAtFmsyWithoutAPeakOfYield() {
    ALIKE
        .with("procedures.p.rule", "fmsy")
        .isRefused(folder, "this stock has no Fmsy", "{type: constant_spr, spr: 0.4}");
    ALIKE
        .with("procedures.p.assessment", "shortcut")
        .with(
            "procedures.p.rule",
            "{type: hockey_stick, f: 0.2, trigger: 1, indicator: ssb_over_msy}")
        .isRefused(folder, "this stock has no Fmsy");
  }

  @Test
  void noRuleMayAimAtFmsyWhereItsOwnSizeLimitTakesThePeakAway() {
    Study study =
        library("leland-whitefish").with("procedures.p.rule", "fmsy").with("replicates", 1);

    assertThat(study.check(folder).status()).isZero();
    study
        .with("procedures.p.size_limits", "[{minimum: 560, release_mortality: 0}]")
        .isRefused(folder, "this stock has no Fmsy");
    assertThat(
            study
                .with(
                    "procedures.p.size_limits",
                    "[{minimum: 560, release_mortality: 0, from_year: 10}]")
                .run(folder)
                .metric("p", "rule_failure_rate"))
        .isOne();
  }

  @Test
  void aYearOfFixedEffortIsNoClosure() {
    Study study =
        ALIKE
            .without("metrics")
            .with("procedures.p.rule", "{type: constant_catch, catch: 0}")
            .with(
                "procedures.p.constraints",
                "[{type: closed_years, years: [5, 6]}, {type: effort_limit, effort: {net: 0.2}}]");

    assertThat(study.run(folder).metric("p", "closures")).isEqualTo(2.0 / 80);
  }
}
