package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;
import org.yearclass.files.input.TextFiles;
import org.yearclass.system.conclusions.Study.Outcome;

/** What a run says of the user's stock: measured, grouped, and the weightiest first. */
class FindingsTest {
  /** At equilibrium, with all ages alike, so that Z is F + M at every age. */
  static final Study STEADY =
      Study.of(
          """
          years: 10
          replicates: 6
          stock:
            ages: {first: 1, last: 10}
            natural_mortality: 0.2
            growth: {type: fixed, weight: 1}
            maturity: {type: at_age, values: 1}
            recruitment: {type: mean, recruits: 1e6, sigma: 0}
            fleets: {net: {selectivity: {type: at_age, values: 1}}}
            initial: {f: 0.2, burn_in: 0}
            sampling: {sample_size: 5000}
          metrics: {msy_proxy_spr: 0.4}
          procedures:
            p: {assessment: perfect, rule: {type: constant_f, f: 0.2}}
          """);

  /** It lands about what F = 0.2 does: half of the million recruits. */
  private static final String CATCH_CURVE =
      "{assessment: catch_curve, rule: {type: constant_catch, catch: 5e5}}";

  private static final String NO_ANSWER = "{type: formula, f: 'sqrt(0 - ssb)'}";

  @TempDir Path folder;

  @Test
  void everyRunSaysWhetherItsLimitsAreOfReportedLandings() {
    STEADY.run(folder).says("Limits are of reported landings, and all are reported.");
    STEADY
        .with("scenarios", "{honest: {}, poached: {stock.implementation.unreported: 0.2}}")
        .run(folder)
        .says("Limits are of reported landings, while yields include the unreported fishing.");
    STEADY
        .with("stock.sampling.reported_share", 0.8)
        .run(folder)
        .says("Limits are of the true landings, and not of those reported.");
  }

  private static List<Finding> findings(Outcome run, String kind) {
    Node manifest = Documents.read(run.folder().resolve("manifest.json"));
    return field(manifest, "findings").items().stream()
        .map(
            each ->
                new Finding(
                    field(each, "kind").text(),
                    field(each, "place").text(),
                    field(each, "text").text(),
                    field(each, "weight").number()))
        .filter(finding -> finding.kind().equals(kind))
        .toList();
  }

  private static Node field(Node map, String key) {
    return Objects.requireNonNull(map.get(key));
  }

  /**
   * Gear that takes exp(-0.1) as much of each older age adds 0.1 to the slope of a catch curve.
   * Under a light F of 0.01 the estimate is then 0.1 and the mean F of the ages, which is about
   * 0.007.
   */
  @Test
  void anAssessmentsBiasIsMeasuredAndGivenItsLikelyCause() {
    String falling =
        IntStream.range(0, 10)
            .mapToObj(age -> Double.toString(Math.exp(-0.1 * age)))
            .collect(Collectors.joining(", ", "[", "]"));
    Outcome run =
        STEADY
            .with("stock.initial.f", 0.01)
            .with("metrics.period.from", 5)
            .with("procedures.p", CATCH_CURVE)
            .with(
                "procedures.p.assessment",
                "{type: catch_curve, method: regression, flat_topped: true}")
            .with("procedures.p.constraints", "[{type: effort_limit, effort: {net: 0.01}}]")
            .with(
                "scenarios",
                "{flat: {}, domed: {stock.fleets.net.selectivity.values: " + falling + "}}")
            .run(folder);

    assertThat(run.table("summary").numbers("f_bias")[1]).isCloseTo(9.7, within(0.5));
    assertThat(findings(run, "assessment_bias"))
        .map(Finding::place)
        .containsExactly("scenario domed: procedures.p");
    run.says(
        "its estimate of fishable biomass averaged",
        "below the truth",
        "old fish that the gear misses");
  }

