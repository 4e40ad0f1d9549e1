package org.yearclass.system.conclusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.logistic;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.perRecruit;
import static org.yearclass.system.conclusions.GrowingPlusGroupTest.weight;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.system.conclusions.Study.Outcome;

/** An assessment sees one plus group, and its rules still allow for the growth within it. */
class EstimatedPlusGroupTest {
  private static final String SPR = "{type: constant_spr, spr: 0.4}";

  private static final Study RICH =
      GrowingPlusGroupTest.STEADY
          .with("years", 2)
          .with("stock.recruitment.sigma", 0.2)
          .with("stock.initial", "{f: 0.2, burn_in: 30}")
          .with("stock.sampling", GrowingPlusGroupTest.RICH_DATA)
          .with("procedures.p.assessment", "catch_at_age")
          .with("procedures.p.rule", SPR);

  private static final IntToDoubleFunction SPAWNERS = age -> logistic(age, 6) * weight(age);

  @TempDir Path folder;

  private static double ratio(double f, IntToDoubleFunction amount) {
    return perRecruit(f, 1, amount) / perRecruit(0, 1, amount);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6 | catch_at_age | {type: constant_spr, spr: 0.4}
          10 | {type: catch_at_age, lag: 2} | {type: constant_spr, spr: 0.4}
          10 | state_space | {type: constant_spr, spr: 0.4}
          7 | catch_at_age | {type: mortality_cap, annual_mortality: 0.9, minimum_spr: 0.4}
          """)
  void theSprIsThatOfFishThatGoOnGrowing(int last, String assessment, String rule) {
    Outcome run =
        RICH.with("replicates", last < 7 ? 8 : 1)
            .with("stock.ages.last", last)
            .with("procedures.p.assessment", assessment)
            .with("procedures.p.rule", rule)
            .run(folder);

    assertThat(ratio(run.metric("p", "mean_f"), SPAWNERS)).isCloseTo(0.4, within(0.02));
  }

  /** The model is given the true steepness, which is defined by the unfished SSB per recruit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: fmsy} | []
          {type: formula, catch: '0.01 * unfished_ssb'} | []
          {type: constant_spr, spr: 0.6} | [{minimum: 500}]
          """)
  void aRuleFishesAsUnderPerfect(String rule, String limits) {
    Outcome run =
        RICH.with("stock.ages.last", 8)
            .with("stock.recruitment.sigma", 0.05)
            .with("stock.initial.f", 0.1)
            .with(
                "procedures.p.assessment",
                "{type: catch_at_age, model: {recruitment: {curve: {type: beverton_holt, steepness: {value: 0.7, phase: 0}}}}}")
            .with("procedures.p.rule", rule)
            .with("procedures.p.size_limits", limits)
            .with(
                "procedures.told",
                "{assessment: perfect, rule: %s, size_limits: %s}".formatted(rule, limits))
            .run(folder);

    assertThat(run.metric("p", "mean_f"))
        .isCloseTo(run.metric("told", "mean_f"), withinPercentage(5));
  }

  /** The catch is weighed as it is, so only the sum per recruit goes by the belief. */
  @Test
  void anAssumedWeightHoldsForTheWholePlusGroup() {
    IntToDoubleFunction believed = age -> weight(Math.min(age, 10));
    Outcome run =
        RICH.with(
                "procedures.p.assumes.weight",
                IntStream.rangeClosed(1, 10).mapToDouble(believed).boxed().toList().toString())
            .run(folder);

    assertThat(
            ratio(run.metric("p", "mean_f"), age -> logistic(age, 6) * believed.applyAsDouble(age)))
        .isCloseTo(0.4, within(0.02));
  }

  @Test
  @Tag("slow")
  void theSprOfAScriptsNumbersIsThatOfFishThatGoOnGrowing() {
    String numbers =
        IntStream.rangeClosed(1, 10)
            .mapToObj(own -> 1e6 * perRecruit(0.1, own, age -> own == 10 || age == own ? 1 : 0))
            .toList()
            .toString();
    Study study =
        GrowingPlusGroupTest.STEADY
            .with("years", 1)
            .with("stock.recruitment", "{type: mean, recruits: 1e6, sigma: 0}")
            .with("stock.sampling.catch_sigma", 0)
            .with("procedures.p.rule", SPR)
            .with(
                "procedures.p.assessment",
                Scripted.PYTHON.script(
                    folder,
                    "",
                    "def assess(data, parameters):\n    return {'numbers': " + numbers + "}\n"));

    assertThat(ratio(Scripted.run(study, folder).metric("p", "mean_f"), SPAWNERS))
        .isCloseTo(0.4, within(1e-3));
  }
}
