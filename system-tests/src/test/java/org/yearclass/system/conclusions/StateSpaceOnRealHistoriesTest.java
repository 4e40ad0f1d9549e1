package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.files.documents.Node;
import org.yearclass.system.conclusions.Study.Outcome;

/** The state-space model on a fitted stock, whose simulated years differ from its real ones. */
@Tag("slow")
class StateSpaceOnRealHistoriesTest {
  private static final String SURVEY = "stock.sampling.surveys.autumn";
  private static final String NET = "stock.fleets.trap_net";

  private static final Study RICH =
      Study.of(
              """
              years: 5
              replicates: 1
              stock:
                uncertainty: null
                recruitment: {sigma: 0}
                sampling:
                  fleets:
                    trap_net: {sample_size: 10000, catch_sigma: 0.01, effort_sigma: 0.01}
                    gill_net: {sample_size: 10000, catch_sigma: 0.01, effort_sigma: 0.01}
                  surveys: {autumn: {sample_size: 10000, sigma: 0.01}}
              procedures:
                p: {assessment: state_space, rule: {type: constant_spr, spr: 0.4}}
                perfect: {assessment: perfect, rule: {type: constant_spr, spr: 0.4}}
              """)
          .with(
              "stock.fit.data",
              Node.of(
                  Prerequisites.root().resolve("examples/assessment/assessment.yaml").toString()));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"fmsy", "survey_plus_group", "unaged_survey", "refuge", "dead_releases", "effort"})
  void withRichDataARuleFishesAsUnderPerfect(String change) {
    Study study =
        switch (change) {
          case "fmsy" ->
              RICH.with("procedures.p.rule", "{type: fmsy}")
                  .with("procedures.perfect.rule", "{type: fmsy}");
          case "survey_plus_group" -> RICH.with(SURVEY + ".plus_group_age", 7);
          case "unaged_survey" -> RICH.with(SURVEY + ".sample_size", 0).with("years", 10);
          case "refuge" ->
              RICH.with("stock.refuge.share", 0.3).with(SURVEY + ".covers_refuge", false);
          case "dead_releases" ->
              RICH.with(NET + ".retention", 0.6).with(NET + ".release_mortality", 0.7);
          default -> RICH.with("procedures.p.assessment", "{type: state_space, effort: true}");
        };
    Outcome run = study.run(folder);
    assertThat(run.metric("p", "failed_assessments")).isZero();
    assertThat(run.metric("p", "mean_f"))
        .isCloseTo(run.metric("perfect", "mean_f"), withinPercentage(5));
  }

  @Test
  void aRefugeThatIsAddedToItsOwnFitLeavesTheFirstAssessmentAsItWas() {
    Study own = RICH.with("years", 1).with("stock.fit.model", "state_space");
    Study refuge = own.with("stock.refuge.share", 0.3);
    assertThat(firstEstimateOverTruth(refuge))
        .isCloseTo(firstEstimateOverTruth(own), withinPercentage(0.5));
    // The stock takes its gain in survival during the year, and the model at the year's end.
    assertThat(firstEstimateOverTruth(refuge.with("stock.variation.survival_gain", 0)))
        .isCloseTo(1, withinPercentage(0.5));
  }

  private double firstEstimateOverTruth(Study study) {
    return study.run(folder).median("p", "ssb_estimate_ratio", 2026);
  }
}