  /** Half the catch goes unreported, so a model that is otherwise right finds half the stock. */
  @Test
  void aBiasWeighsAsMuchAsItIsLarge() {
    Outcome run =
        STEADY
            .with("years", 2)
            .with(
                "stock.sampling",
                "{sample_size: 5000, catch_sigma: 0.02, effort_sigma: 0.02, reported_share: 0.5}")
            .with("procedures.p", CATCH_CURVE)
            .with("procedures.p.assessment", "catch_at_age")
            .run(folder);

    assertThat(findings(run, "assessment_bias").get(0).weight())
        .isCloseTo(0.5, within(0.05))
        .isEqualTo(-run.metric("p", "assessment_bias"));
    run.says("its estimate of SSB averaged", "below the truth");
  }

  /** A shortcut keeps the file's reference points, and mean recruits scale unfished SSB exactly. */
  @Test
  void aReferencePointThatTheRuleReadsIsJudged() {
    Outcome run =
        STEADY
            .with("years", 2)
            .with("stock.recruitment", "{type: mean, recruits: 1e6, sigma: 0}")
            .with(
                "procedures.p",
                "{assessment: {type: shortcut, sigma: 0}, rule: {type: forty_ten, spr: 0.4}}")
            .with("scenarios", "{poor: {stock.recruitment.recruits: 8e5}}")
            .run(folder);

    assertThat(run.metric("p", "unfished_ssb_bias")).isCloseTo(0.25, within(1e-9));
    run.says("its estimate of unfished SSB averaged 25% above the truth");
  }

  /** With half the catch unreported, a catch curve finds the right F and half the stock. */
  @Test
  void theEstimateThatTheRuleReadsIsJudged() {
    Study study =
        STEADY
            .with("years", 1)
            .with("stock.sampling.reported_share", 0.5)
            .with("procedures.p.assessment", "catch_curve");
    Outcome run = study.run(folder);

    assertThat(run.metric("p", "fishable_bias")).isCloseTo(-0.5, within(0.05));
    assertThat(run.metric("p", "z_bias")).isCloseTo(0, within(0.02));
    run.says("its estimate of fishable biomass averaged", "below the truth");
    study
        .tune(
            folder,
            "--parameter",
            "procedures.p.rule.f",
            "--from=0.1",
            "--to=0.3",
            "--target=mean_f=0.1")
        .says("its estimate of fishable biomass averaged");
    assertThat(
            findings(
                study
                    .with("years", 3)
                    .with("procedures.p.rule", "{type: formula, catch: 1e5 / fishing_mortality}")
                    .run(folder),
                "assessment_bias"))
        .isEmpty();
  }

  /** A census that is a year old finds too many fish in a stock that is being fished down. */
  @Test
  void aCensusIsJudgedByTheFishableBiomass() {
    STEADY
        .with("years", 3)
        .with("stock.sampling.tagging", "{marked: 100000, examined: 100000}")
        .with("procedures.p", "{assessment: mark_recapture, rule: {type: constant_f, f: 0.6}}")
        .run(folder)
        .says("its estimate of fishable biomass averaged", "above the truth");
  }

  @Test
  void anUnbiasedAssessmentHasNoFinding() {
    Outcome run = STEADY.with("procedures.p", CATCH_CURVE).run(folder);

    assertThat(run.metric("p", "f_bias")).isCloseTo(0, within(0.02));
    assertThat(run.terminal()).doesNotContain("warning");
  }

  /** A belief in M = 0.1 reads a Z of 0.4 as F = 0.3, which is 50% over the truth. */
  @Test
  void aBiasThatWasAskedForIsNoFinding() {
    Outcome run =
        STEADY
            .with("procedures.p.assessment", "catch_curve")
            .with("procedures.p.constraints", "[{type: effort_limit, effort: {net: 0.2}}]")
            .with("procedures.p.assumes.natural_mortality", 0.1)
            .with(
                "procedures.q",
                "{assessment: {type: shortcut, bias: 1.5, sigma: 0.01}, rule: {type: constant_f, f: 0.2}}")
            .run(folder);

    assertThat(run.metric("p", "f_bias")).isCloseTo(0.5, within(0.03));
    assertThat(run.metric("q", "assessment_bias")).isCloseTo(0.5, within(0.03));
    assertThat(findings(run, "assessment_bias")).isEmpty();
  }

