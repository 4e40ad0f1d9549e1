package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.cli.testing.Invocation;

/** What only the user can know is asked for: the noise, the start and the assessment. */
class RequiredKeysTest {
  private static final Study UNSTATED = Study.named("three-defaults").without("scenarios");
  private static final Study STATED =
      UNSTATED
          .with("stock.recruitment.sigma", 0.6)
          .with("stock.initial", "{depletion: 0.35}")
          .without("procedures.left_out");

  @TempDir Path folder;

  @Test
  void noiseStartAndAssessmentAreAskedForAtOnceWithTheLinesToChooseFrom() {
    UNSTATED.isRefused(
        folder,
        "stock.recruitment.sigma: missing",
        "`sigma: 0`",
        "stock.initial: missing",
        "`initial: {depletion: 0.4}`",
        "procedures.left_out.assessment: missing",
        "`assessment: shortcut`",
        "`yearclass upgrade FILE -o NEW`");
    assertThat(UNSTATED.check(folder).err()).doesNotContain("procedures.quota");
  }

  /** The risk is that of a loop written apart, whose own error is about 0.1. */
  @Test
  void withItsNoiseAndStartStatedAQuotaShowsItsHighRisk() {
    assertThat(
            STATED
                .without("procedures.shortcut")
                .run(folder, new String[0])
                .metric("quota", "risk3"))
        .isCloseTo(0.75, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{burn_in: 40}", "{burn_in: 0}", "{past_ssb: [1]}"})
  void aStartThatSaysNothingOfTheStockIsRefused(String initial) {
    STATED.with("stock.initial", initial).isRefused(folder, "stock.initial", "`initial: {f: 0}`");
  }

  @Test
  void aScenarioThatChangesTheCurveMustStateItsNoiseToo() {
    STATED
        .with("scenarios.ricker", "{stock.recruitment: {type: ricker, alpha: 2, beta: 1e-6}}")
        .isRefused(folder, "stock.recruitment.sigma: missing");
  }

  @Test
  void aStockedPopulationMustStateTheNoiseOfItsStocking() {
    STATED
        .without("stock.recruitment")
        .without("stock.initial")
        .with("stock.stocking", "{yearlings: 1e5}")
        .isRefused(folder, "stock.stocking.sigma: missing", "stock.initial: missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{rule: {type: constant_f, f: 0.1}}",
        "{rule: {type: formula, catch: 0.1 * ssb}}",
        "{rule: {type: smallest_of, rules: [{type: constant_catch, catch: 1}, fmsy]}}",
        "{rule: {type: constant_catch, catch: 1}, constraints: [{type: effort_limit}]}"
      })
  void whateverReadsAnEstimateNeedsAnAssessment(String procedure) {
    STATED.with("procedures.p", procedure).isRefused(folder, "procedures.p.assessment: missing");
  }

  @ParameterizedTest
  @EnumSource(Scripted.class)
  void aScriptThatReadsAnEstimateNeedsAnAssessment(Scripted language) {
    Study study =
        language
            .returning(folder, "0.1 * data$estimate$ssb", "0.1 * data['estimate']['ssb']")
            .without("procedures.mine.assessment");
    assertThat(Invocation.of("check", study.write(folder)).err())
        .contains("procedures.mine.assessment: missing", "reads an estimate");
  }

  /** The name is put together, so that reading the script does not show what it looks for. */
  @ParameterizedTest
  @EnumSource(Scripted.class)
  @Tag("slow")
  void aScriptWithoutAnAssessmentIsGivenNoTruth(Scripted language) {
    Study study =
        language.returning(
            folder,
            "100 + sum(unlist(data[[paste0('esti', 'mate')]]), na.rm = TRUE)",
            "100 + sum(value for value in data['esti' + 'mate'].values() if isinstance(value, float) and value > 0)");
    assertThat(
            Scripted.run(study.without("procedures.mine.assessment"), folder)
                .years("mine")
                .numbers("tac"))
        .containsOnly(new double[] {100}, within(1e-9));
    assertThat(Scripted.run(study, folder).years("mine").numbers("tac")[0]).isGreaterThan(100);
  }
}