  @Test
  void noiseIsNoBias() {
    Outcome run =
        STEADY
            .with("years", 2)
            .with("procedures.p.assessment", "{type: shortcut, sigma: 1, autocorrelation: 0.9}")
            .run(folder);

    assertThat(Math.abs(run.metric("p", "assessment_bias"))).isGreaterThan(0.05);
    assertThat(findings(run, "assessment_bias")).isEmpty();
  }

  @Test
  void likeMishapsShareABoxAndTriflesStayOffTheTop() {
    Outcome run =
        STEADY
            .with("years", 200)
            .with("procedures.p.rule", NO_ANSWER)
            .with("procedures.q", "{assessment: perfect, rule: " + NO_ANSWER + "}")
            .with(
                "procedures.r",
                "{assessment: perfect, rule: {type: formula, catch: 'if(year == 200, 1e12, 1)'}}")
            .run(folder);
    String report = TextFiles.read(run.folder().resolve("report.html"));

    assertThat(run.terminal().lines().filter(line -> line.matches("(warning|note): .*")))
        .containsExactly(
            "warning: procedures.p, procedures.q: in 100% of years, the rule had no answer, so the fallback set the limits",
            "note: procedures.r: in 0.5% of years, the limit was not landed, as there were too few fish to take it within the cap on F");
    assertThat(report).containsOnlyOnce("<div class=\"warning\"").contains("Minor findings (1)");
  }

  @Test
  void mishapsGoByTheWeightsOfTheReferenceSetWithRobustnessTestsApart() {
    Outcome run =
        STEADY
            .with("procedures.p.rule", "{type: constant_catch, catch: 1e5}")
            .with(
                "scenarios",
                "{rich: {}, poor: {stock.recruitment.recruits: 10}, barren: {stock.recruitment.recruits: 1}}")
            .with("reference_set", "{rich: 3, poor: 1}")
            .run(folder);

    assertThat(findings(run, "limit_not_landed"))
        .map(finding -> finding.place() + " " + finding.weight())
        .containsExactly("robustness test barren: procedures.p 1.0", "procedures.p 0.25");
    run.says("in 25% of years in the reference set (at worst 100%, in scenario poor)");
  }

  @Test
  void manySlightFindingsDoNotCrowdOutAGraveOne() {
    String caveats =
        IntStream.range(0, 30)
            .mapToObj(i -> "note" + i)
            .collect(Collectors.joining(", ", "[", "]"));
    String said =
        STEADY.with("stock.caveats", caveats).with("stock.growth.weight", 4000).check(folder).err();

    assertThat(said.lines().filter(line -> line.startsWith("warning"))).hasSize(2);
    assertThat(said).startsWith("warning: stock.growth: a fish of age 10 weighs 4000 kg");
  }

  @Test
  void aSweepSaysAFindingOnceWithItsWorstScenario() {
    String said =
        STEADY
            .with(
                "sweep",
                "{stock.recruitment.recruits: [1e6, 2e6], stock.growth.weight: [1, 4000, 5000]}")
            .check(folder)
            .err();

    assertThat(said.lines())
        .singleElement()
        .asString()
        .contains("(and 3 others): stock.growth: a fish");
  }

  @Test
  void anErrorThatIsOnlyRoundingIsNotPrinted() {
    Outcome run =
        STEADY
            .with("stock.spawning.time", 0.5)
            .with("procedures.p.assessment", "{type: shortcut, sigma: 0}")
            .with("scenarios", "{high: {stock.natural_mortality: 0.5}}")
            .run(folder);

    run.says("(Monte Carlo error under 0.01%)");
  }
}
